// For each word, its running total after each post that has it. The centroid of the posts since any
// start is a difference of two totals, so no particle has a vector to copy or to change.
import { Vector, reserve, unplaced } from '../shared/memory';

/** The words' lists, end to end. Each begins with post −1 and a total of 0. */
let posts = unplaced<i32>();
export let totals = unplaced<f64>();
let firsts = unplaced<i32>();
export let latests = unplaced<i32>();

export function layOutTotals(wordCount: i32, entries: i32): void {
  posts = reserve<i32>(<f64>entries + wordCount);
  totals = reserve<f64>(<f64>entries + wordCount);
  firsts = reserve<i32>(wordCount);
  latests = reserve<i32>(wordCount);
}

export function placeTotals(words: Vector<i32>, wordCount: i32, entries: i32): void {
  for (let at = 0; at < entries; at++) latests[words[at]] += 1;
  for (let word = 0, first = 0; word < wordCount; word++) {
    const length = latests[word] + 1;
    firsts[word] = first;
    latests[word] = first;
    posts[first] = -1;
    first += length;
  }
}

export function addToTotal(word: i32, post: i32, value: f64): void {
  const at = latests[word] + 1;
  latests[word] = at;
  posts[at] = post;
  totals[at] = totals[at - 1] + value;
}

/** The word's last entry before a post, searching back from `high` in growing steps. */
export function lastBefore(word: i32, post: i32, high: i32): i32 {
  if (posts[high] < post) return high;
  const first = firsts[word];
  let low = high - 1;
  for (let step = 4; posts[low] >= post; step <<= 2) {
    high = low;
    low = max(first, low - step);
  }
  for (let length = high - low; length > 1;) {
    const half = length >> 1;
    low = select<i32>(low + half, low, posts[low + half] < post);
    length -= half;
  }
  return low;
}
