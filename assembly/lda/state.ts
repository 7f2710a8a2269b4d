// The sampler's memory. It holds no static data, so that several instances can share it.
//
// A token lies in a row and a column: its unit and its word, whichever way round the host chose.
// With r and m its row's and its column's counts of topic k, a and b their priors, and n the topic's
// size, all without the token itself, it takes k with a weight of
//
//     (r + a)·(m + b) / (n + Vβ)
import { Vector, reserve, unplaced } from '../shared/memory';

export let topics = 0;
/** The topics, padded to whole vectors. */
export let stride = 0;

// Written by the host. Tokens are in the order in which they are sampled.
export let tokenRows = unplaced<i32>();
export let tokenColumns = unplaced<i32>();
export let tokenTopics = unplaced<u16>();
export let rowPriors = unplaced<f32>();
export let columnPriors = unplaced<f32>();
/** Vβ, alone in its vector. */
export let sizePrior = unplaced<f32>();

export let sizes = unplaced<i32>();
/** For each band of rows, `sizes` as its own moves have changed them. */
export let bandSizes = unplaced<i32>();
export let rowCounts = unplaced<i32>();

/**
 * A band's scratch arrays are this far apart: room for the topics or a batch, and a gap so that no
 * thread prefetches what another writes.
 */
export let bandStride = 0;

export function layOutState(topicCount: i32, tokens: f64, rows: f64, bands: i32): void {
  topics = topicCount;
  stride = (topics + 3) & ~3;
  bandStride = (topics + 527) & ~15;
  // Tokens are read four at a time, so those past the last must be valid too.
  tokenRows = reserve<i32>(tokens + 3);
  tokenColumns = reserve<i32>(tokens + 3);
  tokenTopics = reserve<u16>(tokens + 3);
  rowPriors = reserve<f32>(bandStride);
  columnPriors = reserve<f32>(bandStride);
  sizePrior = reserve<f32>(1);
  sizes = reserve<i32>(bandStride);
  bandSizes = reserve<i32>(bands * bandStride);
  rowCounts = reserve<i32>(rows * stride);
}

export function ofBand<T>(vector: Vector<T>, band: i32): Vector<T> {
  return vector.from(band * bandStride);
}

/** Gives a band the sizes as they stood when the last round of blocks ended. */
export function borrowSizes(band: i32): Vector<i32> {
  const own = ofBand(bandSizes, band);
  for (let k = 0; k < stride; k += 4) own.setLanes(k, sizes.lanes(k));
  return own;
}

/** Ends a round of blocks: adds up what each band moved. */
export function mergeSizes(bands: i32): void {
  for (let k = 0; k < stride; k += 4) {
    const before = sizes.lanes(k);
    let after = before;
    for (let band = 0; band < bands; band++)
      after = i32x4.add(after, i32x4.sub(ofBand(bandSizes, band).lanes(k), before));
    sizes.setLanes(k, after);
  }
}
