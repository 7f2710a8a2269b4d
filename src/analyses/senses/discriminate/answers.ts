// The answers of a test file, and how well clusters agree with them.
import { InputError } from '../../../core/errors';
import { counted } from '../../../core/wording';
import type { Instance } from '../../../corpus/formats/senseval';
import {
  type Contingency,
  contingencyOf,
  matchedScores,
  pairScores,
} from '../../../methods/clustering/agreement';
import type { Flags } from './options';

const sum = (values: Iterable<number>): number =>
  [...values].reduce((total, value) => total + value, 0);

/** Leaves each instance the commonest of its senses, and drops those that the filters rule out. */
export function withOneAnswer(
  instances: Instance[],
  { rank_filter: lastRank, percent_filter: leastPercent }: Flags,
  name: string,
  notes: string[],
): Instance[] {
  const counts = new Map<string, number>();
  for (const { senses } of instances)
    for (const sense of senses) counts.set(sense, (counts.get(sense) ?? 0) + 1);
  if (counts.size === 0)
    throw new InputError(`${name}: --eval needs answers, and no instance has a senseid.`);
  const countOf = (sense: string): number => counts.get(sense) ?? 0;
  const levels = [...new Set(counts.values())].sort((a, b) => b - a);
  const least = Math.max(
    lastRank === undefined ? 0 : (levels[lastRank - 1] ?? 1),
    (sum(counts.values()) * (leastPercent ?? 0)) / 100,
  );
  const kept = instances
    .map((instance) => ({
      ...instance,
      senses: instance.senses.toSorted((a, b) => countOf(b) - countOf(a)).slice(0, 1),
    }))
    .filter(({ senses }) => countOf(senses[0]) >= least);
  if (kept.length === 0)
    throw new InputError(`${name}: no sense is as frequent as --percent_filter asks.`);
  if (kept.length < instances.length)
    notes.push(`The filters left out ${counted(instances.length - kept.length, 'instance')}.`);
  const unanswered = kept.filter(({ senses }) => senses.length === 0).length;
  if (unanswered > 0)
    notes.push(
      `Warning: ${name}: ${counted(unanswered, 'instance')} without an answer, clustered but not scored.`,
    );
  return kept;
}

export interface Key {
  /** Sorted. */
  senses: string[];
  /** The sense of each instance, or −1. */
  classes: number[];
}

export function keyOf(instances: readonly Instance[]): Key {
  const senses = [...new Set(instances.flatMap((instance) => instance.senses))].sort();
  const numbers = new Map(senses.map((sense, number) => [sense, number]));
  return { senses, classes: instances.map((instance) => numbers.get(instance.senses[0]) ?? -1) };
}

const percent = (share: number): string => (100 * (share || 0)).toFixed(2);
const cell = (value: string | number, mark = ''): string => `${String(value).padStart(8)}${mark}\t`;

function reportOf(table: Contingency, senses: readonly string[]): string {
  const { cells } = table;
  const { classes, precision, recall, f } = matchedScores(table);
  const matched = [...cells.keys()].filter((cluster) => classes[cluster] >= 0);
  const rows = [...matched, ...[...cells.keys()].filter((cluster) => classes[cluster] < 0)];
  const taken = matched.map((cluster) => classes[cluster]);
  const columns = [...taken, ...[...senses.keys()].filter((sense) => !taken.includes(sense))];
  const totals = columns.map((sense) => sum(cells.map((row) => row[sense])));
  const total = sum(totals);
  const hits = sum(matched.map((cluster) => cells[cluster][classes[cluster]]));
  return [
    `      ${columns.map((sense) => cell(`S${sense}`, taken.includes(sense) ? '' : '#')).join('')}${cell('TOTAL')}`,
    ...rows.map((cluster) => {
      const [row, size] = [cells[cluster], sum(cells[cluster])];
      const name = `${`C${cluster}`.padStart(4)}:${classes[cluster] < 0 ? '*' : ' '}`;
      return `${name}${columns.map((sense) => cell(row[sense])).join('')}${cell(size)}(${percent(size / total)})`;
    }),
    ` TOTAL${totals.map((value) => cell(value)).join('')}${cell(total).trimEnd()}`,
    `      ${totals.map((value) => `   (${percent(value / total)})`).join('')}`,
    `Precision = ${percent(precision)}(${hits}/${sum(matched.map((cluster) => sum(cells[cluster])))})`,
    `Recall = ${percent(recall)}(${hits}/${total}+${sum(table.unclustered)})`,
    `F-Measure = ${percent(f)}`,
    '',
    'Legend of Sense Tags',
    ...senses.map((sense, number) => `S${number} = ${sense}`),
    '',
  ].join('\n');
}

export interface Evaluation {
  /** The table of clusters by senses. */
  prelabel: string;
  /** Which sense each cluster is matched with. */
  label: string;
  report: string;
  adjustedRand: number;
}

export function evaluate(clusters: Int32Array, { senses, classes }: Key): Evaluation {
  const table = contingencyOf(clusters, classes);
  const matches = matchedScores(table).classes;
  const hits = sum(table.cells.map((row, cluster) => row[matches[cluster]] ?? 0));
  const rows = table.cells.map((row, cluster) => `C${cluster}:\t${row.join('\t')}\n`);
  const arrows = matches.map((sense, cluster) =>
    sense < 0 ? '' : `C${cluster} -> ${senses[sense]}\n`,
  );
  return {
    prelabel: `${sum(table.unclustered)}\n//\t${senses.join('\t')}\n${rows.join('')}`,
    label: `ClusterID -> SenseID\n${arrows.join('')}Score = ${percent(hits / sum(table.cells.flat()))}\n`,
    report: reportOf(table, senses),
    adjustedRand: pairScores(table).adjustedRand,
  };
}
