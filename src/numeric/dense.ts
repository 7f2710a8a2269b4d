// Dense matrices, as plain data.

export interface DenseMatrix {
  rows: number;
  columns: number;
  /** Row after row. */
  values: Float32Array;
}

export function rowOf({ columns, values }: DenseMatrix, row: number): Float32Array {
  return values.subarray(row * columns, (row + 1) * columns);
}
