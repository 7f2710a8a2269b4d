import { Vector } from '../shared/memory';

export type Floats = Vector<f32>;

// A class, since the compiler warns of exported functions that take lanes.
export class Lanes {
  /** sum + left · right, in two roundings: a fused one would differ between processors. */
  @inline
  static plusProduct(sum: v128, left: v128, right: v128): v128 {
    return f32x4.add(sum, f32x4.mul(left, right));
  }

  @inline
  static storeEight(out: Floats, low: v128, high: v128): void {
    out.setLanes(0, low);
    out.setLanes(4, high);
  }
}

/** target += scale · source. */
export function addRow(target: Floats, source: Floats, scale: f32, width: i32): void {
  const scales = f32x4.splat(scale);
  for (let at = 0; at < width; at += 8) {
    target.setLanes(at, Lanes.plusProduct(target.lanes(at), scales, source.lanes(at)));
    target.setLanes(at + 4, Lanes.plusProduct(target.lanes(at + 4), scales, source.lanes(at + 4)));
  }
}

export function dotRows(left: Floats, right: Floats, width: i32): f32 {
  let low = f32x4.splat(0);
  let high = low;
  for (let at = 0; at < width; at += 8) {
    low = Lanes.plusProduct(low, left.lanes(at), right.lanes(at));
    high = Lanes.plusProduct(high, left.lanes(at + 4), right.lanes(at + 4));
  }
  const four = f32x4.add(low, high);
  const two = f32x4.add(four, v128.shuffle<f32>(four, four, 2, 3, 0, 1));
  return f32x4.extract_lane(two, 0) + f32x4.extract_lane(two, 1);
}
