// What a trend runs over: time, or failing that labels, or failing that the text itself.
import { lastAtMost } from '../core/arrays';
import { withCommas } from '../core/wording';
import { zoneNamed } from '../core/zones';
import type { Corpus, Documents } from '../corpus/table';
import { topIndices } from '../numeric/ranking';
import { timeBins, timeGrain } from './bins';

export interface TrendAxis {
  kind: 'time' | 'label' | 'position';
  title: string;
  /** One for each bin. */
  labels: string[];
  /** At positions counted in bins. */
  ticks: { at: number; label: string }[];
  /** For time: where each bin starts, and where the last ends. */
  edges?: number[];
}

interface Binning {
  axis: TrendAxis;
  /** −1 for a unit that has no bin. */
  binOf: (unit: number) => number;
}

/** `timeBins` gives about half as many bins as it is told of documents; shares need wide ones. */
const MOST_DOCUMENTS = 130;
const MOST_LABELS = 12;
const POSITIONS = 40;

function byTime(rows: Uint32Array, { times, timezone }: Documents): Binning | undefined {
  let [first, last] = [Infinity, -Infinity];
  for (const row of rows) {
    if (times[row] < first) first = times[row];
    if (times[row] > last) last = times[row];
  }
  if (!(first < last)) return;
  const zone = zoneNamed(timezone);
  const documents = Math.min(rows.length, MOST_DOCUMENTS);
  const bins = timeBins([first, last], zone, timezone, timeGrain(times, zone), documents);
  const { edges, ticks } = bins;
  const labels = bins.edgeLabels.slice(0, -1);
  return {
    axis: { kind: 'time', title: `Time, ${bins.unit}`, labels, ticks, edges },
    binOf: (unit) => (Number.isNaN(times[rows[unit]]) ? -1 : lastAtMost(edges, times[rows[unit]])),
  };
}

function byLabel(rows: Uint32Array, { labels: { codes, names } }: Documents): Binning | undefined {
  const counts = new Uint32Array(names.length);
  for (const row of rows) if (codes[row] >= 0) counts[codes[row]]++;
  const used = counts.filter((count) => count > 0).length;
  if (used < 2) return;
  const listed = topIndices(counts, Math.min(used, MOST_LABELS));
  const labels = listed.map((code) => names[code]);
  if (used > listed.length) labels.push('(others)');
  const bins = new Uint8Array(names.length).fill(listed.length);
  listed.forEach((code, bin) => (bins[code] = bin));
  const ticks = labels.map((label, bin) => ({ at: bin + 0.5, label }));
  return {
    axis: { kind: 'label', title: 'Label', labels, ticks },
    binOf: (unit) => bins[codes[rows[unit]]] ?? -1,
  };
}

function byPosition(count: number): Binning {
  const bins = Math.min(count, POSITIONS);
  const firstOf = (bin: number): number => Math.ceil((bin * count) / bins) + 1;
  return {
    axis: {
      kind: 'position',
      title: 'Position in the corpus',
      labels: Array.from({ length: bins }, (_, bin) => `From no. ${withCommas(firstOf(bin))}`),
      ticks: [0, 25, 50, 75, 100].map((part) => ({ at: (bins * part) / 100, label: `${part}%` })),
    },
    binOf: (unit) => Math.floor((unit * bins) / count),
  };
}

/** `rows` is the document of each unit, such as a sentence or a use of a word. */
export function axisOf(rows: Uint32Array, corpus?: Corpus): Binning {
  const documents = corpus?.documents;
  return (
    (documents && (byTime(rows, documents) ?? byLabel(rows, documents))) ?? byPosition(rows.length)
  );
}
