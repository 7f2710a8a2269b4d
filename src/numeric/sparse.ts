// Matrices in compressed sparse rows, as plain data.

export interface SparseMatrix {
  rows: number;
  columns: number;
  /** Each row's first entry, and then the number of entries. */
  starts: Uint32Array;
  /** The column of each entry. A row names a column once, in any order. */
  indices: Uint32Array;
  values: Float32Array;
}

/** Counts the items of each row: those from `offsets[row]` up to `offsets[row + 1]`. */
export function countMatrix(
  items: ArrayLike<number>,
  offsets: ArrayLike<number>,
  columns: number,
): SparseMatrix {
  const rows = offsets.length - 1;
  const starts = new Uint32Array(rows + 1);
  const indices = new Uint32Array(offsets[rows] - offsets[0]);
  const values = new Float32Array(indices.length);
  const latestEntries = new Int32Array(columns).fill(-1);
  let entries = 0;
  for (let row = 0; row < rows; row++) {
    const first = entries;
    for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
      const column = items[at];
      if (latestEntries[column] < first) indices[(latestEntries[column] = entries++)] = column;
      values[latestEntries[column]]++;
    }
    starts[row + 1] = entries;
  }
  return {
    rows,
    columns,
    starts,
    indices: indices.slice(0, entries),
    values: values.slice(0, entries),
  };
}

export function transposed({ rows, columns, starts, indices, values }: SparseMatrix): SparseMatrix {
  const turned = {
    rows: columns,
    columns: rows,
    starts: new Uint32Array(columns + 1),
    indices: new Uint32Array(indices.length),
    values: new Float32Array(indices.length),
  };
  for (let at = 0; at < indices.length; at++) turned.starts[indices[at] + 1]++;
  for (let column = 0; column < columns; column++)
    turned.starts[column + 1] += turned.starts[column];
  const next = turned.starts.slice();
  for (let row = 0; row < rows; row++) {
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const place = next[indices[at]]++;
      turned.indices[place] = row;
      turned.values[place] = values[at];
    }
  }
  return turned;
}

export function sumOfSquares(values: ArrayLike<number>, start = 0, end = values.length): number {
  let sum = 0;
  for (let at = start; at < end; at++) sum += values[at] * values[at];
  return sum;
}

/** Each row scaled to a length of 1, unless it is all zero. */
export function withUnitRows(matrix: SparseMatrix): SparseMatrix {
  const { rows, starts } = matrix;
  const values = matrix.values.slice();
  for (let row = 0; row < rows; row++) {
    const length = Math.sqrt(sumOfSquares(values, starts[row], starts[row + 1])) || 1;
    for (let at = starts[row]; at < starts[row + 1]; at++) values[at] /= length;
  }
  return { ...matrix, values };
}
