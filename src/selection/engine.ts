// Crossfilter over the table of documents. A record is a row number.
import crossfilter, { type Dimension, type Group } from 'crossfilter2';
import { sharedArray, sharedCopy } from '../core/arrays';
import { UsageError } from '../core/errors';
import type { AddedColumn } from '../corpus/columns';
import { documentsWith } from '../corpus/occurrences';
import { type Corpus, documentCount } from '../corpus/table';
import {
  type Column,
  type ColumnSource,
  addedSource,
  binCount,
  binOf,
  corpusSources,
} from './facets';
import {
  ADDED,
  type Counts,
  type Facet,
  type Filter,
  type Filters,
  type Range,
  type RowsFilter,
  type SelectionRequest,
  type SelectionSummary,
  type WordFilter,
} from './types';

/** Crossfilter slows down, and has had faults, beyond 32 dimensions. */
const MOST_FACETS = 24;

interface LiveFacet {
  facet: Facet;
  column: Column;
  zoom: string;
  dimension?: Dimension<number, number>;
  group?: Group<number, number, number>;
  /** The filter that the dimension has, as JSON. */
  applied?: string;
}

/** Drops the bins that lie outside a zoom. */
function countsFrom(byBin: Iterable<{ key: number; value: number }>, bins: number): Counts {
  const counts = new Array<number>(bins + 1).fill(0);
  for (const { key, value } of byBin)
    if (key >= 0 && key !== bins) counts[Math.min(key, bins)] = value;
  return counts;
}

function facetOf({ key, title }: ColumnSource, column: Column, zoom?: Range): Facet {
  const bins = column.binsFor(zoom);
  const tally = new Uint32Array(binCount(bins) + 3);
  for (const value of column.values) tally[binOf(bins, value) + 1]++;
  return {
    key,
    title,
    bins,
    totals: countsFrom(
      Array.from(tally, (value, at) => ({ key: at - 1, value })),
      binCount(bins),
    ),
  };
}

function applyFilter(dimension: Dimension<number, number>, { bins }: Facet, filter?: Filter): void {
  if (filter?.kind === 'range') {
    if (filter.range) dimension.filterRange(filter.range);
    else dimension.filterExact(Infinity);
  } else if (filter?.kind === 'category' && bins.kind === 'category') {
    const wanted = new Set(
      filter.values.map((value) => (value === '' ? Infinity : bins.values.indexOf(value))),
    );
    dimension.filterFunction((code) => wanted.has(code));
  } else {
    dimension.filterAll();
  }
}

type RowTest = WordFilter | RowsFilter;

function signatureOf(tests: readonly RowTest[]): string {
  return JSON.stringify(
    tests.map((test) =>
      test.kind === 'rows'
        ? test.stamp
        : [
            Array.from(test.query.types),
            test.query.phrases,
            test.query.places && [
              Array.from(test.query.places.starts),
              Array.from(test.query.places.lengths),
            ],
          ],
    ),
  );
}

export class SelectionEngine {
  private readonly size: number;
  private readonly table: crossfilter.Crossfilter<number>;
  private readonly live = new Map<string, LiveFacet>();
  private sources: ColumnSource[];
  private readonly isSelected: Uint8Array;
  private readonly selected: crossfilter.GroupAll<number, number>;
  /** Words are no column: a dimension of row numbers is filtered by the rows that have them. */
  private byRow?: Dimension<number, number>;
  private rowTests = signatureOf([]);

  constructor(private readonly corpus: Corpus) {
    this.size = documentCount(corpus.documents);
    this.sources = corpusSources(corpus);
    this.table = crossfilter(Array.from({ length: this.size }, (_, row) => row));
    const isSelected = (this.isSelected = new Uint8Array(this.size));
    const add = (count: number, row: number): number => ((isSelected[row] = 1), count + 1);
    const remove = (count: number, row: number): number => ((isSelected[row] = 0), count - 1);
    const reset = (): number => (isSelected.fill(0), 0);
    this.selected = this.table.groupAll<number>().reduce(add, remove, reset);
  }

