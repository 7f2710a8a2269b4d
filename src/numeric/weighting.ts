// Weightings of a matrix of counts, documents by words: a local weight times the word's global one.
import type { SparseMatrix } from './sparse';

export type Weighting = 'counts' | 'tfidf' | 'logentropy';

/** For a word spread evenly over all documents, which may be all the words there are. */
const LEAST_ENTROPY_WEIGHT = 1e-4;

/** Positive for each word that occurs, and zero for the others. */
export function globalWeights(counts: SparseMatrix, weighting: Weighting): Float64Array {
  const { rows, columns, indices, values } = counts;
  const [documents, totals, logSums] = [0, 1, 2].map(() => new Float64Array(columns));
  for (let at = 0; at < indices.length; at++) {
    const word = indices[at];
    const count = values[at];
    if (count === 0) continue;
    documents[word]++;
    totals[word] += count;
    if (weighting === 'logentropy' && count !== 1) logSums[word] += count * Math.log(count);
  }
  return totals.map((total, word) => {
    if (total === 0) return 0;
    if (weighting === 'counts' || rows === 1) return 1;
    if (weighting === 'tfidf') return 1 + Math.log((1 + rows) / (1 + documents[word]));
    const entropy = Math.log(total) - logSums[word] / total;
    return Math.max(1 - entropy / Math.log(rows), LEAST_ENTROPY_WEIGHT);
  });
}

/** New text is weighted with the `weights` of the text that a model was fitted to. */
export function weighted(
  counts: SparseMatrix,
  weighting: Weighting,
  weights: Float64Array = globalWeights(counts, weighting),
): SparseMatrix {
  const { indices } = counts;
  const values = new Float32Array(indices.length);
  const isLogarithmic = weighting === 'logentropy';
  for (let at = 0; at < values.length; at++) {
    const count = counts.values[at];
    const local = isLogarithmic && count !== 1 ? Math.log2(1 + count) : count;
    values[at] = local * weights[indices[at]];
  }
  return { ...counts, values };
}
