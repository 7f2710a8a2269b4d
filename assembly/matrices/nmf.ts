// Non-negative least squares by coordinate descent. Most factors are zero, and zeros cost little.
import { Vector } from '../shared/memory';
import { Floats, addRow } from './lanes';

/** matrixᵀ · matrix, for a matrix that is mostly zero: in `exact`, and rounded in `out`. */
export function sparseGram(
  matrix: Floats,
  rows: i32,
  width: i32,
  exact: Vector<f64>,
  out: Floats,
  picks: Vector<i32>,
): void {
  exact.clear(width * width);
  for (let row = 0; row < rows; row++) {
    const factors = matrix.from(row * width);
    const count = findNonZero(factors, width, picks);
    for (let one = 0; one < count; one++) {
      const scale = <f64>factors[picks[one]];
      const sums = exact.from(picks[one] * width);
      for (let other = 0; other <= one; other++) {
        const column = picks[other];
        sums[column] += scale * <f64>factors[column];
      }
    }
  }
  for (let row = 0; row < width; row++) {
    for (let column = 0; column <= row; column++) {
      const sum = exact[row * width + column];
      exact[column * width + row] = sum;
      out[column * width + row] = <f32>sum;
      out[row * width + column] = <f32>sum;
    }
  }
}

function findNonZero(factors: Floats, width: i32, picks: Vector<i32>): i32 {
  let count = 0;
  for (let at = 0; at < width; at++) {
    picks[count] = at;
    count += i32(factors[at] != 0);
  }
  return count;
}

/** A row has settled when a pass gains no more than this share of what the first one did. */
const SETTLED: f32 = 1e-10;

/**
 * Moves each row x of `matrix` towards the x ≥ 0 that minimises x·gram·x − 2·x·target, by up to
 * `sweeps` passes over its coordinates. `scratch` holds two rows.
 */
export function descend(
  matrix: Floats,
  rows: i32,
  width: i32,
  targets: Floats,
  gram: Floats,
  sweeps: i32,
  scratch: Floats,
): void {
  const slopes = scratch;
  const picks = changetype<Vector<i32>>(scratch.from(width));
  for (let row = 0; row < rows; row++) {
    const factors = matrix.from(row * width);
    memory.copy(slopes.addressOf(0), targets.addressOf(row * width), (<usize>width) << 2);
    const count = findNonZero(factors, width, picks);
    for (let at = 0; at < count; at++)
      addRow(slopes, gram.from(picks[at] * width), -factors[picks[at]], width);
    let firstGain: f32 = 0;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const gain = sweepRow(factors, slopes, gram, width);
      if (sweep == 0) firstGain = gain;
      if (gain <= SETTLED * firstGain) break;
    }
  }
}

function sweepRow(factors: Floats, slopes: Floats, gram: Floats, width: i32): f32 {
  let gain: f32 = 0;
  for (let at = 0; at < width; at++) {
    const old = factors[at];
    if (i32(old == 0) & i32(slopes[at] <= 0)) continue;
    const curvature = gram[at * width + at];
    // A topic that is empty on the other side is left as it is, so that it can come back.
    if (curvature < 1e-20) continue;
    const best = old + slopes[at] / curvature;
    const factor = select<f32>(best, 0, best > 1e-15);
    factors[at] = factor;
    addRow(slopes, gram.from(at * width), old - factor, width);
    gain += (old - factor) * (old - factor) * curvature;
  }
  return gain;
}
