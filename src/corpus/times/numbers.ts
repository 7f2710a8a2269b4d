// Times written as bare numbers. Their size tells what they count.
import { DAY } from '../../core/zones';
import { dayOf } from './parse';

export interface NumberScale {
  name: string;
  /** A column whose median is below this size is on this scale. */
  below: number;
  /** Whether it gives clock readings in no stated zone. */
  isWall: boolean;
  /** NaN for a number that is not on the scale. */
  read(value: number): number;
}

/** The start of the year 10000. */
const END_OF_TIME = 253_402_300_800_000;

function epoch(name: string, below: number, perSecond: number): NumberScale {
  const read = (value: number): number => {
    const time = Math.round(value * (1000 / perSecond));
    return Math.abs(time) < END_OF_TIME ? time : NaN;
  };
  return { name, below, isWall: false, read };
}

const SECONDS = epoch('seconds since 1970', 1e11, 1);

/** A date that goes on to hours or minutes, which `perDay` shifts off. */
function dateAndClock(name: string, perDay: 100 | 10_000): Omit<NumberScale, 'below'> {
  const read = (value: number): number => {
    const date = Math.floor(value / perDay);
    const clock = (value % perDay) * (10_000 / perDay);
    if (date < 1.9e7 || date >= 2.1e7 || clock >= 2400 || clock % 100 >= 60) return NaN;
    return compactDay(date) + (60 * Math.floor(clock / 100) + (clock % 100)) * 60_000;
  };
  return { name, isWall: true, read };
}

function compactDay(date: number): number {
  return dayOf(Math.floor(date / 1e4), Math.floor(date / 100) % 100, date % 100);
}

/** These have the size of epoch counts, of which few would happen to be dates. */
const DATES_AND_CLOCKS = [
  dateAndClock('times of the form yyyymmddhh', 100),
  dateAndClock('times of the form yyyymmddhhmm', 10_000),
];

const SCALES: NumberScale[] = [
  {
    name: 'years',
    below: 3000,
    isWall: true,
    read: (year) => (Number.isInteger(year) && year > 0 && year < 3000 ? dayOf(year, 1, 1) : NaN),
  },
  {
    name: 'spreadsheet day numbers',
    below: 100_000,
    isWall: true,
    // Day 25,569 is 1 January 1970. The fraction is not exact enough to hold milliseconds.
    read: (days) =>
      days > 0 && days < 200_000 ? Math.round(((days - 25_569) * DAY) / 1000) * 1000 : NaN,
  },
  {
    name: 'dates of the form yyyymm',
    below: 300_000,
    isWall: true,
    read: (date) =>
      date > 0 && date < 300_000 ? dayOf(Math.floor(date / 100), date % 100, 1) : NaN,
  },
  {
    name: 'dates of the form yyyymmdd',
    below: 30_000_000,
    isWall: true,
    read: (date) => (date >= 1e7 && date < 3e7 ? compactDay(date) : NaN),
  },
  SECONDS,
  epoch('milliseconds since 1970', 1e14, 1e3),
  epoch('microseconds since 1970', 1e17, 1e6),
  epoch('nanoseconds since 1970', Infinity, 1e9),
];

/** `numbers` is not empty. */
export function scaleOf(numbers: readonly number[]): Omit<NumberScale, 'below'> {
  const dated = DATES_AND_CLOCKS.find((each) =>
    numbers.every((value) => !Number.isNaN(each.read(value))),
  );
  if (dated) return dated;
  const median = Float64Array.from(numbers, Math.abs).sort()[numbers.length >> 1];
  const scale = SCALES.find(({ below }) => median < below) ?? SECONDS;
  const fitting = numbers.filter((value) => !Number.isNaN(scale.read(value)));
  return 2 * fitting.length >= numbers.length ? scale : SECONDS;
}
