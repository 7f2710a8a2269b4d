// Dense matrices, as plain data.
import { sumOfSquares } from './sparse';

export interface DenseMatrix {
  rows: number;
  columns: number;
  /** Row after row. */
  values: Float32Array;
}

export function rowOf({ columns, values }: DenseMatrix, row: number): Float32Array {
  return values.subarray(row * columns, (row + 1) * columns);
}

export function zeroMatrix(rows: number, columns: number): DenseMatrix {
  return { rows, columns, values: new Float32Array(rows * columns) };
}

export function pickRows(matrix: DenseMatrix, rows: ArrayLike<number>): DenseMatrix {
  const picked = zeroMatrix(rows.length, matrix.columns);
  for (let at = 0; at < rows.length; at++)
    picked.values.set(rowOf(matrix, rows[at]), at * matrix.columns);
  return picked;
}

/** Adds a multiple of a row of one matrix to a row of another as wide. */
export function addRow(
  { columns, values }: DenseMatrix,
  row: number,
  source: DenseMatrix,
  sourceRow: number,
  factor = 1,
): void {
  const added = source.values;
  for (let to = row * columns, from = sourceRow * columns, end = to + columns; to < end;)
    values[to++] += factor * added[from++];
}

/** Scales each row in place to a length of 1, unless it is all zero. */
export function normaliseRows(matrix: DenseMatrix): DenseMatrix {
  const { columns, values } = matrix;
  for (let start = 0; start < values.length; start += columns) {
    const length = Math.sqrt(sumOfSquares(values, start, start + columns)) || 1;
    for (let at = start; at < start + columns; at++) values[at] /= length;
  }
  return matrix;
}

/** The rows that are not all zero. */
export function filledRows({ rows, columns, values }: DenseMatrix): number[] {
  return Array.from({ length: rows }, (_, row) => row).filter(
    (row) => sumOfSquares(values, row * columns, (row + 1) * columns) > 0,
  );
}
