// xoshiro128**: for a seed and a stream, the same numbers as `Random` in src/numeric/random.ts.

const GOLDEN: u32 = 0x9e3779b9;

let a: u32 = 0;
let b: u32 = 0;
let c: u32 = 0;
let d: u32 = 0;

function scramble(value: u32): u32 {
  const once = (value ^ (value >>> 16)) * 0x85ebca6b;
  const twice = (once ^ (once >>> 13)) * 0xc2b2ae35;
  return twice ^ (twice >>> 16);
}

/** The seed is a whole number from 0 to 2⁵³. */
export function seedRandom(seed: f64, stream: u32 = 0): void {
  const whole = <u64>seed;
  let mixed = scramble(scramble(<u32>whole) + scramble(<u32>(whole >>> 32) + 1));
  mixed = scramble(mixed ^ scramble(stream + GOLDEN));
  a = scramble((mixed += GOLDEN));
  b = scramble((mixed += GOLDEN));
  c = scramble((mixed += GOLDEN));
  d = scramble(mixed + GOLDEN);
}

export function randomBits(): u32 {
  const result = rotl<u32>(b * 5, 7) * 9;
  const shifted = b << 9;
  c ^= a;
  d ^= b;
  b ^= c;
  a ^= d;
  c ^= shifted;
  d = rotl<u32>(d, 11);
  return result;
}

/** Strictly between 0 and 1, so that its logarithm is finite. */
export function uniform(): f64 {
  return (<f64>randomBits() + 0.5) / 4294967296.0;
}

/** Gamma(1, 1). */
export function exponential(): f64 {
  return -Math.log(uniform());
}
