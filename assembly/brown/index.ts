// Generalised Brown clustering. Words, numbered by falling frequency, enter an active set one at a
// time; whenever it is over its size, the pair that loses the least mutual information merges.
import { beginLayout, layoutBytes, reserve, unplaced } from '../shared/memory';
import { indexOf } from '../shared/search';
import {
  adoptRow,
  findCheaperPair,
  foundLoss,
  foundX,
  foundY,
  layOutBounds,
  setBound,
} from './bounds';
import {
  emptySlot,
  layOutClusters,
  lnSizes,
  nameCluster,
  names,
  sizes,
  uniteNames,
} from './clusters';
import { layOutGains } from './gains';
import { layOutLinks } from './links';
import { f, fillLogs, ln } from './logs';
import { LossRow, computeLosses, layOutLosses, lossRowAt, sumGains } from './losses';
import {
  findCheapestTabled,
  layOutTable,
  poolContexts,
  retabulate,
  sumUnitedGains,
  tabledLoss,
  tabledX,
  tabledY,
  tabulateLosses,
} from './loss-table';
import { absorb, insert, remove } from './matrix';
import { Profile, layOutProfiles, profileAt } from './profile';

// Input, written by the host: word counts and the bigram table of `assembly/bigrams.ts`.
export let wordCounts = unplaced<u32>();
export let bigramStarts = unplaced<i32>();
export let bigramPartners = unplaced<i32>();
export let bigramCounts = unplaced<u32>();

// Output, one entry for each merge, in nats times bigrams.
export let keptWords = unplaced<i32>();
export let mergedWords = unplaced<i32>();
export let mergeLosses = unplaced<f64>();
export let informationLeft = unplaced<f64>();

let words = 0;
let active = 0;
let stride = 0;
let entered = 0;
let merges = 0;
let freeSlot = 0;
/** ln(T² / (T−1)): turns ln(n / (c·c′)) into pointwise mutual information. */
let lnScale: f64 = 0;
let information: f64 = 0;

let newcomer = changetype<Profile>(0);
let newcomerRow = changetype<LossRow>(0);
let resident = changetype<Profile>(0);
let residentRow = changetype<LossRow>(0);

/** Returns the bytes of memory that the job needs. */
export function layOut(wordCount: i32, activeSize: i32, bigrams: i32): f64 {
  words = wordCount;
  active = activeSize;
  const slots = active + 1;
  // An odd number of cache lines, so that a column does not crowd into a few cache sets.
  stride = (((slots + 7) >> 3) | 1) << 3;
  beginLayout();
  wordCounts = reserve<u32>(words);
  bigramStarts = reserve<i32>(words + 1);
  bigramPartners = reserve<i32>(bigrams);
  bigramCounts = reserve<u32>(bigrams);
  keptWords = reserve<i32>(words);
  mergedWords = reserve<i32>(words);
  mergeLosses = reserve<f64>(words);
  informationLeft = reserve<f64>(words);
  layOutClusters(stride, words);
  layOutProfiles(stride);
  layOutLosses(stride);
  layOutBounds(stride);
  layOutTable(slots, stride);
  layOutGains(slots, stride);
  layOutLinks(slots, stride);
  return layoutBytes();
}

export function start(tokens: f64): void {
  lnScale = Math.log((tokens * tokens) / (tokens - 1));
  fillLogs();
  for (let slot = 0; slot < stride; slot++) {
    emptySlot(slot);
    setBound(slot, NaN);
  }
  newcomer = profileAt(0);
  resident = profileAt(1);
  newcomerRow = lossRowAt(0);
  residentRow = lossRowAt(1);
}

/** Takes up to `steps` steps. A whole run has one for each word, then `active` − 1 more. */
export function advance(steps: i32): void {
  for (; steps > 0 && merges < words - 1; steps--) {
    if (entered < words) enterWord(entered++);
    else growTree();
  }
}

function enterWord(word: i32): void {
  const first = bigramStarts[word];
  const length = bigramStarts[word + 1] - first;
  newcomer.loadWord(
    word,
    wordCounts[word],
    bigramPartners.from(first),
    bigramCounts.from(first),
    length,
  );
  information += informationOf(newcomer);
  sumGains(newcomer, newcomerRow.gains);

  if (word < active) {
    settleNewcomer(word);
    setBound(freeSlot++, -Infinity);
    return;
  }

  computeLosses(newcomerRow, newcomer, freeSlot);
  const least = newcomerRow.least;
  const nearest = indexOf(newcomerRow.losses, least);
  // The word's arrival can only raise other losses. If none beats it now, it never needs a slot.
  if (!findCheaperPair(least, resident, residentRow)) {
    merge(nearest, newcomer, word, least);
    return;
  }
  settleNewcomer(word);
  adoptRow(freeSlot, newcomerRow);
  if (findCheaperPair(least, resident, residentRow)) mergeSlots(foundX, foundY, foundLoss);
  else mergeSlots(nearest, freeSlot, least);
}

/** The terms n·ln(n·T² / ((T−1)·c·c′)) that a word's bigrams add to the mutual information. */
function informationOf(word: Profile): f64 {
  const lnSize = ln(word.size);
  let sum = f(word.loop) + <f64>word.loop * (lnScale - 2 * lnSize);
  for (let i = 0; i < word.length; i++) {
    const context = word.contexts[i];
    const count = word.counts[context];
    sum += f(count) + <f64>count * (lnScale - lnSize - lnSizes[context >> 1]);
  }
  return sum;
}

function settleNewcomer(word: i32): void {
  insert(freeSlot, newcomer, newcomerRow.gains);
  nameCluster(freeSlot, word);
  noteResize(freeSlot);
}

/** A merge after the last word has entered. */
function growTree(): void {
  if (merges == words - active) tabulateLosses(resident, residentRow);
  findCheapestTabled();
  const host = largerOf(tabledX, tabledY);
  const guest = tabledX + tabledY - host;
  resident.loadCluster(host);
  newcomer.loadCluster(guest);
  sumUnitedGains(host, resident, guest, newcomer, residentRow);
  poolContexts(resident, newcomer);
  mergeSlots(host, guest, tabledLoss);
  resident.loadCluster(host);
  computeLosses(residentRow, resident, host);
  retabulate(host, guest, residentRow.losses);
}

function largerOf(x: i32, y: i32): i32 {
  return sizes[x] >= sizes[y] ? x : y;
}

/** Moves the rarer cluster, which has the fewer neighbours to update. */
function mergeSlots(x: i32, y: i32, loss: f64): void {
  const host = largerOf(x, y);
  freeSlot = x + y - host;
  resident.loadCluster(freeSlot);
  remove(freeSlot);
  merge(host, resident, names[freeSlot], loss);
}

function merge(host: i32, guest: Profile, guestName: i32, roundedLoss: f64): void {
  // Rounding can leave a loss of nothing just below zero.
  const loss = max(roundedLoss, 0);
  information -= loss;
  keptWords[merges] = min(names[host], guestName);
  mergedWords[merges] = max(names[host], guestName);
  mergeLosses[merges] = loss;
  informationLeft[merges] = information;
  merges++;
  absorb(host, guest, loss);
  uniteNames(host, guestName);
  noteResize(host);
}

function noteResize(slot: i32): void {
  newcomerRow.noteResize(slot);
  residentRow.noteResize(slot);
}
