// The part of a token's weights that comes from its column's prior: (r + a)·b / (n + Vβ), for every
// topic. It is small and slow to add up, so each row keeps a bound on its sum.
import { Vector, reserve, unplaced } from '../shared/memory';
import { Topic, rates, slack, topicAt } from './band-topics';
import { lanesAtMost, runningSums, shiftedUp, sumOfFloats } from './draws';
import { rowPriors, tokenRows, tokenTopics, topics } from './state';

/** Each row's sum at the frozen rates. */
let rowMasses = unplaced<f64>();
/** The exact sum, after a walk that found no topic. */
export let walkedMass: f32 = 0;

export function layOutSmoothing(rows: f64): void {
  rowMasses = reserve<f64>(rows);
}

/** For a band's rows and tokens, after its rates are frozen. */
export function weighRows(firstRow: i32, endRow: i32, start: i32, end: i32): void {
  const masses = rowMasses;
  const rowOf = tokenRows;
  const topicOf = tokenTopics;
  let ofPriors: f64 = 0;
  for (let k = 0; k < topics; k++) ofPriors += topicAt(k).frozenRate * topicAt(k).rowPrior;
  for (let row = firstRow; row < endRow; row++) masses[row] = ofPriors;
  for (let token = start; token < end; token++)
    masses[rowOf[token]] += topicAt(topicOf[token]).frozenRate;
}

export function smoothingBound(row: i32): f32 {
  return <f32>rowMasses[row] * slack;
}

export function moveMass(row: i32, from: Topic, to: Topic): void {
  rowMasses[row] += <f64>to.frozenRate - <f64>from.frozenRate;
}

function weights(counts: Vector<i32>, priors: Vector<f32>, rates: Vector<f32>, k: i32): v128 {
  const factors = f32x4.add(f32x4.convert_i32x4_s(counts.lanes(k)), priors.lanes(k));
  return f32x4.mul(factors, rates.lanes(k));
}

/** Passes sixteen topics at a time, and those among which the draw falls lane by lane. */
function walk(row: Vector<i32>, draw: f32): i32 {
  let before: f32 = 0;
  for (let k = 0; k < topics; k += 16) {
    const counts = row.from(k);
    const priors = rowPriors.from(k);
    const ownRates = rates.from(k);
    const one = weights(counts, priors, ownRates, 0);
    const two = f32x4.add(one, weights(counts, priors, ownRates, 4));
    const three = f32x4.add(two, weights(counts, priors, ownRates, 8));
    const four = f32x4.add(three, weights(counts, priors, ownRates, 12));
    const after = before + sumOfFloats(four);
    if (draw < after) {
      const running = runningSums(four);
      const lane = min(lanesAtMost(running, draw - before), 3);
      const limits = f32x4.sub(f32x4.splat(draw - before), shiftedUp(running));
      const passed =
        i32x4.bitmask(f32x4.le(one, limits)) |
        (i32x4.bitmask(f32x4.le(two, limits)) << 4) |
        (i32x4.bitmask(f32x4.le(three, limits)) << 8);
      return min(k + lane + 4 * popcnt((passed >> lane) & 0x111), topics - 1);
    }
    before = after;
  }
  walkedMass = before;
  return -1;
}

/** The topic at which the weights of a token of topic `old` add up to `draw`, or −1 if they never do. */
export function smoothedTopic(row: Vector<i32>, old: i32, draw: f32): i32 {
  const own = topicAt(old);
  row[old]--;
  rates[old] = own.inverseLess * own.columnPrior;
  const topic = walk(row, draw);
  row[old]++;
  rates[old] = own.inverse * own.columnPrior;
  return topic;
}
