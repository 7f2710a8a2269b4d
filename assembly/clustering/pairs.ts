// Similarities between rows.
import { Floats } from '../matrices/lanes';
import { Vector } from '../shared/memory';
import { dotEach } from './products';
import {
  DENSE,
  columnRows,
  columnStarts,
  columnValues,
  denseRow,
  indices,
  offsets,
  rowCount,
  selves,
  square,
  squareRow,
  starts,
  storage,
  stride,
  values,
  width,
} from './state';

// As `MEASURES` in src/methods/clustering/space.ts.
const PRODUCT = 0;
const JACCARD = 1;
const DICE = 2;
const OVERLAP = 3;

const TILE = 16;

function multiplySparse(row: i32, count: i32, out: Floats): void {
  const others = columnRows,
    weights = columnValues;
  const offset = -offsets[row];
  for (let other = 0; other < count; other++) out[other] = offset * offsets[other];
  for (let at = starts[row]; at < starts[row + 1]; at++) {
    const value = values[at];
    const end = columnStarts[indices[at] + 1];
    for (let entry = columnStarts[indices[at]]; entry < end && others[entry] < count; entry++)
      out[others[entry]] += value * weights[entry];
  }
}

/** Past the named measures comes the Euclidean distance, negated. */
function measured(measure: i32, product: f64, left: f64, right: f64): f64 {
  if (measure == JACCARD) return product / (left + right - product);
  if (measure == DICE) return (2 * product) / (left + right);
  if (measure == OVERLAP) return product / min(left, right);
  return -Math.sqrt(max(0, left + right - 2 * product));
}

/** Compares the rows from `first` up to `end` with the first `count`, into `square` from its row `top`. */
export function compare(measure: i32, first: i32, end: i32, count: i32, top: i32): void {
  if (storage == DENSE) {
    // Tiles are always whole, so that a pair is summed in the same order wherever it falls.
    for (let tile = 0; tile < count; tile += TILE)
      for (let row = first; row < end; row++)
        dotEach(
          denseRow(row),
          denseRow(tile),
          min(TILE, stride - tile),
          width,
          squareRow(top + row - first).from(tile),
        );
  }
  for (let row = first; row < end; row++) {
    const out = squareRow(top + row - first);
    if (storage != DENSE) multiplySparse(row, count, out);
    if (measure != PRODUCT)
      for (let other = 0; other < count; other++)
        out[other] = <f32>measured(measure, out[other], selves[row], selves[other]);
  }
}

/** Copies the lower triangle of `square` to the upper. */
export function mirror(): void {
  const cells = square,
    step = stride;
  for (let first = 0; first < rowCount; first += TILE)
    for (let column = 0; column < min(first + TILE, rowCount); column++)
      for (let row = max(first, column + 1), end = min(first + TILE, rowCount); row < end; row++)
        cells[column * step + row] = cells[row * step + column];
}

/** Fills `selves` and each row's total similarity, `totals`, from `square`. */
export function sumSquare(totals: Vector<f64>): void {
  for (let row = 0; row < rowCount; row++) {
    const cells = squareRow(row);
    let total = 0.0;
    for (let other = 0; other < rowCount; other++) total += cells[other];
    totals[row] = total;
    selves[row] = cells[row];
  }
}
