// ln n, f(n) = n·ln n and its differences, from tables. Nothing here calls out, since a call in a
// loop, however seldom taken, makes the compiler keep that loop's variables on the stack.
import { Vector } from '../shared/memory';

const TABLE_BITS: i32 = 16;
export const TABLE_SIZE: i32 = 1 << TABLE_BITS;
/** Rises of up to this many counts have a table of their own, which saves a load per cell. */
export const MAX_TABLED_RISE: i32 = 2;

// Fixed addresses become part of the instructions that read them.
const LN_TABLE = memory.data(8 * TABLE_SIZE, 16);
const F_TABLE = memory.data(8 * TABLE_SIZE, 16);
const RISE_TABLES = memory.data(8 * TABLE_SIZE * MAX_TABLED_RISE, 16);

export function fillLogs(): void {
  for (let n = 1; n < TABLE_SIZE; n++) {
    const logarithm = Math.log(n);
    changetype<Vector<f64>>(LN_TABLE)[n] = logarithm;
    fTable()[n] = <f64>n * logarithm;
  }
  for (let rise = 1; rise <= MAX_TABLED_RISE; rise++) {
    const table = riseTable(rise);
    for (let n = 0; n + rise < TABLE_SIZE; n++) table[n] = fTable()[n + rise] - fTable()[n];
  }
}

export function fTable(): Vector<f64> {
  return changetype<Vector<f64>>(F_TABLE);
}

/** The table of f(n + rise) − f(n). */
export function riseTable(rise: i32): Vector<f64> {
  return changetype<Vector<f64>>(RISE_TABLES).from((rise - 1) * TABLE_SIZE);
}

/** n = top·2^shift·(1 + r), with r below 2^−15, so three terms of ln(1 + r) are exact to a double. */
function lnBeyondTable(n: u32): f64 {
  const shift = 32 - TABLE_BITS - clz(n);
  const top = n >> shift;
  const r = <f64>(n - (top << shift)) / <f64>(top << shift);
  return load<f64>(top << 3, LN_TABLE) + (<f64>shift * Math.LN2 + r * (1 - r * (0.5 - r / 3)));
}

export function ln(n: u32): f64 {
  return n < <u32>TABLE_SIZE ? load<f64>(n << 3, LN_TABLE) : lnBeyondTable(n);
}

export function f(n: u32): f64 {
  return n < <u32>TABLE_SIZE ? load<f64>(n << 3, F_TABLE) : <f64>n * lnBeyondTable(n);
}

/** What pooling two cells gains: g(p,q) = f(p+q) − f(p) − f(q), zero if either is zero. */
export function g(p: u32, q: u32): f64 {
  return f(p + q) - f(p) - f(q);
}
