// The stretch of time that a timeline shows.
import { firstAtLeast, lastAtMost } from '../core/arrays';

/** In milliseconds: from one time up to, but not including, another. */
export type TimeSpan = [from: number, to: number];

const SHORTEST = 10_000;
/** Fewer times than this have no bulk to speak of. */
const FEWEST = 5;
const TAIL = 0.01;

/** A span that holds the first time and the last, with a margin. */
export function around(first: number, last: number, margin = 0.01): TimeSpan {
  const room = Math.max(margin * (last - first), (6 * SHORTEST - (last - first)) / 2);
  return [first - room, last + room];
}

/** Where most of the ascending times lie: without far stragglers, or the lesser side of a long gap. */
export function bulkOf(times: Float64Array): TimeSpan {
  let [first, last] = [0, times.length - 1];
  while (last - first + 1 >= FEWEST) {
    const span = times[last] - times[first];
    const tail = Math.floor(TAIL * (last - first));
    const [low, high] = [times[first + tail], times[last - tail]];
    if (high > low && high - low < span / 2) {
      const reach = (high - low) / 4;
      first = Math.max(first, firstAtLeast(times, low - reach));
      last = Math.min(last, lastAtMost(times, high + reach));
      continue;
    }
    let after = first + 1;
    for (let at = after; at <= last; at++)
      if (times[at] - times[at - 1] > times[after] - times[after - 1]) after = at;
    const [from, to] = after - first > last - after ? [first, after - 1] : [after, last];
    if (times[after] - times[after - 1] <= 0.75 * span || times[from] === times[to]) break;
    [first, last] = [from, to];
  }
  return around(times[first], times[last]);
}

export function keptWithin([from, to]: TimeSpan, [first, last]: TimeSpan): TimeSpan {
  const length = Math.min(to - from, last - first);
  const start = Math.max(first, Math.min(last - length, from));
  return [start, start + length];
}

/** `factor` times as long, with the time at `share` of its length staying in place. */
export function zoomed([from, to]: TimeSpan, factor: number, share = 0.5): TimeSpan {
  const length = Math.max(SHORTEST, factor * (to - from));
  const start = from + share * (to - from - length);
  return [start, start + length];
}

export function panned([from, to]: TimeSpan, share: number): TimeSpan {
  return [from + share * (to - from), to + share * (to - from)];
}
