// Engines differ in the last bit of `Math.log`, and a sampler turns that into another model.

const bits = new DataView(new ArrayBuffer(8));
const LEAST_NORMAL = 2.2250738585072014e-308;
const TWO_TO_THE_54 = 18014398509481984;

/** ln x by arithmetic alone, which every engine rounds alike: x = m·2^e, and ln m = 2·artanh s. */
export function portableLog(x: number): number {
  if (!(x > 0 && x < Infinity)) return Math.log(x);
  if (x < LEAST_NORMAL) return portableLog(x * TWO_TO_THE_54) - 54 * Math.LN2;
  bits.setFloat64(0, x);
  const high = bits.getUint32(0);
  // Counted from the high word of √½, so that m lies between that and √2.
  const exponent = (high - 0x3fe6a09e) >> 20;
  bits.setUint32(0, high - (exponent << 20));
  const m = bits.getFloat64(0);
  const s = (m - 1) / (m + 1);
  const t = s * s;
  const tail = 1 / 11 + t * (1 / 13 + t * (1 / 15 + t * (1 / 17 + t * (1 / 19 + t / 21))));
  const series = t * (1 / 3 + t * (1 / 5 + t * (1 / 7 + t * (1 / 9 + t * tail))));
  return exponent * Math.LN2 + 2 * (s + s * series);
}
