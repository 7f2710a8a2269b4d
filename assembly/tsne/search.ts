// Neighbours by Euclidean distance. Rows are filed in cells, and each searches the cells nearest it.
import { Vector } from '../shared/memory';
import { keyOf, replaceGreatest, sortHeap, VACANT, vacate, valueOf } from './heap';
import {
  batch,
  BLOCK,
  blocks,
  cellOf,
  cells,
  cellStarts,
  centreIds,
  centres,
  CHUNK,
  members,
  nearest,
  passes,
  probes,
  queue,
  rows,
  scratch,
  vectors,
  wanted,
  width,
} from './state';

/** The closest cells are searched first, so that few rows of the others enter a heap. */
const CLOSEST_CELLS = 4;
const UNPROBED: u8 = 0;
const EARLY: u8 = 1;
const LATE: u8 = 2;

/** Where the first dimension of a row lies among blocks. */
function slotOf(at: i32): i32 {
  return (at & ~(BLOCK - 1)) * width + (at & (BLOCK - 1));
}

/** Row -1 is padding. */
function putRow(target: Vector<f32>, at: i32, row: i32): void {
  const slot = target.from(slotOf(at));
  for (let column = 0; column < width; column++)
    slot[column * BLOCK] = row < 0 ? <f32>Infinity : vectors[row * width + column];
}

/** The first rows of the queue become the centres. */
export function seedCentres(): void {
  for (let cell = 0; cell < ((cells + BLOCK - 1) & ~(BLOCK - 1)); cell++) {
    centreIds[cell] = cell;
    putRow(centres, cell, cell < cells ? queue[cell] : -1);
  }
}

/** Files each row in its cell, moves the centres to the means, and queues the rows cell by cell. */
export function fileRows(): void {
  cellStarts.clear(cells + 1);
  for (let row = 0; row < rows; row++) cellStarts[cellOf[row]]++;
  let end = 0;
  for (let cell = 0; cell <= cells; cell++) {
    const filled = end + cellStarts[cell];
    cellStarts[cell] = filled;
    for (end = filled; end % BLOCK != 0; end++) members[end] = -1;
  }
  for (let row = rows - 1; row >= 0; row--) {
    const at = cellStarts[cellOf[row]] - 1;
    cellStarts[cellOf[row]] = at;
    members[at] = row;
  }
  for (let cell = 0, queued = 0; cell < cells; cell++) {
    const centre = centres.from(slotOf(cell));
    for (let at = cellStarts[cell], seen: f32 = 0; at < cellStarts[cell + 1]; at++) {
      const row = members[at];
      putRow(blocks, at, row);
      if (row < 0) continue;
      queue[queued++] = row;
      const share: f32 = 1 / ++seen;
      for (let column = 0; column < width; column++)
        centre[column * BLOCK] += share * (vectors[row * width + column] - centre[column * BLOCK]);
    }
  }
}

function admit(heap: Vector<u64>, size: i32, ids: Vector<i32>, own: i32, lanes: i32): void {
  for (; lanes != 0; lanes &= lanes - 1) {
    const lane = ctz(lanes);
    const key = keyOf(ids[lane], scratch[lane]);
    if (key < heap[0] && ids[lane] != own) replaceGreatest(heap, size, key);
  }
}

/** Offers eight rows, or centres, to the query at this place in the queue. */
function offer(query: i32, ids: Vector<i32>, probeCount: i32, low: v128, high: v128): void {
  if (query < 0) return;
  const row = queue[query];
  const heap = probeCount ? probes.from((query % CHUNK) * probeCount) : nearest.from(row * wanted);
  const worst = f32x4.splat(valueOf(heap[0]));
  const lanes = i32x4.bitmask(f32x4.le(low, worst)) | (i32x4.bitmask(f32x4.le(high, worst)) << 4);
  if (lanes == 0) return;
  scratch.setLanes(0, low);
  scratch.setLanes(4, high);
  admit(heap, probeCount ? probeCount : wanted, ids, probeCount ? -1 : row, lanes);
}

