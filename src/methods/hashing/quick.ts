// The quick route: latent semantic vectors, drawn towards their neighbours, cut by learned planes.
import type { JobContext } from '../../core/jobs';
import { addRow, type DenseMatrix, normaliseRows, pickRows, zeroMatrix } from '../../numeric/dense';
import { Random } from '../../numeric/random';
import type { SparseMatrix } from '../../numeric/sparse';
import { nearestRows } from '../neighbours';
import { project, truncatedSvd } from '../svd/truncated';
import { addToRows, learnPlanes, product } from './planes';
import type { QuickCoder, Scored, Training } from './types';

const DIMENSIONS = 48;
const MOST_ANCHORS = 4096;
const NEIGHBOURS = 15;
/** The share of a smoothed vector that comes from its neighbours. */
const PULL = 0.5;
/** In a small collection, an item's neighbours are at most one in so many. */
const ITEMS_A_NEIGHBOUR = 20;

/** A text has only some of the words of its subject. Its neighbours supply the others. */
async function smoothed(
  vectors: DenseMatrix,
  anchors: DenseMatrix,
  context: JobContext,
): Promise<DenseMatrix> {
  const wanted = Math.min(NEIGHBOURS, Math.floor(anchors.rows / ITEMS_A_NEIGHBOUR));
  if (wanted === 0) return vectors;
  const quiet = { ...context, progress: () => undefined };
  const { count, rows, products } = await nearestRows(vectors, anchors, wanted, quiet);
  const result = zeroMatrix(vectors.rows, vectors.columns);
  for (let row = 0; row < vectors.rows; row++) {
    addRow(result, row, vectors, row, 1 - PULL);
    for (let at = row * count; at < (row + 1) * count; at++)
      addRow(result, row, anchors, rows[at], (PULL * Math.max(0, products[at])) / count);
  }
  return normaliseRows(result);
}

/** The sample is in random order. */
export async function trainQuick(
  { sample, isText, settings: { bits, seed }, report }: Training,
  context: JobContext,
): Promise<QuickCoder> {
  const rank = Math.min(DIMENSIONS, sample.columns);
  const svd = await truncatedSvd(sample, { rank, seed }, context);
  const rows = Math.min(sample.rows, MOST_ANCHORS);
  const some = { rows, columns: rank, values: svd.rowVectors.slice(0, rows * rank) };
  const anchors = isText ? normaliseRows(some) : pickRows(some, []);
  const planes = await learnPlanes(
    await smoothed(some, anchors, context),
    { bits, components: rank, isStaggered: !isText, random: new Random(seed, 2) },
    context,
    (loss) => report('Rotation', loss),
  );
  const basis = { rows: sample.columns, columns: rank, values: svd.columnVectors };
  return { method: 'quick', basis, anchors, planes };
}

export async function scoreQuick(
  { basis, anchors, planes }: QuickCoder,
  features: SparseMatrix,
  isText: boolean,
  context: JobContext,
): Promise<Scored> {
  const rank = basis.columns;
  const values = await project(features, { rank, columnVectors: basis.values }, context);
  const plain = { rows: features.rows, columns: rank, values };
  const vectors = isText ? await smoothed(normaliseRows(plain), anchors, context) : plain;
  return {
    vectors,
    scores: addToRows(await product(vectors, planes.weights, context), planes.biases),
  };
}
