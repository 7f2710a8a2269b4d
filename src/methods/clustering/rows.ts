// Vectors as the kernel takes them: weighted, scaled, and without the rows that cannot be clustered.
import { sharedArray } from '../../core/arrays';
import { InputError } from '../../core/errors';
import { withCommas } from '../../core/wording';
import { type SparseMatrix, sumOfSquares } from '../../numeric/sparse';
import { sumOf } from '../../numeric/sums';
import { BINARY_SIMILARITIES, type Settled } from './check';
import type { Vectors } from './types';

export interface Rows {
  /** Where each row stood in the input. */
  origins: Int32Array;
  /** Columns: a multiple of 8 if dense. */
  width: number;
  values: Float32Array;
  sparse?: { starts: Uint32Array; indices: Uint32Array };
  /** Centres sparse rows: the product of two rows is less by that of their offsets. */
  offsets: Float32Array;
  /** Each row's product with itself. */
  selves: Float64Array;
}

/** From this share of filled cells on, dense rows are faster. */
const DENSE_SHARE = 0.2;

export const isSparse = (vectors: Vectors): vectors is SparseMatrix => 'starts' in vectors;

export const startOf = (vectors: Vectors, row: number): number =>
  isSparse(vectors) ? vectors.starts[row] : row * vectors.columns;

/** How many rows have a value in each column. */
export function columnCounts(vectors: Vectors): Uint32Array {
  const { rows, columns, values } = vectors;
  const indices = isSparse(vectors) ? vectors.indices : undefined;
  const counts = new Uint32Array(columns);
  for (let row = 0; row < rows; row++) {
    const start = startOf(vectors, row);
    for (let at = start, end = startOf(vectors, row + 1); at < end; at++)
      if (values[at] !== 0) counts[indices ? indices[at] : at - start]++;
  }
  return counts;
}

function applyRowModel(row: Float64Array, { rowModel, similarity }: Settled): void {
  if (BINARY_SIMILARITIES.includes(similarity)) return void row.fill(1);
  if (rowModel === 'none') return;
  const most = row.reduce((greatest, value) => Math.max(greatest, Math.abs(value)), 0);
  for (let at = 0; at < row.length; at++) {
    const size = Math.abs(row[at]);
    const scaled =
      rowModel === 'maxtf'
        ? 0.5 + (0.5 * size) / most
        : rowModel === 'sqrt'
          ? Math.sqrt(size)
          : Math.log2(1 + size);
    row[at] = Math.sign(row[at]) * scaled;
  }
}

/** Distances come from products in single precision, which would lose them far from the origin. */
function moveToOrigin(values: Float32Array, width: number, selves: Float64Array): void {
  const means = new Float64Array(width);
  values.forEach((value, at) => (means[at % width] += value / selves.length));
  values.forEach((value, at) => (values[at] = value - means[at % width]));
  selves.forEach((_, row) => (selves[row] = sumOfSquares(values, row * width, (row + 1) * width)));
}

export function prepareRows(vectors: Vectors, settings: Settled): Rows {
  const { rows, columns, values: given } = vectors;
  const givenIndices = isSparse(vectors) ? vectors.indices : undefined;
  const counts = columnCounts(vectors);
  const entries = sumOf(counts);
  const isCentred = settings.similarity === 'corr';
  const isUnit = isCentred || settings.similarity === 'cos';
  const isDense = entries >= DENSE_SHARE * rows * columns;
  let used = 0;
  const places = counts.map((count) => (isDense || count > 0 ? used++ : 0));
  const weights = Float64Array.from(counts, (count) =>
    settings.columnModel === 'idf' ? Math.log2(rows / count) : 1,
  );
  const width = isDense ? Math.ceil(columns / 8) * 8 : used;

  const values = sharedArray(Float32Array, isDense ? rows * width : entries);
  const indices = sharedArray(Uint32Array, isDense ? 0 : entries);
  const starts = new Uint32Array(rows + 1);
  const [origins, offsets, selves] = [
    new Int32Array(rows),
    new Float32Array(rows),
    new Float64Array(rows),
  ];
  const [cells, cellColumns] = [new Float64Array(columns), new Uint32Array(columns)];
  let kept = 0;
  for (let row = 0; row < rows; row++) {
    let length = 0;
    const start = startOf(vectors, row);
    for (let at = start, end = startOf(vectors, row + 1); at < end; at++) {
      if (given[at] === 0) continue;
      cellColumns[length] = givenIndices ? givenIndices[at] : at - start;
      cells[length++] = given[at];
    }
    applyRowModel(cells.subarray(0, length), settings);
    let sum = 0;
    let squares = 0;
    for (let at = 0; at < length; at++) {
      const value = (cells[at] *= weights[cellColumns[at]]);
      sum += value;
      squares += value * value;
    }
    if (!Number.isFinite(squares))
      throw new InputError(
        `Row ${withCommas(row + 1)} has a value that is not a finite number, so it cannot be clustered.`,
      );
    const mean = isCentred ? sum / columns : 0;
    const spread = squares - mean * sum;
    if (!(spread > 1e-12 * squares)) continue;

    const scale = isUnit ? 1 / Math.sqrt(spread) : 1;
    if (isDense) {
      const first = kept * width;
      if (isCentred) values.fill(-mean * scale, first, first + columns);
      for (let at = 0; at < length; at++)
        values[first + cellColumns[at]] = (cells[at] - mean) * scale;
    } else {
      for (let at = 0, place = starts[kept]; at < length; at++, place++) {
        indices[place] = places[cellColumns[at]];
        values[place] = cells[at] * scale;
      }
      starts[kept + 1] = starts[kept] + length;
      offsets[kept] = mean * Math.sqrt(columns) * scale;
    }
    selves[kept] = isUnit ? 1 : squares;
    origins[kept++] = row;
  }
  if (isDense && settings.similarity === 'dist')
    moveToOrigin(values.subarray(0, kept * width), width, selves.subarray(0, kept));
  return {
    origins: origins.slice(0, kept),
    width,
    values: values.subarray(0, isDense ? kept * width : starts[kept]),
    sparse: isDense
      ? undefined
      : { starts: starts.slice(0, kept + 1), indices: indices.subarray(0, starts[kept]) },
    offsets: offsets.slice(0, kept),
    selves: selves.slice(0, kept),
  };
}
