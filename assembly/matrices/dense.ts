import { Vector } from '../shared/memory';
import { Floats, Lanes, addRow, dotRows } from './lanes';

/** Rows that are worked on together, so that they stay in the cache. Scratch holds this many. */
const BLOCK = 32;

export function addScaled(target: Floats, source: Floats, scale: f32, length: i32): void {
  addRow(target, source, scale, length);
}

export function dot(left: Floats, right: Floats, rows: i32, width: i32): f64 {
  let sum = 0.0;
  for (let row = 0; row < rows; row++)
    sum += dotRows(left.from(row * width), right.from(row * width), width);
  return sum;
}

/** out = left · right, in tiles of 4 by 8. An upper triangular `right` halves the work. */
export function multiply(
  left: Floats,
  rows: i32,
  inner: i32,
  right: Floats,
  width: i32,
  out: Floats,
  isUpper: bool,
): void {
  for (let column = 0; column < width; column += 8) {
    const depth = isUpper ? column + 8 : inner;
    for (let row = 0; row < rows; row += 4) {
      let a = f32x4.splat(0),
        b = a,
        c = a,
        d = a,
        e = a,
        f = a,
        g = a,
        h = a;
      const step = (<usize>inner) << 2;
      let source = right.addressOf(column);
      const end = left.addressOf(row * inner + depth);
      for (let at = left.addressOf(row * inner); at < end; at += 4) {
        const low = v128.load(source);
        const high = v128.load(source, 16);
        source += (<usize>width) << 2;
        let scale = v128.load32_splat(at);
        a = Lanes.plusProduct(a, scale, low);
        b = Lanes.plusProduct(b, scale, high);
        scale = v128.load32_splat(at + step);
        c = Lanes.plusProduct(c, scale, low);
        d = Lanes.plusProduct(d, scale, high);
        scale = v128.load32_splat(at + 2 * step);
        e = Lanes.plusProduct(e, scale, low);
        f = Lanes.plusProduct(f, scale, high);
        scale = v128.load32_splat(at + 3 * step);
        g = Lanes.plusProduct(g, scale, low);
        h = Lanes.plusProduct(h, scale, high);
      }
      const target = out.from(row * width + column);
      Lanes.storeEight(target, a, b);
      Lanes.storeEight(target.from(width), c, d);
      Lanes.storeEight(target.from(2 * width), e, f);
      Lanes.storeEight(target.from(3 * width), g, h);
    }
  }
}

/** matrix = matrix · square. */
export function transform(
  matrix: Floats,
  rows: i32,
  width: i32,
  square: Floats,
  isUpper: bool,
  scratch: Floats,
): void {
  for (let first = 0; first < rows; first += BLOCK) {
    const count = min(BLOCK, rows - first);
    const block = matrix.from(first * width);
    multiply(block, count, width, square, width, scratch, isUpper);
    memory.copy(block.addressOf(0), scratch.addressOf(0), (<usize>(count * width)) << 2);
  }
}

/** The lower triangle of matrixᵀ · matrix, in double precision since it squares the condition. */
export function gram(
  matrix: Floats,
  rows: i32,
  width: i32,
  out: Vector<f64>,
  scratch: Vector<f64>,
): void {
  out.clear(width * width);
  for (let first = 0; first < rows; first += BLOCK) {
    const length = min(BLOCK, rows - first) * width;
    const block = matrix.from(first * width);
    for (let at = 0; at < length; at += 2)
      scratch.setLanes(at, f64x2.promote_low_f32x4(v128.load64_zero(block.addressOf(at))));
    for (let row = 0; row < width; row += 4) {
      for (let column = 0; column <= row; column += 4)
        addTile(
          scratch.from(row),
          scratch.from(column),
          length,
          width,
          out.from(row * width + column),
        );
    }
  }
}

function plusDoubles(sum: v128, left: v128, right: v128): v128 {
  return f64x2.add(sum, f64x2.mul(left, right));
}

function addFour(out: Vector<f64>, low: v128, high: v128): void {
  out.setLanes(0, f64x2.add(out.lanes(0), low));
  out.setLanes(2, f64x2.add(out.lanes(2), high));
}

function addTile(
  left: Vector<f64>,
  right: Vector<f64>,
  length: i32,
  width: i32,
  out: Vector<f64>,
): void {
  let a = f64x2.splat(0),
    b = a,
    c = a,
    d = a,
    e = a,
    f = a,
    g = a,
    h = a;
  for (let at = 0; at < length; at += width) {
    const low = v128.load(right.addressOf(at));
    const high = v128.load(right.addressOf(at), 16);
    const scales = left.addressOf(at);
    let scale = v128.load64_splat(scales);
    a = plusDoubles(a, scale, low);
    b = plusDoubles(b, scale, high);
    scale = v128.load64_splat(scales, 8);
    c = plusDoubles(c, scale, low);
    d = plusDoubles(d, scale, high);
    scale = v128.load64_splat(scales, 16);
    e = plusDoubles(e, scale, low);
    f = plusDoubles(f, scale, high);
    scale = v128.load64_splat(scales, 24);
    g = plusDoubles(g, scale, low);
    h = plusDoubles(h, scale, high);
  }
  addFour(out, a, b);
  addFour(out.from(width), c, d);
  addFour(out.from(2 * width), e, f);
  addFour(out.from(3 * width), g, h);
}
