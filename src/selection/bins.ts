// Bins that suit a span of time.
import { range } from 'd3-array';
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
import { counted } from '../core/wording';
import type { Zone } from '../core/zones';
import type { Range, RangeBins } from './types';

const MOST_TIME_BINS = 130;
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
