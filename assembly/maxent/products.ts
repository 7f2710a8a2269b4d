// Every length and width here is a multiple of four.
import { Vector } from '../shared/memory';

/** Single-precision sums are emptied into a double after this many terms. */
const RUN = 256;

export function laneSum(lanes: v128): f64 {
  return (
    <f64>f32x4.extract_lane(lanes, 0) +
    <f64>f32x4.extract_lane(lanes, 1) +
    (<f64>f32x4.extract_lane(lanes, 2) + <f64>f32x4.extract_lane(lanes, 3))
  );
}

function plusProduct(sum: v128, one: v128, other: v128): v128 {
  return f32x4.add(sum, f32x4.mul(one, other));
}

export function dot(one: Vector<f32>, other: Vector<f32>, length: i32): f64 {
  let total: f64 = 0;
  for (let at = 0; at < length;) {
    const end = min(length, at + RUN);
    let even = f32x4.splat(0);
    let odd = even;
    for (; at + 8 <= end; at += 8) {
      even = plusProduct(even, one.lanes(at), other.lanes(at));
      odd = plusProduct(odd, one.lanes(at + 4), other.lanes(at + 4));
    }
    for (; at < end; at += 4) even = plusProduct(even, one.lanes(at), other.lanes(at));
    total += laneSum(f32x4.add(even, odd));
  }
  return total;
}

export function addScaled(target: Vector<f32>, source: Vector<f32>, scale: f32, length: i32): void {
  const scales = f32x4.splat(scale);
  for (let at = 0; at < length; at += 4)
    target.setLanes(at, plusProduct(target.lanes(at), scales, source.lanes(at)));
}

/** target = a·one + b·other */
export function combine(
  target: Vector<f32>,
  a: f32,
  one: Vector<f32>,
  b: f32,
  other: Vector<f32>,
  length: i32,
): void {
  const first = f32x4.splat(a);
  const second = f32x4.splat(b);
  for (let at = 0; at < length; at += 4)
    target.setLanes(at, plusProduct(f32x4.mul(first, one.lanes(at)), second, other.lanes(at)));
}

/**
 * Multiplies a sparse matrix by a dense one, in their first `lanes` columns.
 * The rows of `from` and of `to` are `width` apart.
 */
export function gather(
  starts: Vector<i32>,
  indices: Vector<i32>,
  values: Vector<f32>,
  rows: i32,
  from: Vector<f32>,
  to: Vector<f32>,
  width: i32,
  lanes: i32,
): void {
  const zero = f32x4.splat(0);
  for (let row = 0; row < rows; row++) {
    const first = starts[row];
    const end = starts[row + 1];
    const target = to.from(row * width);
    let lane = 0;
    for (; lane + 16 <= lanes; lane += 16) {
      const part = from.from(lane);
      let a = zero;
      let b = zero;
      let c = zero;
      let d = zero;
      for (let at = first; at < end; at++) {
        const value = v128.load32_splat(values.addressOf(at));
        const source = part.addressOf(indices[at] * width);
        a = plusProduct(a, value, v128.load(source));
        b = plusProduct(b, value, v128.load(source, 16));
        c = plusProduct(c, value, v128.load(source, 32));
        d = plusProduct(d, value, v128.load(source, 48));
      }
      target.setLanes(lane, a);
      target.setLanes(lane + 4, b);
      target.setLanes(lane + 8, c);
      target.setLanes(lane + 12, d);
    }
    for (; lane + 8 <= lanes; lane += 8) {
      const part = from.from(lane);
      let a = zero;
      let b = zero;
      for (let at = first; at < end; at++) {
        const value = v128.load32_splat(values.addressOf(at));
        const source = part.addressOf(indices[at] * width);
        a = plusProduct(a, value, v128.load(source));
        b = plusProduct(b, value, v128.load(source, 16));
      }
      target.setLanes(lane, a);
      target.setLanes(lane + 4, b);
    }
    if (lane < lanes) {
      const part = from.from(lane);
      let a = zero;
      for (let at = first; at < end; at++)
        a = plusProduct(
          a,
          v128.load32_splat(values.addressOf(at)),
          part.lanes(indices[at] * width),
        );
      target.setLanes(lane, a);
    }
  }
}

/** Adds to each row of `to` that row of `from`, times the row's own scale, in the first `lanes`. */
export function addDiagonal(
  scales: Vector<f32>,
  rows: i32,
  from: Vector<f32>,
  to: Vector<f32>,
  width: i32,
  lanes: i32,
): void {
  for (let row = 0; row < rows; row++)
    addScaled(to.from(row * width), from.from(row * width), scales[row], lanes);
}

/** The sum of each column, times that column's scale. Summed in double precision, as terms cancel. */
export function sumColumns(
  from: Vector<f32>,
  rows: i32,
  width: i32,
  scales: Vector<f32>,
  scratch: Vector<f64>,
  sums: Vector<f32>,
): void {
  scratch.clear(width);
  for (let row = 0; row < rows; row++) {
    const source = from.from(row * width);
    for (let at = 0; at < width; at += 2) {
      const pair = f64x2.promote_low_f32x4(v128.load64_zero(source.addressOf(at)));
      scratch.setLanes(at, f64x2.add(scratch.lanes(at), pair));
    }
  }
  for (let at = 0; at < width; at++) sums[at] = <f32>scratch[at] * scales[at];
}

/** Adds `bias` to the first `lanes` of each row, and sets the rest of the row to it. */
export function addBias(
  bias: Vector<f32>,
  rows: i32,
  to: Vector<f32>,
  width: i32,
  lanes: i32,
): void {
  for (let row = 0; row < rows; row++) {
    const target = to.from(row * width);
    let at = 0;
    for (; at < lanes; at += 4) target.setLanes(at, f32x4.add(target.lanes(at), bias.lanes(at)));
    for (; at < width; at += 4) target.setLanes(at, bias.lanes(at));
  }
}

/** Adds `from` to `to`, with each column times its own scale. */
export function addColumns(
  scales: Vector<f32>,
  rows: i32,
  from: Vector<f32>,
  to: Vector<f32>,
  width: i32,
): void {
  for (let first = 0, end = rows * width; first < end; first += width) {
    for (let at = 0; at < width; at += 4)
      to.setLanes(
        first + at,
        plusProduct(to.lanes(first + at), scales.lanes(at), from.lanes(first + at)),
      );
  }
}
