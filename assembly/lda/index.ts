// Collapsed Gibbs sampling for LDA, a block at a time. Rows and columns are each cut into bands. In
// round t, row band i meets column band i + t, so the blocks of a round share only the topics' sizes.
import { beginLayout, layoutBytes, reserve, unplaced } from '../shared/memory';
import { closeTopics, layOutTopics, openTopics } from './band-topics';
import {
  columnCounts,
  countDense,
  fetchColumns,
  fillFactors,
  layOutDense,
  sampleDense,
} from './dense';
import { firstState } from './draws';
import { fillLists, layOutLists, listLengths, listStarts, sortLists } from './lists';
import { borrowScratch, layOutOpenList } from './open-list';
import { layOutSmoothing, weighRows } from './smoothing';
import { sampleSparse } from './sparse';
import {
  bandSizes,
  layOutState,
  mergeSizes,
  rowCounts,
  sizes,
  stride,
  tokenRows,
  tokenTopics,
} from './state';
import { layOutTallies, tallyLists, tallyTable } from './tallies';

export { listStarts } from './lists';
export {
  columnPriors,
  rowPriors,
  sizePrior,
  sizes,
  stride,
  tokenColumns,
  tokenRows,
  tokenTopics,
} from './state';
export { TALLIED, largeCounts, tallies } from './tallies';

// Written by the host: where each band and each block starts, and then where the last one ends.
export let rowBandStarts = unplaced<i32>();
export let columnBandStarts = unplaced<i32>();
/** By row band, then by column band. */
export let blockStarts = unplaced<i32>();

let tokens = 0;
let rows = 0;
let columns = 0;
let bands = 0;
let isSparse = false;

/** Returns the bytes of memory that the job needs. With no `listSlots`, it takes the dense path. */
export function layOut(
  topics: i32,
  tokenCount: i32,
  rowCount: i32,
  columnCount: i32,
  bandCount: i32,
  listSlots: f64,
): f64 {
  tokens = tokenCount;
  rows = rowCount;
  columns = columnCount;
  bands = bandCount;
  isSparse = listSlots > 0;
  beginLayout();
  rowBandStarts = reserve<i32>(bands + 1);
  columnBandStarts = reserve<i32>(bands + 1);
  blockStarts = reserve<i32>(bands * bands + 1);
  layOutState(topics, tokens, rows, bands);
  if (isSparse) {
    layOutLists(columns, listSlots);
    layOutTopics(bands);
    layOutOpenList(bands);
    layOutSmoothing(rows);
  } else layOutDense(tokens, rows, columns, bands);
  layOutTallies(tokens);
  return layoutBytes();
}

/** Builds the counts from the assignments, once. */
export function count(): void {
  for (let token = 0; token < tokens; token++) {
    rowCounts[tokenRows[token] * stride + tokenTopics[token]]++;
    sizes[tokenTopics[token]]++;
  }
  if (isSparse) fillLists(tokens, columns, bandSizes);
  else countDense(tokens);
}

/** Called after `count`, whenever the host has written the priors. */
export function applyPriors(): void {
  if (!isSparse) fillFactors(rows, columns);
}

/** Any thread may take any block of a round: each has a random stream of its own. */
export function sampleBlock(seed: f64, iteration: i32, round: i32, band: i32): void {
  const columnBand = (band + round) % bands;
  const block = band * bands + columnBand;
  const start = blockStarts[block];
  const end = blockStarts[block + 1];
  const firstColumn = columnBandStarts[columnBand];
  const endColumn = columnBandStarts[columnBand + 1];
  const state = firstState(seed, iteration * bands * bands + block);
  if (!isSparse) {
    if (end - start > endColumn - firstColumn) fetchColumns(firstColumn, endColumn);
    return sampleDense(band, start, end, state);
  }
  openTopics(band, round == 0);
  borrowScratch(band);
  if (round == 0) {
    sortLists(firstColumn, endColumn);
    const bandEnd = blockStarts[(band + 1) * bands];
    weighRows(rowBandStarts[band], rowBandStarts[band + 1], blockStarts[band * bands], bandEnd);
  }
  sampleSparse(start, end, state);
  closeTopics(band);
}

export function endRound(): void {
  mergeSizes(bands);
}

export function tallyRows(): i32 {
  return tallyTable(rowCounts, rows);
}

export function tallyColumns(): i32 {
  return isSparse
    ? tallyLists(listStarts, listLengths, columns)
    : tallyTable(columnCounts, columns);
}
