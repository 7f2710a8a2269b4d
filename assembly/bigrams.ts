// Counts the pairs of neighbours in a sequence, by a counting sort on the rarer word of each pair.
// Row w of the table lists w's partners among words 0…w: 2v for "w v" and 2v+1 for "v w".
// The host passes the sequence through a window twice: to size the rows, then to fill them.
import { beginLayout, layoutBytes, reserve, unplaced } from './shared/memory';

/** Input: symbols, and each symbol's word number. Pairs with a negative number are not counted. */
export let symbolWindow = unplaced<i32>();
export let wordOfSymbol = unplaced<i32>();

export let starts = unplaced<i32>();
export let partners = unplaced<i32>();
export let counts = unplaced<i32>();

let cursors = unplaced<i32>();
let tallies = unplaced<i32>();
let words = 0;
let lastWord = -1;

export function layOut(windowLength: i32, symbols: i32, wordCount: i32, maxPairs: f64): f64 {
  words = wordCount;
  beginLayout();
  symbolWindow = reserve<i32>(windowLength);
  wordOfSymbol = reserve<i32>(symbols);
  starts = reserve<i32>(words + 1);
  cursors = reserve<i32>(words);
  tallies = reserve<i32>(2.0 * words);
  partners = reserve<i32>(maxPairs);
  counts = reserve<i32>(maxPairs);
  return layoutBytes();
}

export function sizeRows(length: i32): void {
  let previous = lastWord;
  for (let i = 0; i < length; i++) {
    const word = wordOfSymbol[symbolWindow[i]];
    if ((previous | word) >= 0) cursors[max(previous, word)] += 1;
    previous = word;
  }
  lastWord = previous;
}

export function placeRows(): void {
  for (let word = 0, start = 0; word < words; word++) {
    const size = cursors[word];
    cursors[word] = start;
    start += size;
  }
  lastWord = -1;
}

export function fillRows(length: i32): void {
  let previous = lastWord;
  for (let i = 0; i < length; i++) {
    const word = wordOfSymbol[symbolWindow[i]];
    if ((previous | word) >= 0) {
      const row = max(previous, word);
      const at = cursors[row];
      cursors[row] = at + 1;
      partners[at] = (min(previous, word) << 1) | i32(previous < word);
    }
    previous = word;
  }
  lastWord = previous;
}

/** Folds the repeats in one row, in place. Rows must be taken in order. */
export function tallyRow(word: i32): void {
  let written = starts[word];
  for (let read = word ? cursors[word - 1] : 0, end = cursors[word]; read < end; read++) {
    const partner = partners[read];
    const tally = tallies[partner];
    tallies[partner] = tally + 1;
    partners[written] = partner;
    written += i32(tally == 0);
  }
  for (let at = starts[word]; at < written; at++) {
    counts[at] = tallies[partners[at]];
    tallies[partners[at]] = 0;
  }
  starts[word + 1] = written;
}
