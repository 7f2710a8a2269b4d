// f(n) = n·ln n and its differences, from tables where n is small.
import { Vector, reserve, unplaced } from '../shared/memory';

export const TABLE_SIZE: i32 = 1 << 16;
/** Rises of up to this many counts have a table of their own, which saves a load per cell. */
export const MAX_TABLED_RISE: i32 = 4;

export let lnTable = unplaced<f64>();
export let fTable = unplaced<f64>();
let riseTables = unplaced<f64>();

export function layOutLogs(): void {
  lnTable = reserve<f64>(TABLE_SIZE);
  fTable = reserve<f64>(TABLE_SIZE + MAX_TABLED_RISE);
  riseTables = reserve<f64>(TABLE_SIZE * MAX_TABLED_RISE);
}

export function fillLogs(): void {
  for (let n = 1; n < TABLE_SIZE + MAX_TABLED_RISE; n++) {
    const logarithm = Math.log(n);
    if (n < TABLE_SIZE) lnTable[n] = logarithm;
    fTable[n] = <f64>n * logarithm;
  }
  for (let rise = 1; rise <= MAX_TABLED_RISE; rise++) {
    const table = riseTable(rise);
    for (let n = 0; n < TABLE_SIZE; n++) table[n] = fTable[n + rise] - fTable[n];
  }
}

/** The table of f(n + rise) − f(n). */
export function riseTable(rise: i32): Vector<f64> {
  return riseTables.from((rise - 1) * TABLE_SIZE);
}

export function ln(n: u32): f64 {
  return n < <u32>TABLE_SIZE ? lnTable[n] : Math.log(<f64>n);
}

export function f(n: u32): f64 {
  return n < <u32>TABLE_SIZE ? fTable[n] : <f64>n * Math.log(<f64>n);
}

/** What pooling two cells gains: g(p,q) = f(p+q) − f(p) − f(q), zero if either is zero. */
export function g(p: u32, q: u32): f64 {
  return f(p + q) - f(p) - f(q);
}
