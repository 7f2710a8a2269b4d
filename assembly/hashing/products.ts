import { multiply } from '../matrices/dense';
import { Floats, Lanes, addRow } from '../matrices/lanes';
import { gather } from '../matrices/sparse';
import { Vector } from '../shared/memory';
import { uniform } from '../shared/random';

/**
 * out += left · right, or left · rightᵀ. Eight columns of `right` at a time are copied together, so
 * that they stay in the cache. `rows` is a multiple of 4, and scratch holds 8 · (inner + rows).
 */
export function addProduct(
  left: Floats,
  rows: i32,
  inner: i32,
  right: Floats,
  isTurned: bool,
  width: i32,
  out: Floats,
  scratch: Floats,
): void {
  const strip = scratch.from(8 * inner);
  for (let column = 0; column < width; column += 8) {
    if (isTurned) turn(right.from(column * inner), 8, inner, scratch);
    else {
      for (let at = 0; at < inner; at++) {
        const source = right.from(at * width + column);
        Lanes.storeEight(scratch.from(8 * at), source.lanes(0), source.lanes(4));
      }
    }
    multiply(left, rows, inner, scratch, 8, strip, false);
    for (let row = 0; row < rows; row++)
      addRow(out.from(row * width + column), strip.from(8 * row), 1, 8);
  }
}

/** out = matrixᵀ, in tiles of 4 by 4. */
export function turn(matrix: Floats, rows: i32, width: i32, out: Floats): void {
  for (let row = 0; row < rows; row += 4) {
    for (let column = 0; column < width; column += 4) {
      const tile = matrix.from(row * width + column);
      const a = v128.shuffle<f32>(tile.lanes(0), tile.lanes(width), 0, 4, 1, 5);
      const b = v128.shuffle<f32>(tile.lanes(0), tile.lanes(width), 2, 6, 3, 7);
      const c = v128.shuffle<f32>(tile.lanes(2 * width), tile.lanes(3 * width), 0, 4, 1, 5);
      const d = v128.shuffle<f32>(tile.lanes(2 * width), tile.lanes(3 * width), 2, 6, 3, 7);
      const target = out.from(column * rows + row);
      target.setLanes(0, v128.shuffle<f32>(a, c, 0, 1, 4, 5));
      target.setLanes(rows, v128.shuffle<f32>(a, c, 2, 3, 6, 7));
      target.setLanes(2 * rows, v128.shuffle<f32>(b, d, 0, 1, 4, 5));
      target.setLanes(3 * rows, v128.shuffle<f32>(b, d, 2, 3, 6, 7));
    }
  }
}

export function addToRows(matrix: Floats, rows: i32, width: i32, added: Floats): void {
  for (let row = 0; row < rows; row++) addRow(matrix.from(row * width), added, 1, width);
}

/** sums += scale · each row. */
export function sumRows(matrix: Floats, rows: i32, width: i32, scale: f32, sums: Floats): void {
  for (let row = 0; row < rows; row++) addRow(sums, matrix.from(row * width), scale, width);
}

// In what follows, `batch` is the rows of a sparse matrix that `picks` names.

/** out = batch · weights. */
export function gatherRows(
  starts: Vector<i32>,
  indices: Vector<i32>,
  values: Floats,
  picks: Vector<i32>,
  out: Floats,
  rows: i32,
  width: i32,
  weights: Floats,
): void {
  for (let row = 0; row < rows; row++)
    gather(starts.from(picks[row]), indices, values, 1, weights, width, out.from(row * width));
}

/** out += batchᵀ · errors. */
export function scatterRows(
  starts: Vector<i32>,
  indices: Vector<i32>,
  values: Floats,
  picks: Vector<i32>,
  errors: Floats,
  rows: i32,
  width: i32,
  out: Floats,
): void {
  for (let row = 0; row < rows; row++) {
    for (let at = starts[picks[row]], end = starts[picks[row] + 1]; at < end; at++)
      addRow(out.from(indices[at] * width), errors.from(row * width), values[at], width);
  }
}

/** Copies the batch's values, zeroing each with this chance and raising the rest to make up. */
export function thinRows(
  starts: Vector<i32>,
  picks: Vector<i32>,
  rows: i32,
  values: Floats,
  out: Floats,
  chance: f32,
): void {
  for (let row = 0; row < rows; row++) {
    for (let at = starts[picks[row]], end = starts[picks[row] + 1]; at < end; at++)
      out[at] = chance > 0 && uniform() < chance ? 0 : values[at] / (1 - chance);
  }
}

/** out = batch. */
export function spreadRows(
  starts: Vector<i32>,
  indices: Vector<i32>,
  values: Floats,
  picks: Vector<i32>,
  out: Floats,
  rows: i32,
  width: i32,
): void {
  out.clear(rows * width);
  for (let row = 0; row < rows; row++) {
    for (let at = starts[picks[row]], end = starts[picks[row] + 1]; at < end; at++)
      out[row * width + indices[at]] = values[at];
  }
}
