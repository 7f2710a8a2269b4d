// Agglomerative clustering, and cuts through its tree.
import { InputError } from '../../core/errors';
import type { JobContext } from '../../core/jobs';
import type { DenseMatrix } from '../../numeric/dense';
import { checkRowCount } from './check';
import { Space } from './space';
import type { Criterion, Linkage } from './types';

/** The `rows` − 1 merges, in order. A cluster goes by the number of its first row. */
export interface Hierarchy {
  rows: number;
  kept: Int32Array;
  absorbed: Int32Array;
  /** For a linkage, the similarity of the two clusters; for a criterion, the gain from merging them. */
  heights: Float64Array;
}

/** Uses up the similarities in `space`. `scores` has the kernel's score by the number of merges. */
export function mergeAll(
  space: Space,
  criterion: Criterion | Linkage,
): Hierarchy & { scores: number[] } {
  const { size: rows, routines, context } = space;
  const merges = Math.max(0, rows - 1);
  space.setCriterion(criterion);
  const unmerged = routines.beginMerging();
  for (let merge = 0; merge < merges; merge++) {
    if (merge % 128 === 127) context.progress('Merging', merge / merges);
    routines.mergeBest();
  }
  return {
    rows,
    kept: space.view(Int32Array, 'kept', merges).slice(),
    absorbed: space.view(Int32Array, 'absorbed', merges).slice(),
    heights: space.view(Float64Array, 'heights', merges).slice(),
    scores: [unmerged, ...space.view(Float64Array, 'scores', merges)],
  };
}

/** Reads the diagonal of a square matrix and what lies below it. Negated distances serve for the plain linkages. */
export async function agglomerate(
  similarities: DenseMatrix,
  criterion: Criterion | Linkage,
  context: JobContext,
): Promise<Hierarchy> {
  const { rows, values } = similarities;
  checkRowCount(rows, { method: 'agglo' });
  for (let at = 0; at < values.length; at++)
    if (!Number.isFinite(values[at])) throw new InputError('A similarity is not a finite number.');
  const { kept, absorbed, heights } = mergeAll(
    await Space.ofSimilarities(values, rows, context),
    criterion,
  );
  return { rows, kept, absorbed, heights };
}

/** The cluster of each row, numbered by first appearance. The count is brought within 1 to `rows`. */
export function cutAtCount({ rows, kept, absorbed }: Hierarchy, count: number): Int32Array {
  const labels = new Int32Array(rows).fill(-1);
  for (let merge = 0; merge < rows - Math.max(1, count); merge++)
    labels[absorbed[merge]] = kept[merge];
  for (let row = 0, next = 0; row < rows; row++)
    labels[row] = labels[row] < 0 ? next++ : labels[labels[row]];
  return labels;
}

/** Stops before the first merge whose height is below `least`. */
export function cutAtHeight(hierarchy: Hierarchy, least: number): Int32Array {
  const merges = hierarchy.heights.findIndex((height) => height < least);
  return cutAtCount(hierarchy, merges < 0 ? 1 : hierarchy.rows - merges);
}
