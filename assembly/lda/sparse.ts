import { Vector, reserve, unplaced } from '../shared/memory';
import { fractionOf, lanesAtMost, nextState, runningSums, shiftedUp, sumOfFloats } from './draws';
import { listCounts, listLengths, listStarts, listTopics } from './lists';
import {
  bandStride,
  bandSizes,
  borrowSizes,
  columnPriors,
  ofBand,
  rowCounts,
  rowPriors,
  sizePrior,
  sizes,
  stride,
  tokenColumns,
  tokenRows,
  tokenTopics,
  topics,
} from './state';

@final
@unmanaged
class Topic {
  inverse: f32;
  inverseLess: f32;
  prior: f32;
  slot: i32;
  size: i32;
  frozenSize: f32;
  frozenRate: f32;
  columnPrior: f32;
}

let bandTopics = unplaced<u8>();
let bandRates = unplaced<f32>();
let bandWeights = unplaced<f32>();
let bandPriors = unplaced<f32>();
let bandSums = unplaced<f32>();
let rowMasses = unplaced<f64>();

export function layOutSparse(rows: f64, bands: i32): void {
  bandTopics = reserve<u8>(bands * bandStride * 32);
  bandRates = reserve<f32>(bands * bandStride);
  bandWeights = reserve<f32>(bands * bandStride);
  bandPriors = reserve<f32>(bands * bandStride);
  bandSums = reserve<f32>(bands * bandStride);
  rowMasses = reserve<f64>(rows);
}

function topicAt(table: usize, k: i32): Topic {
  return changetype<Topic>(table + ((<usize>k) << 5));
}

export function freeze(band: i32, firstRow: i32, endRow: i32, start: i32, end: i32): void {
  const table = bandTopics.addressOf(band * bandStride * 32);
  let base: f64 = 0;
  for (let k = 0; k < topics; k++) {
    const topic = topicAt(table, k);
    topic.prior = rowPriors[k];
    topic.columnPrior = columnPriors[k];
    topic.frozenSize = <f32>max(sizes[k] - 1, 0) + sizePrior[0];
    topic.frozenRate = topic.columnPrior / topic.frozenSize;
    base += topic.frozenRate * topic.prior;
  }
  const masses = rowMasses;
  const rowOf = tokenRows;
  const topicOf = tokenTopics;
  for (let row = firstRow; row < endRow; row++) masses[row] = base;
  for (let token = start; token < end; token++)
    masses[rowOf[token]] += topicAt(table, topicOf[token]).frozenRate;
}

function gather(row: Vector<i32>, listed: Vector<i32>): v128 {
  let lanes = v128.load32_zero(row.addressOf(listed[0]));
  lanes = v128.load32_lane(row.addressOf(load<i32>(listed.addressOf(0), 4)), lanes, 1);
  lanes = v128.load32_lane(row.addressOf(load<i32>(listed.addressOf(0), 8)), lanes, 2);
  return v128.load32_lane(row.addressOf(load<i32>(listed.addressOf(0), 12)), lanes, 3);
}

function smooth(row: Vector<i32>, rates: Vector<f32>, k: i32): v128 {
  return f32x4.mul(
    f32x4.add(f32x4.convert_i32x4_s(row.lanes(k)), rowPriors.lanes(k)),
    rates.lanes(k),
  );
}

let walked: f32 = 0;
function walk(row: Vector<i32>, rates: Vector<f32>, draw: f32): i32 {
  let before: f32 = 0;
  for (let k = 0; k < topics; k += 16) {
    const a = smooth(row, rates, k);
    const b = smooth(row, rates, k + 4);
    const c = smooth(row, rates, k + 8);
    const d = smooth(row, rates, k + 12);
    const ab = f32x4.add(a, b);
    const abc = f32x4.add(ab, c);
    const abcd = f32x4.add(abc, d);
    const after = before + sumOfFloats(abcd);
    if (draw < after) {
      const running = runningSums(abcd);
      const limits = f32x4.sub(f32x4.splat(draw - before), shiftedUp(running));
      const lane = min(lanesAtMost(running, draw - before), 3);
      const bits =
        i32x4.bitmask(f32x4.le(a, limits)) |
        (i32x4.bitmask(f32x4.le(ab, limits)) << 4) |
        (i32x4.bitmask(f32x4.le(abc, limits)) << 8);
      return min(k + lane + 4 * popcnt((bits >> lane) & 0x111), topics - 1);
    }
    before = after;
  }
  walked = before;
  return -1;
}

