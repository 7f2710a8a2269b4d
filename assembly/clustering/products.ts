// One dense row times several, so that it is loaded once for all of them.
import { Floats, Lanes, dotRows } from '../matrices/lanes';

/** `out` is written, and `others` read, up to the next multiple of 4. */
export function dotEach(row: Floats, others: Floats, count: i32, width: i32, out: Floats): void {
  if (count <= 2) {
    for (let other = 0; other < count; other++)
      out[other] = dotRows(row, others.from(other * width), width);
    return;
  }
  const step = (<usize>width) << 2;
  const end = row.addressOf(width);
  for (let first = 0; first < count; first += 4) {
    let a = f32x4.splat(0),
      b = a,
      c = a,
      d = a;
    let other = others.addressOf(first * width);
    for (let at = row.addressOf(0); at < end; at += 32, other += 32) {
      const low = v128.load(at);
      const high = v128.load(at, 16);
      a = f32x4.add(a, Eight.products(low, high, other));
      b = f32x4.add(b, Eight.products(low, high, other + step));
      c = f32x4.add(c, Eight.products(low, high, other + 2 * step));
      d = f32x4.add(d, Eight.products(low, high, other + 3 * step));
    }
    out.setLanes(first, Eight.folded(Eight.folded(a, b), Eight.folded(c, d)));
  }
}

class Eight {
  @inline
  static products(low: v128, high: v128, other: usize): v128 {
    return Lanes.plusProduct(f32x4.mul(low, v128.load(other)), high, v128.load(other, 16));
  }

  /** The sums of neighbouring lanes. */
  @inline
  static folded(left: v128, right: v128): v128 {
    return f32x4.add(
      v128.shuffle<f32>(left, right, 0, 2, 4, 6),
      v128.shuffle<f32>(left, right, 1, 3, 5, 7),
    );
  }
}
