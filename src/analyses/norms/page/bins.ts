import { nice, tickStep } from 'd3';
import type { BinSpan } from '../../../charts/histogram';

export type Brushed = BinSpan | 'missing' | undefined;

export interface Bins {
  count: number;
  edge(bin: number): number;
  /** `count` for a value that is missing. */
  of(value: number): number;
}

const BINS = 20;

/** Round bins that cover the range. The last includes its upper edge. */
export function binsOver(least: number, most: number): Bins {
  const [from, to] = least < most ? nice(least, most, BINS) : [least, least + 1];
  const step = tickStep(from, to, BINS);
  const count = Math.round((to - from) / step);
  return {
    count,
    edge: (bin) => Number((from + bin * step).toPrecision(10)),
    // 0.35 / 0.05 is a hair under 7.
    of: (value) =>
      Number.isNaN(value) ? count : Math.min(count - 1, Math.floor((value - from) / step + 1e-9)),
  };
}

export function isBrushed(value: number, bins: Bins, brushed: Brushed): boolean {
  if (!brushed) return true;
  const bin = bins.of(value);
  return brushed === 'missing' ? bin === bins.count : bin >= brushed[0] && bin < brushed[1];
}
