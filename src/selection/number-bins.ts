// Bins that suit a column of numbers.
import { range, tickStep } from 'd3-array';
import { withCommas } from '../core/wording';
import type { Range, RangeBins } from './types';

const NUMBER_BINS = 30;

function numberText(value: number): string {
  // Four digits are left plain, as they may be a year.
  return Number.isInteger(value) && Math.abs(value) >= 10_000 && Math.abs(value) < 1e21
    ? withCommas(value)
    : String(value);
}

/** Equal bins; or for counts with a long tail, bins that grow 1, 2, 5, 10. */
export function numberBins([first, last]: Range, whole: boolean, longTail: boolean): RangeBins {
  let edges: number[];
  if (longTail) {
    const rounds = [
      0,
      ...range(0, 20).flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power)),
      Number.MAX_VALUE,
    ];
    edges = rounds.slice(
      rounds.findLastIndex((edge) => edge <= first),
      rounds.findIndex((edge) => edge > last) + 1,
    );
  } else {
    // Never finer than a double can count in.
    const finest = Math.max(
      whole ? 1 : 0,
      10 ** Math.ceil(Math.log10(Math.max(-first, last)) - 12),
    );
    const step = Math.max(tickStep(first, last, NUMBER_BINS) || 1, finest);
    const edgeAt = (index: number): number => Number((index * step).toPrecision(15));
    let index = Math.floor(first / step) + 1;
    while (edgeAt(index) > first) index--;
    for (edges = [edgeAt(index)]; edges[edges.length - 1] <= last;) edges.push(edgeAt(++index));
  }
  const edgeLabels = edges.map(numberText);
  const every = longTail ? 3 : edges.length > 25 ? 10 : edges.length > 6 ? 5 : 1;
  // The axis is labelled at powers of ten, or at round multiples of the bin.
  const isRound = (edge: number): boolean =>
    longTail
      ? String(edge).startsWith('1')
      : Math.round(edge / (edges[1] - edges[0])) % every === 0;
  const phase = Math.max(0, edges.findIndex(isRound));
  const ticks = range(phase, edges.length, every).map((at) => ({ at, label: edgeLabels[at] }));
  return { kind: 'range', edges, edgeLabels, ticks, unit: longTail ? 'widening bins' : '' };
}
