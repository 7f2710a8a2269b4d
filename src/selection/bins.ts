// Bins that suit a column's span.
import { range, tickStep } from 'd3-array';
import {
  type TimeInterval,
  utcDay,
  utcHour,
  utcMinute,
  utcMonday,
  utcMonth,
  utcSecond,
  utcYear,
} from 'd3-time';
import { counted, withCommas } from '../core/wording';
import type { Zone } from '../core/zones';
import type { Range, RangeBins } from './types';

const MOST_TIME_BINS = 130;
const NUMBER_BINS = 30;
/** The chart leaves out those that would overlap. */
const MOST_TICKS = 12;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

interface TimeStep {
  interval: TimeInterval;
  milliseconds: number;
  name: string;
  /** How much of an ISO time tells two of its edges apart. */
  digits: number;
}

function steps(
  unit: TimeInterval & { every(n: number): TimeInterval | null },
  name: string,
  seconds: number,
  digits: number,
  counts: number[],
): TimeStep[] {
  return counts.map((count) => ({
    interval: unit.every(count) ?? unit,
    milliseconds: 1000 * seconds * count,
    name: count === 1 ? name : counted(count, name),
    digits,
  }));
}

const DAY = 86_400;
const TIME_STEPS = [
  ...steps(utcSecond, 'second', 1, 19, [1, 5, 15, 30]),
  ...steps(utcMinute, 'minute', 60, 16, [1, 2, 5, 15, 30]),
  ...steps(utcHour, 'hour', 3600, 16, [1, 3, 6, 12]),
  ...steps(utcDay, 'day', DAY, 10, [1]),
  ...steps(utcMonday, 'week', 7 * DAY, 10, [1]),
  ...steps(utcMonth, 'month', 30 * DAY, 7, [1, 3]),
  ...steps(utcYear, 'year', 365 * DAY, 4, [1, 2, 5, 10, 20, 50, 100, 1000, 10_000]),
];

function stepFor(span: number, most: number, least = 0): TimeStep {
  const fits = ({ milliseconds }: TimeStep): boolean =>
    milliseconds >= least && span / milliseconds <= most;
  return TIME_STEPS.find(fits) ?? TIME_STEPS[TIME_STEPS.length - 1];
}

function wallText(wall: number, digits: number): string {
  const iso = new Date(wall).toISOString();
  // Years beyond 0–9999 have a sign and six digits.
  return iso.slice(0, digits + iso.length - 24).replace('T', ' ');
}

function tickLabel(wall: number, { digits }: TimeStep): string {
  const [day, clock = '00:00'] = wallText(wall, digits).split(' ');
  if (digits < 10) return day;
  const date = new Date(wall);
  return clock === '00:00' ? `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}` : clock;
}

/** Times given only to the year or the day would leave most finer bins empty. */
export function timeGrain(times: Float64Array, zone: Zone): number {
  let grain = TIME_STEPS.filter(({ name }) => ['day', 'month', 'year'].includes(name));
  for (let i = 0; i < times.length && grain.length > 0; i++) {
    if (Number.isNaN(times[i]) || times[i] === times[i - 1]) continue;
    const wall = zone.toWall(times[i]);
    grain = grain.filter(({ interval }) => interval.floor(new Date(wall)).getTime() === wall);
  }
  return grain.at(-1)?.milliseconds ?? 0;
}

function edgesOf([first, last]: Range, zone: Zone, step: TimeStep): number[] {
  const start = step.interval.floor(new Date(zone.toWall(first)));
  let edges = [zone.toInstant(start.getTime())];
  if (step.milliseconds <= 3_600_000) {
    // Counted in real time, so that an hour which the clocks repeat has bins of its own.
    edges = [first - (zone.toWall(first) - start.getTime())];
    while (edges[edges.length - 1] <= last) edges.push(edges[edges.length - 1] + step.milliseconds);
  }
  for (let wall = start; edges[edges.length - 1] <= last;) {
    wall = step.interval.offset(wall, 1);
    const edge = zone.toInstant(wall.getTime());
    if (edge > edges[edges.length - 1]) edges.push(edge);
  }
  return edges;
}

/** The zone's round times that cut a range into about `most` parts or fewer, and what a part is. */
export function roundTimes(
  range: Range,
  zone: Zone,
  most: number,
  grain = 0,
): { edges: number[]; unit: string; labelOf: (edge: number) => string } {
  const step = stepFor(range[1] - range[0], most, grain);
  const labelOf = (edge: number): string => tickLabel(zone.toWall(edge), step);
  return { edges: edgesOf(range, zone, step), unit: step.name, labelOf };
}

/** Bins that start on the zone's round times, from `first` to `last` inclusive. */
export function timeBins(
  [first, last]: Range,
  zone: Zone,
  zoneName: string,
  grain: number,
  documents = Infinity,
): RangeBins {
  // Few documents in many bins would show only noise.
  const step = stepFor(
    last - first,
    Math.max(30, Math.min(MOST_TIME_BINS, 0.45 * documents)),
    grain,
  );
  const edges = edgesOf([first, last], zone, step);
  const walls = edges.map((edge) => zone.toWall(edge));
  const tick = stepFor(walls[walls.length - 1] - walls[0], MOST_TICKS, step.milliseconds);
  const ticks = walls.flatMap((wall, at) => {
    const round = tick.interval.floor(new Date(wall)).getTime();
    return (at === 0 ? round === wall : round > walls[at - 1])
      ? [{ at, label: tickLabel(round, tick) }]
      : [];
  });
  // What the ticks leave unsaid: the first day under clock times, the first year under days.
  const begins = tick.digits < 10 ? '' : wallText(walls[0], tick.digits > 10 ? 10 : 4);
  const unit = [`per ${step.name}`, grain === 0 ? zoneName : '', begins];
  return {
    kind: 'range',
    edges,
    edgeLabels: walls.map((wall) => wallText(wall, step.digits)),
    ticks,
    unit: unit.filter(Boolean).join(', '),
  };
}

export function hourBins(zoneName: string): RangeBins {
  const edges = range(25);
  const edgeLabels = edges.map((hour) => `${String(hour).padStart(2, '0')}:00`);
  return {
    kind: 'range',
    edges,
    edgeLabels,
    ticks: range(0, 25, 6).map((at) => ({ at, label: String(at) })),
    unit: zoneName,
  };
}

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
