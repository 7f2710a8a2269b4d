import { Vector } from '../shared/memory';
import { Floats, Lanes } from './lanes';

/** out = sparse · dense. */
export function gather(
  starts: Vector<i32>,
  indices: Vector<i32>,
  values: Floats,
  rows: i32,
  dense: Floats,
  width: i32,
  out: Floats,
): void {
  for (let row = 0; row < rows; row++) {
    const first = starts[row];
    const count = starts[row + 1] - first;
    const picks = indices.from(first);
    const scales = values.from(first);
    const target = out.from(row * width);
    let at = 0;
    for (; at + 32 <= width; at += 32)
      Strip.sum(picks, scales, count, dense.from(at), width, target.from(at), 32);
    if (width - at == 24)
      Strip.sum(picks, scales, count, dense.from(at), width, target.from(at), 24);
    if (width - at == 16)
      Strip.sum(picks, scales, count, dense.from(at), width, target.from(at), 16);
    if (width - at == 8) Strip.sum(picks, scales, count, dense.from(at), width, target.from(at), 8);
  }
}

class Strip {
  /** Sums `span` columns of the picked rows in registers. The tests of `span` fold away when inlined. */
  @inline
  static sum(
    picks: Vector<i32>,
    scales: Floats,
    count: i32,
    dense: Floats,
    width: i32,
    out: Floats,
    span: i32,
  ): void {
    let a = f32x4.splat(0),
      b = a,
      c = a,
      d = a,
      e = a,
      f = a,
      g = a,
      h = a;
    for (let at = 0; at < count; at++) {
      const scale = v128.load32_splat(scales.addressOf(at));
      const source = dense.addressOf(picks[at] * width);
      a = Lanes.plusProduct(a, scale, v128.load(source));
      b = Lanes.plusProduct(b, scale, v128.load(source, 16));
      if (span == 8) continue;
      c = Lanes.plusProduct(c, scale, v128.load(source, 32));
      d = Lanes.plusProduct(d, scale, v128.load(source, 48));
      if (span == 16) continue;
      e = Lanes.plusProduct(e, scale, v128.load(source, 64));
      f = Lanes.plusProduct(f, scale, v128.load(source, 80));
      if (span == 24) continue;
      g = Lanes.plusProduct(g, scale, v128.load(source, 96));
      h = Lanes.plusProduct(h, scale, v128.load(source, 112));
    }
    Lanes.storeEight(out, a, b);
    if (span > 8) Lanes.storeEight(out.from(8), c, d);
    if (span > 16) Lanes.storeEight(out.from(16), e, f);
    if (span > 24) Lanes.storeEight(out.from(24), g, h);
  }
}
