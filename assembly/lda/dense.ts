// For few topics: every weight is computed, and no branch depends on a draw. The host shuffles each
// block, so that neighbouring tokens seldom share counts and the processor works on several at once.
import { Vector, reserve, unplaced } from '../shared/memory';
import { fractionOf, lastLane, nextState, runningSums, shiftedUp, sumOfIntegers } from './draws';
import {
  bandStride,
  borrowSizes,
  columnPriors,
  ofBand,
  rowCounts,
  rowPriors,
  sizePrior,
  stride,
  tokenColumns,
  tokenRows,
  tokenTopics,
  topics,
} from './state';

export let columnCounts = unplaced<i32>();
/** Zeros around a 1 at `stride`. Read from `stride` − k, it has its 1 at k. */
let spike = unplaced<i32>();
/** A draw passes the topics lane by lane: 0, 4, 8 …, then 1, 5, 9 …. Padding repeats a neighbour. */
let topicsByRank = unplaced<i32>();
let bandInverses = unplaced<f32>();
let bandSums = unplaced<f32>();
/** How many tokens are sampled with one set of denominators. */
let batch = 0;

export function layOutDense(tokens: i32, columns: f64, bands: i32): void {
  // A batch is at most 1/256 of a mean topic, so a small corpus is sampled exactly.
  batch = max(1, min(1024, tokens / topics / 256));
  spike = reserve<i32>(2 * stride);
  topicsByRank = reserve<i32>(stride + 1);
  bandInverses = reserve<f32>(bands * bandStride);
  bandSums = reserve<f32>(bands * bandStride);
  columnCounts = reserve<i32>(columns * stride);
}

export function countDense(tokens: i32): void {
  spike[stride] = 1;
  const vectors = stride >> 2;
  for (let rank = 0; rank <= stride; rank++) {
    const topic = 4 * (rank % vectors) + rank / vectors;
    topicsByRank[rank] = rank < stride && topic < topics ? topic : topicsByRank[rank - 1];
  }
  for (let token = 0; token < tokens; token++)
    columnCounts[tokenColumns[token] * stride + tokenTopics[token]]++;
}

export function sampleDense(band: i32, start: i32, end: i32, state: u64): void {
  const sizes = borrowSizes(band);
  const inverses = ofBand(bandInverses, band);
  for (; start < end; start += batch) {
    const stop = min(start + batch, end);
    for (let token = start; token < stop; token++) sizes[tokenTopics[token]]--;
    for (let k = 0; k < topics; k++) inverses[k] = 1 / (<f32>sizes[k] + sizePrior[0]);
    state = sampleBatch(start, stop, inverses, ofBand(bandSums, band), state);
    for (let token = start; token < stop; token++) sizes[tokenTopics[token]]++;
  }
}

export function sampleBatch(
  start: i32,
  end: i32,
  inverses: Vector<f32>,
  sums: Vector<f32>,
  state: u64,
): u64 {
  const width = stride;
  const a = rowPriors;
  const b = columnPriors;
  for (let token = start; token < end; token++) {
    const row = rowCounts.from(tokenRows[token] * width);
    const column = columnCounts.from(tokenColumns[token] * width);
    const old = <i32>tokenTopics[token];
    const itself = spike.from(width - old);
    let sum = f32x4.splat(0);
    for (let k = 0; k < width; k += 4) {
      const own = itself.lanes(k);
      const r = f32x4.add(f32x4.convert_i32x4_s(i32x4.sub(row.lanes(k), own)), a.lanes(k));
      const m = f32x4.add(f32x4.convert_i32x4_s(i32x4.sub(column.lanes(k), own)), b.lanes(k));
      sum = f32x4.add(sum, f32x4.mul(f32x4.mul(r, inverses.lanes(k)), m));
      sums.setLanes(k, sum);
    }
    state = nextState(state);
    const running = runningSums(sum);
    const draw = f32x4.mul(lastLane(running), f32x4.splat(fractionOf(state)));
    const limits = f32x4.sub(draw, shiftedUp(running));
    let passed = i32x4.splat(0);
    for (let k = 0; k < width; k += 4) passed = i32x4.sub(passed, f32x4.le(sums.lanes(k), limits));
    const topic = topicsByRank[sumOfIntegers(passed)];
    tokenTopics[token] = <u16>topic;
    row[old]--;
    column[old]--;
    row[topic]++;
    column[topic]++;
  }
  return state;
}
