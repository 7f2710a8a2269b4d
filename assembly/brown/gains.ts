// G(x,y) = Σ_z g(n(x,z), n(y,z)) + g(n(z,x), n(z,y)): what x and y gain from their shared contexts.
// It is held as W[x][y] + W[y][x], so that every update is a walk along one row.
import { Vector, reserve, unplaced } from '../shared/memory';
import { Link, ceilings, lengths, linkAt } from './links';
import { MAX_TABLED_RISE, TABLE_SIZE, f, fTable, riseTable } from './logs';

let slots = 0;
let stride = 0;
let halves = unplaced<f64>();

export function layOutGains(slotCount: i32, rowStride: i32): void {
  slots = slotCount;
  stride = rowStride;
  halves = reserve<f64>(<f64>slots * stride);
}

export function rowOf(x: i32): Vector<f64> {
  return halves.from(x * stride);
}

/** Writes G(x,y) for every y. */
export function readGains(x: i32, gains: Vector<f64>): void {
  const row = rowOf(x);
  const column = halves.from(x);
  for (let y = 0, at = 0, end = slots, step = stride; y < end; y++, at += step) {
    gains[y] = row[y] + column[at];
  }
}

/** Sets G(x,y) for every y. */
export function writeGains(x: i32, gains: Vector<f64>): void {
  const row = rowOf(x);
  const column = halves.from(x);
  for (let y = 0, at = 0, end = slots, step = stride; y < end; y++, at += step) {
    column[at] = 0;
    row[y] = gains[y];
  }
}

function addTo(row: Vector<f64>, link: Link, amount: f64): void {
  const cell = changetype<usize>(row) + link.offset;
  store<f64>(cell, load<f64>(cell) + amount);
}

function addRise(row: Vector<f64>, link: Link, rise: Vector<f64>, own: f64): void {
  addTo(row, link, rise[link.count] - own);
}

function addDifference(
  row: Vector<f64>,
  link: Link,
  fAfter: Vector<f64>,
  fBefore: Vector<f64>,
  own: f64,
): void {
  const count = link.count;
  addTo(row, link, fAfter[count] - fBefore[count] - own);
}

/** A count in the context that `list` describes has changed: see `sweepFirst`. */
export function sweep(row: Vector<f64>, list: i32, before: u32, after: u32): void {
  sweepFirst(lengths[list], row, list, before, after);
}

/**
 * For each of the first `length` links (y, q) of the list:
 *   row[y] += g(after, q) − g(before, q) = f(after+q) − f(before+q) − (f(after) − f(before))
 * Most of the kernel's time is spent here, hence the unrolled loops.
 */
export function sweepFirst(
  length: i32,
  row: Vector<f64>,
  list: i32,
  before: u32,
  after: u32,
): void {
  let link = linkAt(list, 0);
  const end = link.plus(length);
  const endOfFours = link.plus(length & ~3);
  const own = f(after) - f(before);

  if (max(before, after) + ceilings[list] < <u32>TABLE_SIZE) {
    if (after - before <= <u32>MAX_TABLED_RISE) {
      const rise = riseTable(after - before).from(before);
      for (; link != endOfFours; link = link.plus(4)) {
        addRise(row, link, rise, own);
        addRise(row, link.plus(1), rise, own);
        addRise(row, link.plus(2), rise, own);
        addRise(row, link.plus(3), rise, own);
      }
    } else {
      const fAfter = fTable().from(after);
      const fBefore = fTable().from(before);
      for (; link != endOfFours; link = link.plus(4)) {
        addDifference(row, link, fAfter, fBefore, own);
        addDifference(row, link.plus(1), fAfter, fBefore, own);
        addDifference(row, link.plus(2), fAfter, fBefore, own);
        addDifference(row, link.plus(3), fAfter, fBefore, own);
      }
    }
  }
  for (; link != end; link = link.plus(1)) {
    addTo(row, link, f(after + link.count) - f(before + link.count) - own);
  }
}