  setAddedColumns(columns: readonly AddedColumn[]): void {
    for (const key of this.live.keys()) if (key.startsWith(ADDED)) this.drop(key);
    this.sources = [
      ...this.sources.filter(({ key }) => !key.startsWith(ADDED)),
      ...columns.map(addedSource),
    ];
  }

  /** Indexing takes seconds at a million rows, so it waits until it is asked for or needed. */
  index(): void {
    this.byRow ??= this.table.dimension((row) => row);
    for (const live of this.live.values()) {
      const { values } = live.column;
      live.dimension ??= this.table.dimension((row) => values[row]);
      live.group ??= live.dimension.group((value) => binOf(live.facet.bins, value));
    }
  }

  select({ filters, shown, zooms }: SelectionRequest): SelectionSummary {
    const inSight = this.sources.filter(({ key, isDefault }) => shown?.includes(key) ?? isDefault);
    const needed = this.sources.filter((source) => inSight.includes(source) || filters[source.key]);
    if (needed.length > MOST_FACETS)
      throw new UsageError(
        `Up to ${MOST_FACETS} columns can be shown or filtered at once. Remove one.`,
      );
    for (const key of this.live.keys())
      if (!needed.some((source) => source.key === key)) this.drop(key);
    const facets = new Map(
      needed.map((source) => [source, this.load(source, zooms?.[source.key])]),
    );

    const isFiltered = Object.values(filters).some(Boolean);
    if (isFiltered) this.index();
    for (const [{ key }, live] of facets) {
      const wanted = JSON.stringify(filters[key]);
      if (live.dimension && wanted !== live.applied)
        applyFilter(live.dimension, live.facet, filters[key]);
      live.applied = wanted;
    }
    this.filterRows(filters);

    return {
      selected: this.selected.value(),
      facets: [...facets]
        .filter(([source]) => inSight.includes(source))
        .map(([, { facet, group }]) => ({
          ...facet,
          counts:
            isFiltered && group ? countsFrom(group.all(), binCount(facet.bins)) : facet.totals,
        })),
      available: this.sources.map(({ key, title }) => ({ key, title })),
    };
  }

  /** The selected documents, ascending. */
  rows(): Uint32Array {
    const rows = sharedArray<Uint32Array>(Uint32Array, this.selected.value());
    for (let row = 0, count = 0; row < this.size; row++)
      if (this.isSelected[row]) rows[count++] = row;
    return rows;
  }

  /** The documents that pass every filter but one facet's, ascending. */
  rowsIgnoring(key: string): Uint32Array {
    const dimension = this.live.get(key)?.dimension;
    if (!dimension) return this.rows();
    // Crossfilter's declarations leave out the argument.
    const table = this.table as { allFiltered(ignored: unknown[]): number[] };
    return sharedCopy<Uint32Array>(Uint32Array, table.allFiltered([dimension]));
  }

  private load(source: ColumnSource, zoom?: Range): LiveFacet {
    const known = this.live.get(source.key);
    if (known?.zoom === String(zoom)) return known;
    known?.group?.dispose();
    const column = known?.column ?? source.load();
    const live = {
      ...known,
      column,
      facet: facetOf(source, column, zoom),
      zoom: String(zoom),
      group: undefined,
    };
    this.live.set(source.key, live);
    return live;
  }

  private drop(key: string): void {
    this.live.get(key)?.dimension?.dispose();
    this.live.delete(key);
  }

  private filterRows(filters: Filters): void {
    const tests = Object.values(filters).filter(
      (filter) => filter?.kind === 'words' || filter?.kind === 'rows',
    );
    const signature = signatureOf(tests);
    if (signature === this.rowTests) return;
    this.rowTests = signature;
    const masks = tests.map((test) => {
      if (test.kind === 'words') return documentsWith(this.corpus.tokens, test.query);
      const mask = new Uint8Array(this.size);
      for (const row of test.rows) mask[row] = 1;
      return mask;
    });
    this.byRow?.filterFunction((row) => masks.every((mask) => mask[row]));
  }
}
