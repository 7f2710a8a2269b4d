// Time zones. A "wall" time is what a clock in the zone shows, counted in milliseconds as if it were UTC.
import { UsageError } from './errors';
import { quoted } from './wording';

export const DAY = 86_400_000;

export interface Zone {
  toWall(instant: number): number;
  /** A wall time that occurs twice gives the first; one that is skipped moves on by the gap. */
  toInstant(wall: number): number;
}

function offsetReader(name: string): (instant: number) => number {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  } catch {
    throw new UsageError(`${quoted(name)} is not a time zone. Try UTC, Europe/Paris or +02:00.`);
  }
  return (instant) => offsetIn(format.format(instant)) ?? 0;
}

function offsetIn(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] =
    /(?:^|GMT|UTC)([-+−])(\d\d?):?(\d\d)?(?::(\d\d))?$/.exec(text) ?? [];
  if (sign)
    return (
      (sign === '+' ? 1000 : -1000) *
      (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds))
    );
}

/** Asking the platform is slow, so each day is asked about once, and a change in it is searched for. */
function cachedByDay(offsetAt: (instant: number) => number): (instant: number) => number {
  const days = new Map<number, { before: number; after: number; change: number }>();
  return (instant) => {
    const start = Math.floor(instant / DAY) * DAY;
    let day = days.get(start / DAY);
    if (!day) {
      day = { before: offsetAt(start), after: offsetAt(start + DAY), change: start + DAY };
      for (let low = start; day.before !== day.after && day.change - low > 1000;) {
        const middle = low + 1000 * Math.floor((day.change - low) / 2000);
        if (offsetAt(middle) === day.before) low = middle;
        else day.change = middle;
      }
      days.set(start / DAY, day);
    }
    return instant < day.change ? day.before : day.after;
  };
}

/** `name` is UTC, an IANA name or a fixed offset. Times must be finite. */
export function zoneNamed(name: string): Zone {
  const fixed =
    name.toUpperCase() === 'UTC' ? 0 : /^(UTC|GMT)?[-+]/.test(name) ? offsetIn(name) : undefined;
  const offsetAt = fixed === undefined ? cachedByDay(offsetReader(name)) : () => fixed;
  return {
    toWall: (instant) => instant + offsetAt(instant),
    toInstant(wall) {
      const [earlier, later] = [offsetAt(wall - DAY), offsetAt(wall + DAY)];
      const fits = (offset: number): boolean => offsetAt(wall - offset) === offset;
      return wall - (earlier === later || fits(earlier) || !fits(later) ? earlier : later);
    },
  };
}