function search(sums: Vector<f32>, length: i32, sum: v128, draw: f32): i32 {
  const running = runningSums(sum);
  const lane = lanesAtMost(running, draw);
  const limits = f32x4.sub(f32x4.splat(draw), shiftedUp(running));
  let slot = lane;
  for (let at = 4; at < length; at += 4)
    slot += ((i32x4.bitmask(f32x4.le(sums.lanes(at - 4), limits)) >> lane) & 1) << 2;
  return slot;
}

export let nStay = 0;
export let nSmooth = 0;
export let nReject = 0;
export let nLen = 0;
export let nSeg = 0;
export function sampleSparse(band: i32, token: i32, end: i32, state: u64): void {
  const table = bandTopics.addressOf(band * bandStride * 32);
  const rates = ofBand(bandRates, band);
  const weights = ofBand(bandWeights, band);
  const priors = ofBand(bandPriors, band);
  const sums = ofBand(bandSums, band);
  const vBeta = sizePrior[0];
  let slack: f32 = 0;
  for (let k = 0; k < topics; k++) {
    const topic = topicAt(table, k);
    topic.size = sizes[k];
    topic.inverse = 1 / (<f32>topic.size + vBeta);
    topic.inverseLess = 1 / (<f32>max(topic.size - 1, 0) + vBeta);
    rates[k] = topic.inverse * topic.columnPrior;
    slack = max(slack, topic.inverseLess * topic.frozenSize);
  }
  const rowOf = tokenRows;
  const columnOf = tokenColumns;
  const topicOf = tokenTopics;
  const masses = rowMasses;
  const allRows = rowCounts;
  const width = stride;
  while (token < end) {
    const column = columnOf[token];
    const listed = listTopics.from(listStarts[column]);
    const counts = listCounts.from(listStarts[column]);
    let length = listLengths[column];
    //S nSeg++;
    for (let slot = 0; slot < length; slot += 4) {
      const t0 = topicAt(table, listed[slot]);
      const t1 = topicAt(table, listed[slot + 1]);
      const t2 = topicAt(table, listed[slot + 2]);
      const t3 = topicAt(table, listed[slot + 3]);
      const v0 = v128.load(changetype<usize>(t0));
      const v1 = v128.load(changetype<usize>(t1));
      const v2 = v128.load(changetype<usize>(t2));
      const v3 = v128.load(changetype<usize>(t3));
      t0.slot = slot;
      t1.slot = slot + 1;
      t2.slot = slot + 2;
      t3.slot = slot + 3;
      const inv = v128.shuffle<f32>(
        v128.shuffle<f32>(v0, v1, 0, 4, 1, 5),
        v128.shuffle<f32>(v2, v3, 0, 4, 1, 5),
        0,
        1,
        4,
        5,
      );
      const pri = v128.shuffle<f32>(
        v128.shuffle<f32>(v0, v1, 2, 6, 3, 7),
        v128.shuffle<f32>(v2, v3, 2, 6, 3, 7),
        0,
        1,
        4,
        5,
      );
      weights.setLanes(slot, f32x4.mul(inv, f32x4.convert_i32x4_s(counts.lanes(slot))));
      priors.setLanes(slot, pri);
    }
    do {
      const rowNumber = rowOf[token];
      const row = allRows.from(rowNumber * width);
      const old = <i32>topicOf[token];
      const from = topicAt(table, old);
      const olds = i32x4.splat(old);
      let sum = f32x4.splat(0);
      let at = 0;
      //S nLen += (length + 3) >> 2;
      do {
        const factors = f32x4.add(
          f32x4.convert_i32x4_s(gather(row, listed.from(at))),
          priors.lanes(at),
        );
        const others = v128.andnot(weights.lanes(at), i32x4.eq(listed.lanes(at), olds));
        sum = f32x4.add(sum, f32x4.mul(factors, others));
        sums.setLanes(at, sum);
        at += 4;
      } while (at < length);
      const stay =
        <f32>(counts[from.slot] - 1) * from.inverseLess * (<f32>(row[old] - 1) + from.prior);
      const bound = <f32>masses[rowNumber] * slack;
      const moving = sumOfFloats(sum);
      state = nextState(state);
      let draw = fractionOf(state) * (stay + bound + moving) - stay;
      if (draw < 0) {
        //S nStay++;
        continue;
      }
      let topic = -1;
      if (draw >= moving) {
        //S nSmooth++;
        row[old]--;
        rates[old] = from.inverseLess * from.columnPrior;
        topic = walk(row, rates, draw - moving);
        if (topic < 0) {
          //S nReject++;
          state = nextState(state);
          draw = fractionOf(state) * (stay + walked + moving) - stay;
          if (draw >= moving) topic = walk(row, rates, draw - moving);
          if (topic < 0 && (draw < 0 || draw >= moving)) topic = old;
        }
        row[old]++;
        rates[old] = from.inverse * from.columnPrior;
      }
      let slot: i32;
      if (topic < 0) {
        slot = search(sums, length, sum, draw);
        if (slot >= length) continue;
        topic = listed[slot];
      } else {
        slot = topicAt(table, topic).slot;
        if (slot >= length || listed[slot] != topic) slot = -1;
      }
      if (topic == old) continue;
      const to = topicAt(table, topic);
      topicOf[token] = <u16>topic;
      row[old]--;
      row[topic]++;
      masses[rowNumber] += <f64>to.frozenRate - <f64>from.frozenRate;

      const fromInverse = from.inverseLess;
      from.inverse = fromInverse;
      from.size--;
      from.inverseLess = 1 / (<f32>max(from.size - 1, 0) + vBeta);
      rates[old] = fromInverse * from.columnPrior;
      if (from.inverseLess * from.frozenSize > slack) slack = from.inverseLess * from.frozenSize;
      to.inverseLess = to.inverse;
      to.size++;
      const toInverse: f32 = 1 / (<f32>to.size + vBeta);
      to.inverse = toInverse;
      rates[topic] = toInverse * to.columnPrior;

      const oldSlot = from.slot;
      const left = counts[oldSlot] - 1;
      counts[oldSlot] = left;
      weights[oldSlot] = <f32>left * fromInverse;
      if (slot < 0) {
        slot = left == 0 ? oldSlot : length++;
        if (left != 0 && (slot & 3) == 0) weights.setLanes(slot, f32x4.splat(0));
        listed[slot] = topic;
        priors[slot] = to.prior;
        to.slot = slot;
        counts[slot] = 1;
        weights[slot] = toInverse;
        continue;
      }
      counts[slot]++;
      weights[slot] = <f32>counts[slot] * toInverse;
      if (left == 0) {
        length--;
        topicAt(table, listed[length]).slot = oldSlot;
        listed[oldSlot] = listed[length];
        counts[oldSlot] = counts[length];
        weights[oldSlot] = weights[length];
        priors[oldSlot] = priors[length];
        listed[length] = topics;
        counts[length] = 0;
        weights[length] = 0;
      }
    } while (++token < end && columnOf[token] == column);
    listLengths[column] = length;
  }
  const own = ofBand(bandSizes, band);
  for (let k = 0; k < topics; k++) own[k] = topicAt(table, k).size;
}
