// How each rule chose the number of clusters, to read and to plot.
import type { Stopping, StoppingRule } from '../../../methods/clustering/types';
import { asLines } from './feature-files';

export const RULE_NAMES: Record<StoppingRule, string> = {
  pk1: 'PK1',
  pk2: 'PK2',
  pk3: 'PK3',
  gap: 'Adapted Gap Statistic',
};

function gapLog(
  { criterion, values, scores, expected }: Required<Pick<Stopping, 'expected'>> & Stopping,
  percentage: number,
): string {
  const row = (first: string | number, cells: string[], last: string): string =>
    [String(first).padStart(3), ...cells.map((cell) => cell.padStart(12)), last].join('  ');
  const fixed = (value: number): string => value.toFixed(4);
  const columns = [scores.gap!, values, expected.values, expected.deviations, expected.errors];
  return asLines([
    row(
      'K',
      ['Gap(k)', `Obs(${criterion}(k))`, `Exp(${criterion}(k))`, 'sd(k)', 's(k)'],
      `${percentage}% interval`,
    ),
    ...values.map((_, at) =>
      row(
        at + 1,
        columns.map((column) => fixed(column[at])),
        `${fixed(expected.lows[at])} - ${fixed(expected.highs[at])}`,
      ),
    ),
    '',
    'The criterion of each reference:',
    ...values.map(
      (_, at) => `K=${at + 1} ${expected.references.map((curve) => curve[at]).join(' ')}`,
    ),
  ]);
}

/** By the ending of each file's name. */
export function stoppingFiles(
  stopping: Stopping,
  decimals: number,
  percentage: number,
): Record<string, string> {
  const { criterion, values, scores, choices, expected } = stopping;
  const pairs = (curve: number[], between: string): string[] =>
    curve.flatMap((value, at) =>
      Number.isFinite(value) ? `${at + 1}${between}${value.toFixed(decimals)}` : [],
    );
  const files: Record<string, string> = {
    'cr.dat': asLines(values.map((value, at) => `${at + 1} ${value}`)),
    predictions: asLines(Object.values(choices)),
  };
  for (const rule of Object.keys(choices) as StoppingRule[]) {
    files[`${rule}.dat`] = asLines(pairs(scores[rule]!, ' '));
    files[rule] = asLines([
      ...values.map((value, at) => `${criterion.toUpperCase()}[${at + 1}] = ${value}`),
      '',
      `k : ${RULE_NAMES[rule]}`,
      ...pairs(scores[rule]!, ' : '),
      '',
      `${RULE_NAMES[rule]} predicted k = ${choices[rule]}`,
    ]);
  }
  if (!expected) return files;
  const log = gapLog({ ...stopping, expected }, percentage);
  return { ...files, 'exp.dat': asLines(pairs(expected.values, ' ')), 'gap.log': log };
}
