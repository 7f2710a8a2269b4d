// Components that are distributions over words, integrated over a symmetric Dirichlet prior.
import { logGamma } from '../shared/log-gamma';
import { reserve, unplaced } from '../shared/memory';
import { candidates, rowCount, scores, slotCount } from './state';

/** Counts from here up are too rare to be worth a table. */
const TABULATED = 1 << 16;

/** Input: the rows, as compressed sparse rows of counts. */
export let starts = unplaced<i32>();
export let words = unplaced<i32>();
export let repeats = unplaced<i32>();

let wordCount = 0;
let beta: f64 = 0;
let lengths = unplaced<f64>();
/** By word, and then by slot. */
let counts = unplaced<i32>();
let totals = unplaced<f64>();
/** For each count n: ln(β + n), and ln Γ(β + n) − ln Γ(β). */
let logs = unplaced<f64>();
let risings = unplaced<f64>();

export function layOutWords(vocabulary: i32, entries: i32): void {
  wordCount = vocabulary;
  starts = reserve<i32>(rowCount + 1);
  words = reserve<i32>(entries);
  repeats = reserve<i32>(entries);
  lengths = reserve<f64>(rowCount);
  counts = reserve<i32>(<f64>vocabulary * slotCount);
  totals = reserve<f64>(slotCount);
  logs = reserve<f64>(TABULATED);
  risings = reserve<f64>(TABULATED);
}

export function setWordPrior(pseudoCount: f64): void {
  beta = pseudoCount;
  for (let count = 0; count < TABULATED; count++) {
    logs[count] = Math.log(beta + count);
    risings[count] = count == 0 ? 0 : risings[count - 1] + logs[count - 1];
  }
  for (let row = 0; row < rowCount; row++) {
    lengths[row] = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) lengths[row] += repeats[at];
  }
}

function rising(count: i32): f64 {
  return count < TABULATED ? risings[count] : logGamma(beta + count) - logGamma(beta);
}

export function clearWords(slot: i32): void {
  if (totals[slot] == 0) return;
  for (let word = 0; word < wordCount; word++) counts[word * slotCount + slot] = 0;
  totals[slot] = 0;
}

/** `sign` is 1 to add the row, and −1 to take it out. */
export function countWords(row: i32, slot: i32, sign: i32): void {
  const ofSlot = counts.from(slot);
  for (let at = starts[row], end = starts[row + 1]; at < end; at++)
    ofSlot[words[at] * slotCount] += sign * repeats[at];
  totals[slot] += sign * lengths[row];
}

export function scoreWords(row: i32, count: i32): void {
  const first = starts[row];
  const end = starts[row + 1];
  const stride = slotCount;
  for (let index = 0; index < count; index++) {
    const ofSlot = counts.from(candidates[index]);
    const mass = beta * wordCount + totals[candidates[index]];
    let score = logGamma(mass) - logGamma(mass + lengths[row]);
    for (let at = first; at < end; at++) {
      const seen = ofSlot[words[at] * stride];
      const times = repeats[at];
      score += times == 1 && seen < TABULATED ? logs[seen] : rising(seen + times) - rising(seen);
    }
    scores[index] = score;
  }
}

export function evidenceOfWords(slot: i32, other: i32): f64 {
  const mass = beta * wordCount;
  let evidence = logGamma(mass) - logGamma(mass + totals[slot] + totals[other]);
  for (let at = 0, end = wordCount * slotCount; at < end; at += slotCount)
    evidence += rising(counts[at + slot] + counts[at + other]);
  return evidence;
}
