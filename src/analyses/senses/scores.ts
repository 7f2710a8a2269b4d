// The groups against the answers of a Senseval file.
import type { Categories } from '../../corpus/table';
import { contingencyOf, matchedScores, pairScores } from '../../methods/clustering/agreement';
import { UNGROUPED } from './edits';

export interface Confusion {
  /** Each with the answer that it is matched to, or −1. `UNGROUPED` comes last. */
  rows: { group: number; match: number; counts: number[] }[];
  /** The answers, in an order that puts the matches on the diagonal. */
  columns: number[];
  scores: Record<'Precision' | 'Recall' | 'F' | 'ARI', number>;
}

const isFilled = (counts: readonly number[]): boolean => counts.some((count) => count > 0);

export function confusionOf(groups: Int32Array, answers: Categories): Confusion {
  const whole = contingencyOf(groups, answers.codes);
  const filled = [...whole.cells.keys()].filter((group) => isFilled(whole.cells[group]));
  const table = { ...whole, cells: filled.map((group) => whole.cells[group]) };
  const { classes, precision, recall, f } = matchedScores(table);
  const rows = filled.map((group, at) => ({ group, match: classes[at], counts: table.cells[at] }));
  if (isFilled(table.unclustered))
    rows.push({ group: UNGROUPED, match: -1, counts: table.unclustered });
  const columns = [...new Set([...classes, ...table.unclustered.keys()])].filter((answer) =>
    rows.some(({ counts }) => counts[answer] > 0),
  );
  const scores = {
    Precision: precision,
    Recall: recall,
    F: f,
    ARI: pairScores(table).adjustedRand,
  };
  return { rows, columns, scores };
}
