// How often each count occurs for each topic: all that the likelihood and the priors' estimates need.
import { Vector, reserve, unplaced } from '../shared/memory';
import { listCounts, listTopics } from './lists';
import { stride } from './state';

export const TALLIED = 64;

/** A row of `stride` for each count below `TALLIED`. The row for 0 means nothing. */
export let tallies = unplaced<i32>();
/** The larger counts, each after its topic. */
export let largeCounts = unplaced<i32>();
let larges = 0;

export function layOutTallies(tokens: i32): void {
  tallies = reserve<i32>(TALLIED * stride + 1);
  largeCounts = reserve<i32>(2 * (tokens / TALLIED));
}

function beginTally(): void {
  tallies.clear(TALLIED * stride);
  larges = 0;
}

function tally(topic: i32, count: i32): void {
  if (count < TALLIED) {
    tallies[count * stride + topic]++;
    return;
  }
  largeCounts[larges++] = topic;
  largeCounts[larges++] = count;
}

/** Returns the length of `largeCounts`. */
export function tallyTable(table: Vector<i32>, rows: i32): i32 {
  beginTally();
  for (let row = 0; row < rows; row++) {
    const counts = table.from(row * stride);
    // Most counts are zero, so those that are not are first marked in a word.
    for (let first = 0; first < stride; first += 64) {
      let zeros: u64 = 0;
      const width = min(64, stride - first);
      for (let k = 0; k < width; k += 4)
        zeros |= (<u64>i32x4.bitmask(i32x4.eq(counts.lanes(first + k), i32x4.splat(0)))) << k;
      for (let used = ~zeros & (u64.MAX_VALUE >> (64 - width)); used; used &= used - 1) {
        const topic = first + <i32>ctz(used);
        tally(topic, counts[topic]);
      }
    }
  }
  return larges;
}

export function tallyLists(starts: Vector<i32>, lengths: Vector<i32>, columns: i32): i32 {
  beginTally();
  for (let column = 0; column < columns; column++) {
    for (let slot = starts[column], end = slot + lengths[column]; slot < end; slot++)
      tally(listTopics[slot], listCounts[slot]);
  }
  return larges;
}
