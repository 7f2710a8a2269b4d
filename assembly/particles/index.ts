// Cuts a stream of posts into groups with a particle filter. See docs/stream-methods.md.
import { beginLayout, layoutBytes, reserve, unplaced } from '../shared/memory';
import { exponential, seedRandom, uniform } from '../shared/random';
import { Family, newFamily, release } from './families';
import { addToTotal, lastBefore, latests, layOutTotals, placeTotals, totals } from './totals';

const OPENING_COST = 0.7;
/** The share of that cost which each post pays. Paid at once, it would end a group untried. */
const INSTALMENT = 0.02;
/** How strongly resampling favours a gain in score. */
const SHARPNESS = 6.0;
/** These two keep some particles opening groups, however old the open one is. */
const MOST_INERTIA = 100.0;
const LEAST_ALPHA = 0.25;
const TIE = 1e-9;

/** Input: the posts as unit vectors. */
export let starts = unplaced<i32>();
export let words = unplaced<i32>();
export let values = unplaced<f64>();
export let weights = unplaced<f64>();
export let times = unplaced<f64>();
/** Output of `finish`: the first post of each group, the last group first. */
export let firsts = unplaced<i32>();

/** In order of their starts. */
let families = unplaced<Family>();
let familyCount = 0;
let particleCount = 0;
let wordCount = 0;
let timeScale: f64 = 0;

export function layOut(posts: i32, vocabulary: i32, entries: i32, particles: i32): f64 {
  wordCount = vocabulary;
  particleCount = particles;
  beginLayout();
  starts = reserve<i32>(posts + 1);
  words = reserve<i32>(entries);
  values = reserve<f64>(entries);
  weights = reserve<f64>(posts);
  times = reserve<f64>(posts);
  firsts = reserve<i32>(posts);
  families = reserve<Family>(2.0 * particles);
  layOutTotals(vocabulary, entries);
  return layoutBytes();
}

export function prepare(entries: i32, scale: f64, seed: f64): void {
  timeScale = scale;
  seedRandom(seed);
  placeTotals(words, wordCount, entries);
}

function openGroup(post: i32, parent: Family | null): void {
  const family = newFamily(post, parent);
  const x = uniform();
  const y = uniform();
  // The middle one of three uniform numbers is Beta(2, 2).
  const lambda = max(min(x, y), min(max(x, y), uniform()));
  family.decayRate = Math.log(lambda) / (timeScale * exponential());
  family.alpha = LEAST_ALPHA + exponential();
  family.particles = 1;
  family.youth = 1;
  family.debt = OPENING_COST;
  if (parent) {
    family.score = parent.score;
    family.gain = -parent.debt;
  }
  families[familyCount++] = family;
}

/** Sets each family's `dot`, and gives the post's cosine with a vector of ones. */
function compare(post: i32): f64 {
  let sum: f64 = 0;
  for (let at = starts[post], end = starts[post + 1]; at < end; at++) {
    const word = words[at];
    const value = values[at];
    let entry = latests[word];
    const total = totals[entry];
    for (let index = familyCount - 1; index >= 0; index--) {
      const family = families[index];
      entry = lastBefore(word, family.start, entry);
      family.dot += value * (total - totals[entry]);
    }
    addToTotal(word, post, weights[post] * value);
    sum += value;
  }
  return sum / Math.sqrt(max(1, wordCount));
}

function stayOrOpen(post: i32, plainness: f64): void {
  if (familyCount == 0) {
    for (let particle = 0; particle < particleCount; particle++) openGroup(post, null);
    return;
  }
  for (let index = 0, count = familyCount; index < count; index++) {
    const family = families[index];
    const timeShare = 0.45 + 0.45 * family.youth;
    const closeness = Math.exp(family.decayRate * (times[post] - times[family.start]));
    const cosine = family.squares > 0 ? family.dot / Math.sqrt(family.squares) : 0;
    const similarity = timeShare * closeness + (1 - timeShare) * cosine;
    const stay = min(MOST_INERTIA, family.mass) * similarity;
    const open = weights[post] * family.alpha * (timeShare + (1 - timeShare) * plainness);
    const chance = open / (stay + open);
    for (let left = family.particles; left > 0; left--) {
      if (uniform() >= chance) continue;
      family.particles--;
      openGroup(post, family);
    }
  }
}

/** Adds the post to every open group, and gives the total weight of the particles. */
function join(weight: f64): f64 {
  const ageing = weight == 1 ? 0.9 : Math.pow(0.9, weight);
  let total: f64 = 0;
  for (let index = 0; index < familyCount; index++) {
    const family = families[index];
    const before = Math.sqrt(family.agreement);
    const paid = family.debt * INSTALMENT * weight;
    family.agreement += 2 * weight * family.dot;
    family.squares += weight * (2 * family.dot + weight);
    family.mass += weight;
    family.youth *= ageing;
    family.debt -= paid;
    const gain = family.gain + Math.sqrt(family.agreement) - before - paid;
    family.score += gain;
    family.weight = family.particles * Math.exp(SHARPNESS * gain);
    family.dot = family.gain = 0;
    total += family.weight;
  }
  return total;
}

/** Systematic resampling: evenly spaced draws, which keep the families in order. */
function resample(total: f64): void {
  let reached = uniform();
  let kept = 0;
  for (let index = 0, drawn = 0; index < familyCount; index++) {
    const family = families[index];
    reached += (family.weight / total) * particleCount;
    family.particles = min(<i32>reached, particleCount) - drawn;
    drawn += family.particles;
    if (family.particles > 0) families[kept++] = family;
    else release(family);
  }
  familyCount = kept;
}

export function advance(from: i32, to: i32): void {
  for (let post = from; post < to; post++) {
    stayOrOpen(post, compare(post));
    resample(join(weights[post]));
  }
}

/** Writes the best particle's groups and gives their number. The next post starts afresh. */
export function finish(): i32 {
  let best = families[0];
  for (let index = 1; index < familyCount; index++) {
    const family = families[index];
    if (family.score - family.debt > best.score - best.debt + TIE) best = family;
  }
  let groups = 0;
  for (let family: Family | null = best; family; family = family.parent)
    firsts[groups++] = family.start;
  while (familyCount > 0) release(families[--familyCount]);
  return groups;
}
