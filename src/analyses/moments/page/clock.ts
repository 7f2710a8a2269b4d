// Times as the corpus's zone shows them.
import { DAY, type Zone, zoneNamed } from '../../../core/zones';
import type { Range } from '../../../selection/types';

const MINUTE = 60_000;
const dayFormat = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat('en-GB', {
    timeZone: 'UTC',
    day: 'numeric',
    year: 'numeric',
    ...options,
  });
const LONG_DAY = dayFormat({ weekday: 'long', month: 'long' });
const SHORT_DAY = dayFormat({ month: 'short' });

export class Clock {
  readonly zone: Zone;

  constructor(readonly name: string) {
    this.zone = zoneNamed(name);
  }

  dayNumber(time: number): number {
    return Math.floor(this.zone.toWall(time) / DAY);
  }

  day(time: number): string {
    return SHORT_DAY.format(this.zone.toWall(time));
  }

  longDay(time: number): string {
    return LONG_DAY.format(this.zone.toWall(time));
  }

  time(time: number, withSeconds = false): string {
    return new Date(this.zone.toWall(time)).toISOString().slice(-13, withSeconds ? -5 : -8);
  }

  days([from, to]: Range): string {
    return SHORT_DAY.formatRange(this.zone.toWall(from), this.zone.toWall(to));
  }

  /** With seconds where it is short enough for them to matter. */
  span([from, to]: Range): string {
    const withSeconds = to - from < 10 * MINUTE && (from % MINUTE >= 1000 || to % MINUTE >= 1000);
    const [start, end] = [from, to].map((time) => this.time(time, withSeconds));
    if (this.dayNumber(from) !== this.dayNumber(to))
      return `${this.day(from)}, ${start} – ${this.day(to)}, ${end}`;
    return `${this.day(from)}, ${start === end ? start : `${start}–${end}`}`;
  }
}
