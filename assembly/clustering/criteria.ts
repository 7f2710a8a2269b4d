// Every criterion as a score to maximise: a sum of terms, which H1 and H2 divide by a sum of divisors.

// In the order of `CRITERIA` and `LINKAGES` in src/methods/clustering/check.ts.
export const I1 = 0;
export const I2 = 1;
export const E1 = 2;
export const G1 = 3;
export const G1P = 4;
export const H1 = 5;
export const H2 = 6;
export const SLINK = 7;
export const WSLINK = 8;
export const CLINK = 9;
export const WCLINK = 10;
export const UPGMA = 11;

/** Rows that cancel out leave rounding error, which must not be divided by. */
const VANISHED = 1e-6;

export let criterion = I2;

export function setCriterion(code: i32): void {
  criterion = code;
}

export function isRatio(): bool {
  return criterion == H1 || criterion == H2;
}

export function externalOf(size: f64, square: f64, pull: f64): f64 {
  return square > VANISHED ? (size * pull) / Math.sqrt(square) : 0;
}

export function termOf(size: f64, square: f64, pull: f64): f64 {
  if (square <= VANISHED) return 0;
  if (criterion == I2 || criterion == H2) return Math.sqrt(square);
  if (criterion == I1 || criterion == H1) return square / size;
  if (criterion == E1) return -externalOf(size, square, pull);
  return ((criterion == G1 ? -1 : -size * size) * pull) / square;
}

export function scoreOf(termSum: f64, divisorSum: f64): f64 {
  if (!isRatio()) return termSum;
  return divisorSum > VANISHED ? termSum / divisorSum : 0;
}
