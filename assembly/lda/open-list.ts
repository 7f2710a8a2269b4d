// The list of the column being sampled, with what its tokens share worked out once, slot by slot.
import { Vector, reserve, unplaced } from '../shared/memory';
import { Topic, topicAt } from './band-topics';
import { gather, lanesAtMost, runningSums, shiftedUp } from './draws';
import { listCounts, listLengths, listStarts, listTopics } from './lists';
import { bandStride, ofBand, topics } from './state';

let bandWeights = unplaced<f32>();
let bandPriors = unplaced<f32>();
let bandSums = unplaced<f32>();

let length = 0;
let listed = unplaced<i32>();
let counts = unplaced<i32>();
/** m / (n + Vβ), and 0 in the free slots of the last vector. */
let weights = unplaced<f32>();
/** a. */
let priors = unplaced<f32>();
/** Each lane's running sum, for the token last weighed. */
let sums = unplaced<f32>();

export function layOutOpenList(bands: i32): void {
  bandWeights = reserve<f32>(bands * bandStride);
  bandPriors = reserve<f32>(bands * bandStride);
  bandSums = reserve<f32>(bands * bandStride);
}

export function borrowScratch(band: i32): void {
  weights = ofBand(bandWeights, band);
  priors = ofBand(bandPriors, band);
  sums = ofBand(bandSums, band);
}

/** Tells a listed topic its slot. Returns its first four fields. */
function enter(slot: i32): v128 {
  const topic = topicAt(listed[slot]);
  const fields = v128.load(changetype<usize>(topic));
  topic.slot = slot;
  return fields;
}

export function openList(column: i32): void {
  length = listLengths[column];
  listed = listTopics.from(listStarts[column]);
  counts = listCounts.from(listStarts[column]);
  for (let slot = 0; slot < length; slot += 4) {
    // Two inverses, then two priors.
    const low = v128.shuffle<f32>(enter(slot), enter(slot + 1), 0, 4, 2, 6);
    const high = v128.shuffle<f32>(enter(slot + 2), enter(slot + 3), 0, 4, 2, 6);
    const inverses = v128.shuffle<f32>(low, high, 0, 1, 4, 5);
    weights.setLanes(slot, f32x4.mul(inverses, f32x4.convert_i32x4_s(counts.lanes(slot))));
    priors.setLanes(slot, v128.shuffle<f32>(low, high, 2, 3, 6, 7));
  }
}

export function closeList(column: i32): void {
  listLengths[column] = length;
}

export function listedCount(topic: Topic): i32 {
  return counts[topic.slot];
}

/** (r + a)·m / (n + Vβ) for the listed topics but `old`, added up in four lanes. */
export function weighOthers(row: Vector<i32>, old: i32): v128 {
  const olds = i32x4.splat(old);
  let sum = f32x4.splat(0);
  let slot = 0;
  do {
    const four = listed.from(slot);
    const inRow = gather(
      row.from(four[0]),
      row.from(four[1]),
      row.from(four[2]),
      row.from(four[3]),
    );
    const factors = f32x4.add(f32x4.convert_i32x4_s(inRow), priors.lanes(slot));
    const others = v128.andnot(weights.lanes(slot), i32x4.eq(four.lanes(0), olds));
    sum = f32x4.add(sum, f32x4.mul(factors, others));
    sums.setLanes(slot, sum);
  } while ((slot += 4) < length);
  return sum;
}

/** The topic at which those weights add up to `draw`; `old` if rounding carries it past the end. */
export function listedTopic(sum: v128, draw: f32, old: i32): i32 {
  const running = runningSums(sum);
  const lane = lanesAtMost(running, draw);
  const limits = f32x4.sub(f32x4.splat(draw), shiftedUp(running));
  let slot = lane;
  for (let at = 4; at < length; at += 4)
    slot += ((i32x4.bitmask(f32x4.le(sums.lanes(at - 4), limits)) >> lane) & 1) << 2;
  return slot < length ? listed[slot] : old;
}

/** Takes a token from a topic that has already shrunk. The last slot fills any gap. */
export function unlist(topic: Topic): void {
  const slot = topic.slot;
  const left = counts[slot] - 1;
  counts[slot] = left;
  weights[slot] = <f32>left * topic.inverse;
  if (left > 0) return;
  const last = --length;
  topicAt(listed[last]).slot = slot;
  listed[slot] = listed[last];
  counts[slot] = counts[last];
  weights[slot] = weights[last];
  priors[slot] = priors[last];
  listed[last] = topics;
  counts[last] = 0;
  weights[last] = 0;
}

/** Gives a token to a topic that has already grown. */
export function enlist(topic: Topic, k: i32): void {
  let slot = topic.slot;
  if (slot >= length || listed[slot] != k) {
    slot = topic.slot = length++;
    if (slot % 4 == 0) weights.setLanes(slot, f32x4.splat(0));
    listed[slot] = k;
    priors[slot] = topic.rowPrior;
  }
  const count = counts[slot] + 1;
  counts[slot] = count;
  weights[slot] = <f32>count * topic.inverse;
}
