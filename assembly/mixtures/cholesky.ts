// Symmetric, positive definite matrices of `size` rows, stored row after row.
import { Vector } from '../shared/memory';

/** Overwrites the lower triangle with its factor L, and gives the matrix's log determinant. */
export function factorise(matrix: Vector<f64>, size: i32): f64 {
  let logDeterminant: f64 = 0;
  for (let i = 0; i < size; i++) {
    const line = matrix.from(i * size);
    for (let j = 0; j <= i; j++) {
      const earlier = matrix.from(j * size);
      let rest = line[j];
      for (let k = 0; k < j; k++) rest -= line[k] * earlier[k];
      if (j < i) {
        line[j] = rest / earlier[j];
      } else {
        line[i] = Math.sqrt(rest);
        logDeterminant += Math.log(rest);
      }
    }
  }
  return logDeterminant;
}

/** Replaces the vector by L⁻¹ times it. */
export function solveForward(factor: Vector<f64>, size: i32, vector: Vector<f64>): void {
  for (let i = 0; i < size; i++) {
    let rest = vector[i];
    for (let k = 0; k < i; k++) rest -= factor[i * size + k] * vector[k];
    vector[i] = rest / factor[i * size + i];
  }
}

/** Replaces the vector by L⁻ᵀ times it. */
export function solveBackward(factor: Vector<f64>, size: i32, vector: Vector<f64>): void {
  for (let i = size - 1; i >= 0; i--) {
    let rest = vector[i];
    for (let k = i + 1; k < size; k++) rest -= factor[k * size + i] * vector[k];
    vector[i] = rest / factor[i * size + i];
  }
}
