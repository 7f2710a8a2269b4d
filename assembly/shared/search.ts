import { Vector } from './memory';

/** The least value that is not NaN, in whole blocks of 8. Four minima hide the latency of each. */
export function leastOf(values: Vector<f64>, length: i32): f64 {
  let a = f64x2.splat(Infinity);
  let b = a;
  let c = a;
  let d = a;
  for (let y = 0; y < length; y += 8) {
    const block = values.from(y);
    a = f64x2.pmin(a, block.lanes(0));
    b = f64x2.pmin(b, block.lanes(2));
    c = f64x2.pmin(c, block.lanes(4));
    d = f64x2.pmin(d, block.lanes(6));
  }
  const least = f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d));
  return min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1));
}

/** The first index of a value that is known to be present. */
export function indexOf(values: Vector<f64>, value: f64): i32 {
  const wanted = f64x2.splat(value);
  let y = 0;
  while (!v128.any_true(f64x2.eq(values.lanes(y), wanted))) y += 2;
  return values[y] == value ? y : y + 1;
}
