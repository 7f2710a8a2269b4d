// The posts that have a time, in order of time.
import { firstAtLeast, sharedArray } from '../../core/arrays';
import { forEachRow } from '../../corpus/rows';
import type { Corpus } from '../../corpus/table';

export interface Stream {
  /** The document of each post. Equal times keep the order of the file. */
  rows: Uint32Array;
  /** Ascending, in milliseconds. */
  times: Float64Array;
}

/** The first post of each group of a stream, ascending from 0. Posts of equal time are never parted. */
export type Cuts = number[];

/** The posts of a stream from `start` up to `end`. */
export interface FoundMoment {
  start: number;
  end: number;
  /** Left out by a method that only cuts. */
  importance?: number;
  /** The posts that speak of it, ascending, where the method can tell them from the rest. */
  carriers?: Uint32Array;
}

export function streamOf({ documents, tokens }: Corpus, among?: Uint32Array): Stream {
  const all = documents.times;
  const timed: number[] = [];
  forEachRow(tokens, among, (row) => Number.isNaN(all[row]) || timed.push(row));
  timed.sort((a, b) => all[a] - all[b]);
  const rows = sharedArray<Uint32Array>(Uint32Array, timed.length);
  const times = sharedArray<Float64Array>(Float64Array, timed.length);
  timed.forEach((row, post) => {
    rows[post] = row;
    times[post] = all[row];
  });
  return { rows, times };
}

/** Moves each cut back to the first post of its time, and drops those that then coincide. */
export function tidyCuts(times: Float64Array, cuts: Iterable<number>): Cuts {
  const tidy = new Set(times.length > 0 ? [0] : []);
  for (const cut of cuts) if (cut < times.length) tidy.add(firstAtLeast(times, times[cut]));
  return [...tidy].sort((a, b) => a - b);
}
