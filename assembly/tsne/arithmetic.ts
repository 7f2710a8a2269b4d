// The standard exp and log need static tables, which a threaded kernel cannot have.

export function sumOfLanes(lanes: v128): f32 {
  const halves = f32x4.add(lanes, v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

/** e to the minus x, for x from 0 to 80. */
export function decay(x: v128): v128 {
  const halvings = f32x4.nearest(f32x4.mul(x, f32x4.splat(<f32>Math.LOG2E)));
  const rest = f32x4.sub(f32x4.mul(halvings, f32x4.splat(<f32>Math.LN2)), x);
  let sum = f32x4.add(f32x4.splat(1.0 / 24), f32x4.mul(rest, f32x4.splat(1.0 / 120)));
  sum = f32x4.add(f32x4.splat(1.0 / 6), f32x4.mul(rest, sum));
  sum = f32x4.add(f32x4.splat(0.5), f32x4.mul(rest, sum));
  sum = f32x4.add(f32x4.splat(1), f32x4.mul(rest, sum));
  sum = f32x4.add(f32x4.splat(1), f32x4.mul(rest, sum));
  return i32x4.sub(sum, i32x4.shl(i32x4.trunc_sat_f32x4_s(halvings), 23));
}

/** Errs by under 1e-9. */
export function logarithm(x: f64): f64 {
  const exponent = (reinterpret<i64>(x * Math.SQRT2) >> 52) - 1023;
  const near1 = reinterpret<f64>(reinterpret<i64>(x) - (exponent << 52));
  const ratio = (near1 - 1) / (near1 + 1);
  const s = ratio * ratio;
  const series = 1 + s * (1.0 / 3 + s * (1.0 / 5 + s * (1.0 / 7 + s * (1.0 / 9))));
  return <f64>exponent * Math.LN2 + 2 * ratio * series;
}
