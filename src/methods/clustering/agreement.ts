// How well found clusters agree with known classes.
import { bestMatching } from '../../numeric/matching';
import { sumOf } from '../../numeric/sums';

/** Items by cluster and class, both numbered from 0. */
export interface Contingency {
  /** A row for each cluster. */
  cells: number[][];
  /** For each class, its items that are in no cluster. */
  unclustered: number[];
}

const ratio = (part: number, whole: number, ofNothing: number): number =>
  whole === 0 ? ofNothing : part / whole;
const pairsOf = (count: number): number => (count * (count - 1)) / 2;
const greatest = (values: ArrayLike<number>): number =>
  Array.from(values).reduce((most, value) => Math.max(most, value), -1);

/** A cluster of −1 means unclustered. Items whose class is −1 are unknown, and left out. */
export function contingencyOf(
  clusters: ArrayLike<number>,
  classes: ArrayLike<number>,
): Contingency {
  const emptyRow = (): number[] => new Array<number>(classCount).fill(0);
  const classCount = greatest(classes) + 1;
  const cells = Array.from({ length: greatest(clusters) + 1 }, emptyRow);
  const unclustered = emptyRow();
  for (let item = 0; item < classes.length; item++)
    if (classes[item] >= 0) (cells[clusters[item]] ?? unclustered)[classes[item]]++;
  return { cells, unclustered };
}

const classSizes = ({ cells, unclustered }: Contingency): number[] =>
  unclustered.map((left, known) => left + sumOf(cells.map((row) => row[known])));

export interface PairScores {
  rand: number;
  adjustedRand: number;
  jaccard: number;
}

/** Scores over pairs of items. An unclustered item is together with no other. */
export function pairScores(table: Contingency): PairScores {
  const sizes = classSizes(table);
  const pairs = pairsOf(sumOf(sizes));
  const both = sumOf(table.cells.map((row) => sumOf(row.map(pairsOf))));
  const found = sumOf(table.cells.map((row) => pairsOf(sumOf(row))));
  const known = sumOf(sizes.map(pairsOf));
  const expected = ratio(found * known, pairs, 0);
  // Each denominator is zero only where the two partitions are the same.
  return {
    rand: ratio(pairs - found - known + 2 * both, pairs, 1),
    adjustedRand: ratio(both - expected, (found + known) / 2 - expected, 1),
    jaccard: ratio(both, found + known - both, 1),
  };
}

export interface HitScores {
  /** The class given to each cluster, or −1. */
  classes: number[];
  /** Over the items of the clusters that were given a class. */
  precision: number;
  /** Over all items, unclustered ones too. */
  recall: number;
  f: number;
}

function hitScores(table: Contingency, classes: number[]): HitScores {
  const hits = sumOf(table.cells.map((row, cluster) => row[classes[cluster]] ?? 0));
  const answered = sumOf(
    table.cells.map((row, cluster) => (classes[cluster] < 0 ? 0 : sumOf(row))),
  );
  const precision = ratio(hits, answered, 0);
  const recall = ratio(hits, sumOf(classSizes(table)), 0);
  return { classes, precision, recall, f: ratio(2 * precision * recall, precision + recall, 0) };
}

/** Clusters and classes are matched one to one, for the most hits. */
export function matchedScores(table: Contingency): HitScores {
  const { cells, unclustered } = table;
  const matches = bestMatching(cells.length, unclustered.length, (row, known) => cells[row][known]);
  return hitScores(table, [...matches]);
}

/** Each cluster takes its commonest class, so splitting a class costs nothing. */
export const majorityScores = (table: Contingency): HitScores =>
  hitScores(
    table,
    table.cells.map((row) => row.indexOf(greatest(row))),
  );
