// Expectation maximisation for PLSA, without storing a posterior: counts ≈ units · wordsᵀ, where a
// unit's row sums to its count and a topic's column of words sums to 1.
import { Vector } from '../shared/memory';
import { Floats, addRow, dotRows } from './lanes';

/** Adds to each factor's multiplier, for each of its entries, count / fitted · the other factor. */
export function expect(
  starts: Vector<i32>,
  indices: Vector<i32>,
  counts: Floats,
  rows: i32,
  units: Floats,
  words: Floats,
  width: i32,
  unitMultipliers: Floats,
  wordMultipliers: Floats,
): void {
  const learnsWords = changetype<usize>(wordMultipliers) != 0;
  for (let row = 0; row < rows; row++) {
    const unit = units.from(row * width);
    const multipliers = unitMultipliers.from(row * width);
    for (let at = starts[row], end = starts[row + 1]; at < end; at++) {
      const place = indices[at] * width;
      const ratio = counts[at] / dotRows(unit, words.from(place), width);
      addRow(multipliers, words.from(place), ratio, width);
      if (learnsWords) addRow(wordMultipliers.from(place), unit, ratio, width);
    }
  }
}

/** Applies the multipliers and clears them. `floors` is a row of least values. */
export function maximise(
  factors: Floats,
  multipliers: Floats,
  rows: i32,
  width: i32,
  floors: Floats,
): void {
  for (let first = 0; first < rows * width; first += width) {
    for (let at = 0; at < width; at += 4) {
      const product = f32x4.mul(factors.lanes(first + at), multipliers.lanes(first + at));
      factors.setLanes(first + at, f32x4.pmax(product, floors.lanes(at)));
      multipliers.setLanes(first + at, f32x4.splat(0));
    }
  }
}

/** Scales each column to a sum of 1. `scratch` holds four rows. */
export function normaliseColumns(
  factors: Floats,
  rows: i32,
  width: i32,
  floors: Floats,
  scratch: Floats,
): void {
  const partial = scratch.from(width);
  const sums = changetype<Vector<f64>>(scratch.from(2 * width));
  scratch.clear(4 * width);
  for (let row = 0; row < rows; row++) {
    addRow(partial, factors.from(row * width), 1, width);
    // A long sum in single precision would lose its small terms.
    if ((row & 31) < 31 && row < rows - 1) continue;
    for (let at = 0; at < width; at++) sums[at] += partial[at];
    partial.clear(width);
  }
  for (let at = 0; at < width; at++) scratch[at] = sums[at] > 0 ? <f32>(1 / sums[at]) : 0;
  for (let first = 0; first < rows * width; first += width) {
    for (let at = 0; at < width; at += 4) {
      const scaled = f32x4.mul(factors.lanes(first + at), scratch.lanes(at));
      factors.setLanes(first + at, f32x4.pmax(scaled, floors.lanes(at)));
    }
  }
}

/** Σ count · ln P(word | unit). */
export function logLikelihood(
  starts: Vector<i32>,
  indices: Vector<i32>,
  counts: Floats,
  rows: i32,
  units: Floats,
  words: Floats,
  width: i32,
): f64 {
  let sum = 0.0;
  for (let row = 0; row < rows; row++) {
    const unit = units.from(row * width);
    let mass: f32 = 0;
    for (let at = 0; at < width; at++) mass += unit[at];
    for (let at = starts[row], end = starts[row + 1]; at < end; at++)
      sum +=
        <f64>counts[at] * Mathf.log(dotRows(unit, words.from(indices[at] * width), width) / mass);
  }
  return sum;
}
