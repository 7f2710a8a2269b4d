// Small symmetric matrices, row-major, of which only the lower triangle is read. Nothing here is
// beyond square roots, so every platform rounds alike.

/** A column with less than this share of its square outside the earlier ones is rounding error. */
const DEPENDENT = 1e-11;

function dot(values: Float64Array, one: number, other: number, length: number): number {
  let sum = 0;
  for (let at = 0; at < length; at++) sum += values[one + at] * values[other + at];
  return sum;
}

/**
 * The inverse of the Cholesky factor of Xᵀ·X. Its rows are the combinations of X's columns that are
 * orthonormal; a column that depends on earlier ones gets a row of zeros.
 */
export function inverseCholesky(gram: Float64Array, size: number): Float64Array {
  const [factor, inverse] = [new Float64Array(size * size), new Float64Array(size * size)];
  for (let row = 0; row < size; row++) {
    const start = row * size;
    for (let column = 0; column < row; column++) {
      const rest = gram[start + column] - dot(factor, start, column * size, column);
      factor[start + column] = rest * inverse[column * size + column];
    }
    const pivot = gram[start + row] - dot(factor, start, start, row);
    if (!(pivot > DEPENDENT * gram[start + row])) continue;
    const scale = (inverse[start + row] = 1 / Math.sqrt(pivot));
    for (let earlier = 0; earlier < row; earlier++) {
      const weight = scale * factor[start + earlier];
      for (let at = 0; at <= earlier; at++)
        inverse[start + at] -= weight * inverse[earlier * size + at];
    }
  }
  return inverse;
}

/** The spectral norm of a lower triangle, a little from below, by the power method. */
export function triangleNorm(triangle: Float64Array, size: number): number {
  let vector = new Float64Array(size).fill(1 / Math.sqrt(size));
  let square = 0;
  for (let step = 0; step < 12; step++) {
    const next = new Float64Array(size);
    for (let row = 0; row < size; row++) {
      let sum = 0;
      for (let at = 0; at <= row; at++) sum += triangle[row * size + at] * vector[at];
      for (let at = 0; at <= row; at++) next[at] += triangle[row * size + at] * sum;
    }
    square = Math.sqrt(dot(next, 0, 0, size));
    if (square === 0) break;
    for (let at = 0; at < size; at++) next[at] /= square;
    vector = next;
  }
  return Math.sqrt(square);
}

interface Tridiagonal {
  diagonal: Float64Array;
  /** Entry i joins rows i and i + 1. */
  beside: Float64Array;
  /** The basis in which the matrix is tridiagonal, a vector a row. */
  basis: Float64Array;
}

/** Householder reflections, from the last row up. Each is left in the row that it cleared. */
function tridiagonalise(matrix: Float64Array, size: number): Tridiagonal {
  const [diagonal, beside, image] = [0, 1, 2].map(() => new Float64Array(size));
  for (let last = size - 1; last >= 0; last--) {
    diagonal[last] = matrix[last * size + last];
    const mirror = matrix.subarray(last * size, last * size + last);
    const length = Math.sqrt(dot(mirror, 0, 0, last));
    if (length < 1e-100) {
      mirror.fill(0);
      continue;
    }
    beside[last - 1] = mirror[last - 1] > 0 ? -length : length;
    const scale = 1 / Math.sqrt(length * (length + Math.abs(mirror[last - 1])));
    mirror[last - 1] -= beside[last - 1];
    for (let at = 0; at < last; at++) mirror[at] *= scale;
    for (let row = 0; row < last; row++) {
      const weight = mirror[row];
      let sum = matrix[row * size + row] * weight;
      for (let at = 0; at < row; at++) {
        sum += matrix[row * size + at] * mirror[at];
        image[at] += matrix[row * size + at] * weight;
      }
      image[row] = sum;
    }
    let along = 0;
    for (let at = 0; at < last; at++) along += (image[at] * mirror[at]) / 2;
    for (let row = 0; row < last; row++) {
      const weight = mirror[row];
      const other = (image[row] -= along * weight);
      for (let at = 0; at <= row; at++)
        matrix[row * size + at] -= weight * image[at] + other * mirror[at];
    }
  }
  const basis = new Float64Array(size * size);
  for (let row = 0; row < size; row++) {
    const vector = basis.subarray(row * size, (row + 1) * size);
    vector[row] = 1;
    for (let last = row + 1; last < size; last++) {
      let along = 0;
      for (let at = 0; at < last; at++) along += vector[at] * matrix[last * size + at];
      for (let at = 0; at < last; at++) vector[at] -= along * matrix[last * size + at];
    }
  }
  return { diagonal, beside, basis };
}

/** One implicit QR step with Wilkinson's shift, on the rows from `first` to `last`. */
function chase({ diagonal, beside, basis }: Tridiagonal, first: number, last: number): void {
  const size = diagonal.length;
  const half = (diagonal[last - 1] - diagonal[last]) / 2;
  const square = beside[last - 1] * beside[last - 1];
  const shift =
    diagonal[last] - square / (half + (half < 0 ? -1 : 1) * Math.sqrt(half * half + square));
  let kept = diagonal[first] - shift;
  let bulge = beside[first];
  for (let row = first; row < last; row++) {
    const length = Math.sqrt(kept * kept + bulge * bulge);
    const cos = length > 0 ? kept / length : 1;
    const sin = length > 0 ? bulge / length : 0;
    if (row > first) beside[row - 1] = length;
    const gap = diagonal[row + 1] - diagonal[row];
    const moved = sin * (sin * gap + 2 * cos * beside[row]);
    diagonal[row] += moved;
    diagonal[row + 1] -= moved;
    kept = beside[row] = cos * sin * gap + (cos * cos - sin * sin) * beside[row];
    if (row + 1 < last) {
      bulge = sin * beside[row + 1];
      beside[row + 1] *= cos;
    }
    for (let at = row * size, end = at + size; at < end; at++) {
      const upper = basis[at];
      const lower = basis[at + size];
      basis[at] = cos * upper + sin * lower;
      basis[at + size] = cos * lower - sin * upper;
    }
  }
}

/** Eigenvalues with their unit vectors, largest first. The matrix is overwritten. */
export function eigenpairs(
  matrix: Float64Array,
  size: number,
): { value: number; vector: Float64Array }[] {
  const reduced = tridiagonalise(matrix, size);
  const { diagonal, beside, basis } = reduced;
  const negligible = 1e-15 * Math.sqrt(dot(diagonal, 0, 0, size) + dot(beside, 0, 0, size));
  for (let last = size - 1; last > 0;) {
    let first = last;
    while (first > 0 && Math.abs(beside[first - 1]) > negligible) first--;
    if (first === last) last--;
    else chase(reduced, first, last);
  }
  return Array.from(diagonal, (value, row) => ({
    value,
    vector: basis.subarray(row * size, (row + 1) * size),
  })).sort((one, other) => other.value - one.value);
}
