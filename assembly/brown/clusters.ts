// The active clusters. Each lives in a slot and is named after its commonest word.
import { reserve, unplaced } from '../shared/memory';
import { ln } from './logs';

/** c(x): the cluster's tokens. */
export let sizes = unplaced<u32>();
/** ln c(x). */
export let lnSizes = unplaced<f64>();
/** m(x) = Σ_y n(x,y) + n(y,x). An empty slot has NaN, which no comparison selects. */
export let masses = unplaced<f64>();
/** n(x,x). */
export let loops = unplaced<u32>();
export let names = unplaced<i32>();

/** Union-find over words: a parent word, or ~slot for a word that names a cluster. */
let parents = unplaced<i32>();

export function layOutClusters(stride: i32, words: i32): void {
  sizes = reserve<u32>(stride);
  lnSizes = reserve<f64>(stride);
  masses = reserve<f64>(stride);
  loops = reserve<u32>(stride);
  names = reserve<i32>(stride);
  parents = reserve<i32>(words);
}

export function emptySlot(slot: i32): void {
  resize(slot, 0);
  masses[slot] = NaN;
  loops[slot] = 0;
}

export function resize(slot: i32, size: u32): void {
  sizes[slot] = size;
  lnSizes[slot] = ln(size);
}

export function nameCluster(slot: i32, word: i32): void {
  names[slot] = word;
  parents[word] = ~slot;
}

/** Puts the cluster named `word` into the one in `slot`; the commoner name survives. */
export function uniteNames(slot: i32, word: i32): void {
  const kept = min(word, names[slot]);
  parents[max(word, names[slot])] = kept;
  nameCluster(slot, kept);
}

export function slotOfWord(word: i32): i32 {
  let root = word;
  while (parents[root] >= 0) root = parents[root];
  if (root != word) parents[word] = root;
  return ~parents[root];
}