function plusSquare(sum: v128, a: v128, b: v128): v128 {
  const gap = f32x4.sub(a, b);
  return f32x4.add(sum, f32x4.mul(gap, gap));
}

function vectorOf(query: i32): usize {
  return vectors.addressOf(queue[max(query, 0)] * width);
}

/** Compares the queries of `batch`, four at a time, with centres if `probeCount`, else with rows. */
function scan(queries: i32, start: i32, end: i32, probeCount: i32): void {
  const source = probeCount ? centres : blocks;
  const ids = probeCount ? centreIds : members;
  const bytes = (<usize>width) << 2;
  batch.setLanes(queries, i32x4.splat(-1));
  for (let at = 0; at < queries; at += 4) {
    const own0 = vectorOf(batch[at]), own1 = vectorOf(batch[at + 1]); // prettier-ignore
    const own2 = vectorOf(batch[at + 2]), own3 = vectorOf(batch[at + 3]); // prettier-ignore
    for (let block = start; block < end; block += BLOCK) {
      const zero = f32x4.splat(0);
      let low0 = zero, low1 = zero, low2 = zero, low3 = zero; // prettier-ignore
      let high0 = zero, high1 = zero, high2 = zero, high3 = zero; // prettier-ignore
      let other = source.addressOf(block * width);
      for (let offset: usize = 0; offset < bytes; offset += 4, other += BLOCK << 2) {
        const low = v128.load(other);
        const high = v128.load(other, 16);
        let value = v128.load32_splat(own0 + offset);
        low0 = plusSquare(low0, value, low);
        high0 = plusSquare(high0, value, high);
        value = v128.load32_splat(own1 + offset);
        low1 = plusSquare(low1, value, low);
        high1 = plusSquare(high1, value, high);
        value = v128.load32_splat(own2 + offset);
        low2 = plusSquare(low2, value, low);
        high2 = plusSquare(high2, value, high);
        value = v128.load32_splat(own3 + offset);
        low3 = plusSquare(low3, value, low);
        high3 = plusSquare(high3, value, high);
      }
      offer(batch[at], ids.from(block), probeCount, low0, high0);
      offer(batch[at + 1], ids.from(block), probeCount, low1, high1);
      offer(batch[at + 2], ids.from(block), probeCount, low2, high2);
      offer(batch[at + 3], ids.from(block), probeCount, low3, high3);
    }
  }
}

function findCells(start: i32, end: i32, probeCount: i32): void {
  vacate(probes, (end - start) * probeCount);
  for (let query = start; query < end; query++) batch[query - start] = query;
  scan(end - start, 0, cells, probeCount);
}

export function assignCells(start: i32, end: i32): void {
  findCells(start, end, 1);
  for (let query = start; query < end; query++) cellOf[queue[query]] = <i32>probes[query - start];
}

function searchPass(start: i32, end: i32, pass: u8): void {
  for (let cell = 0; cell < cells; cell++) {
    let queries = 0;
    for (let query = start; query < end; query++) {
      if (passes[cell * CHUNK + query - start] != pass) continue;
      if (pass != UNPROBED || nearest[queue[query] * wanted] == VACANT) batch[queries++] = query;
    }
    scan(queries, cellStarts[cell], cellStarts[cell + 1], 0);
  }
}

/** Searches for a chunk of the queue. Further cells are tried only for a row that has too few. */
export function findNeighbours(start: i32, end: i32, probeCount: i32): void {
  findCells(start, end, probeCount);
  passes.clear(CHUNK * cells);
  for (let query = start; query < end; query++) {
    const closest = probes.from((query - start) * probeCount);
    sortHeap(closest, probeCount);
    for (let rank = 0; rank < probeCount; rank++)
      passes[<i32>closest[rank] * CHUNK + query - start] = rank < CLOSEST_CELLS ? EARLY : LATE;
    vacate(nearest.from(queue[query] * wanted), wanted);
  }
  searchPass(start, end, EARLY);
  searchPass(start, end, LATE);
  searchPass(start, end, UNPROBED);
  for (let query = start; query < end; query++)
    sortHeap(nearest.from(queue[query] * wanted), wanted);
}
