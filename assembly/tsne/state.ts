// What the threads of a t-SNE run have in common. Every instance lays it out alike.
import { beginLayout, layoutBytes, reserve, unplaced, Vector } from '../shared/memory';

/** Work is handed out in chunks of this many rows. */
export const CHUNK = 128;
/** Rows that are searched are kept in blocks: for each dimension, that of eight rows. */
export const BLOCK = 8;
export const LEAF = 16;
/** Numbers for each node of the tree, and sources that a leaf collects before it sums them. */
export const NODE = 8;
export const SOURCES = 512;

export let rows = 0;
export let width = 0;
export let wanted = 0;
export let cells = 0;

/** For each row, `wanted` pairs of a row and its squared distance, later its probability. */
export let nearest = unplaced<u64>();
/** x and y by turns, as are `pulls` and `pushes`. */
export let places = unplaced<f32>();

// The search for neighbours.
export let vectors = unplaced<f32>();
export let blocks = unplaced<f32>();
export let members = unplaced<i32>();
export let cellStarts = unplaced<i32>();
export let cellOf = unplaced<i32>();
export let centres = unplaced<f32>();
export let centreIds = unplaced<i32>();
export let queue = unplaced<i32>();

// The descent, which takes over the memory of the search.
export let edgeStarts = unplaced<i32>();
export let edgeRows = unplaced<i32>();
export let edgeWeights = unplaced<f32>();
export let marks = unplaced<i32>();
export let pulls = unplaced<f32>();
export let pushes = unplaced<f32>();
export let speeds = unplaced<f32>();
export let gains = unplaced<f32>();
export let order = unplaced<i32>();
export let leafX = unplaced<f32>();
export let leafY = unplaced<f32>();
export let leafMasses = unplaced<f32>();
export let nodes = unplaced<f32>();
export let chunkSums = unplaced<f64>();

// This thread's own.
export let probes = unplaced<u64>();
export let passes = unplaced<u8>();
export let batch = unplaced<i32>();
export let scratch = unplaced<f32>();

function reserveOwn<T>(length: i32, hand: i32, hands: i32): Vector<T> {
  const apart = (length + 127) & ~63;
  return reserve<T>(<f64>apart * hands).from(apart * hand);
}

function reserveCommon(hand: i32, hands: i32): void {
  beginLayout();
  nearest = reserve<u64>(<f64>rows * wanted);
  places = reserve<f32>(2.0 * rows + 4);
  scratch = reserveOwn<f32>(max(3 * (SOURCES + 2 * LEAF), 2 * wanted + 8), hand, hands);
}

/** This thread is number `hand` of `hands`. */
export function layOut(
  n: i32,
  columns: i32,
  count: i32,
  cellCount: i32,
  hands: i32,
  hand: i32,
): f64 {
  rows = n;
  width = columns;
  wanted = count;
  cells = cellCount;
  const padded = <f64>rows + BLOCK * cells;
  reserveCommon(hand, hands);
  vectors = reserve<f32>(<f64>rows * width);
  blocks = reserve<f32>(padded * width);
  members = reserve<i32>(padded);
  cellStarts = reserve<i32>(cells + 1);
  cellOf = reserve<i32>(rows);
  centres = reserve<f32>(<f64>(cells + BLOCK) * width);
  centreIds = reserve<i32>(cells + BLOCK);
  queue = reserve<i32>(rows);
  probes = reserveOwn<u64>(CHUNK * cells, hand, hands);
  passes = reserveOwn<u8>(CHUNK * cells, hand, hands);
  batch = reserveOwn<i32>(CHUNK + 4, hand, hands);
  const searchBytes = layoutBytes();

  reserveCommon(hand, hands);
  const edges = <f64>rows * (2 * wanted + 3);
  edgeStarts = reserve<i32>(rows + 1);
  edgeRows = reserve<i32>(edges);
  edgeWeights = reserve<f32>(edges);
  marks = reserve<i32>(rows);
  pulls = reserve<f32>(2.0 * rows + 4);
  pushes = reserve<f32>(2.0 * rows + 4);
  speeds = reserve<f32>(2.0 * rows + 4);
  gains = reserve<f32>(2.0 * rows + 4);
  order = reserve<i32>(rows);
  leafX = reserve<f32>(rows + LEAF);
  leafY = reserve<f32>(rows + LEAF);
  leafMasses = reserve<f32>(rows + LEAF);
  nodes = reserve<f32>(2.0 * NODE * (rows / LEAF + 1));
  chunkSums = reserve<f64>(rows / CHUNK + 1);
  return max(searchBytes, layoutBytes());
}
