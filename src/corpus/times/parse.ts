// One time as written. What it leaves open is settled by its column.

import { DAY } from '../../core/zones';

export type TimeKind =
  | 'unreadable'
  /** Its zone is known. */
  | 'instant'
  /** A clock reading in no stated zone. */
  | 'wall'
  /** A year, an epoch count, a spreadsheet serial or a date without separators. */
  | 'number';

export interface ParsedTime {
  kind: TimeKind;
  /** NaN for a date of numbers that can only be read month first. */
  value: number;
  /** For a date of numbers with the year last, which `value` reads day first. */
  monthFirst?: number;
}

const MINUTE = 60_000;
const UNREADABLE: ParsedTime = { kind: 'unreadable', value: NaN };

/** How month names begin in English, French, German, Spanish, Italian, Portuguese and Dutch. */
const MONTHS = [
  'jan|jän|ene|gen',
  'feb|f[eé]v',
  'mar|mär|mrz|maa|mrt',
  'apr|avr|abr',
  'ma[yig]|mei',
  'jun|juin|giu',
  'jul|juil|lug',
  'aug|ao[uû]|ago',
  'se[pt]',
  'o[ckut]t',
  'nov',
  'd[eé][cz]|dic',
].map((start) => new RegExp(`^(?:${start})`, 'i'));

/** Hours from UTC, for the abbreviations that mail and feeds use. */
const ZONES = new Map(
  Object.entries({
    Z: 0,
    UT: 0,
    UTC: 0,
    GMT: 0,
    EST: -5,
    EDT: -4,
    CST: -6,
    CDT: -5,
    MST: -7,
    MDT: -6,
    PST: -8,
    PDT: -7,
    BST: 1,
    CET: 1,
    CEST: 2,
    EET: 2,
    EEST: 3,
    JST: 9,
    AEST: 10,
    AEDT: 11,
  }),
);

const ISO = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d{3})?Z?$/;
const NUMBER = /^-?\d+(?:[.,]\d+)?(?:e\+?\d+)?$/i;
const COMPACT = /^(\d{4})(\d\d)(\d\d)T?(\d\d)(\d\d)(\d\d)(Z|[-+]\d{4})?$/;
const CLOCK =
  /(?:^|T|,? (?:at |um |à |[-·] )?|(?<=\/\d{4}):)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]\.?m\b))(?: ?([ap])\.?m\b\.?)?(?: Uhr)?(?: ?([A-Z]{1,4})\b)?(?: ?([-+])(\d\d?):?(\d\d)?(?!\d))?(?: \(.*\)|\[.*\])?/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.年] ?(\d\d?)(?:[-/.月] ?(\d\d?)[.日]?|月)?)$/;
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)$/;
const MONTH_AND_YEAR = /^(\d\d?)[-/](\d{4})$/;
const NAME_AFTER_YEAR = /^(\d{4})[-/ ](\p{L}{3,})\.?(?:[-/ ](\d\d?))?$/u;
const NAME_FIRST =
  /^(?:\p{L}+\.?,? )?(\p{L}{3,})\.?[- ](?:(\d\d?)(?:st|nd|rd|th)?,?[- ])?(\d{4})$/u;
const NAME_SECOND =
  /^(?:\p{L}+\.?,? )?(\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de |of )?(\p{L}{3,})\.?,?[-/ ]?(?:de )?(\d{4}|\d\d)$/u;

/** Midnight, or NaN if there is no such day. */
export function dayOf(year: number, month: number, day: number): number {
  if (month < 1 || month > 12 || day < 1) return NaN;
  // `Date.UTC` puts the years before 100 in the 1900s; the calendar repeats every 400 years.
  const time = Date.UTC(year + 400, month - 1, day);
  return day > 28 && time >= Date.UTC(year + 400, month, 1) ? NaN : time - 146_097 * DAY;
}

/** Two digits mean 1969 to 2068, as in POSIX. */
function yearOf(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 69 ? 2000 : 1900);
}

function monthOf(name: string): number {
  return MONTHS.findIndex((start) => start.test(name)) + 1;
}

function parseDate(text: string): [value: number, monthFirst?: number] {
  let match;
  if ((match = YEAR_FIRST.exec(text))) return [dayOf(+match[1], +match[2], +(match[3] ?? 1))];
  if ((match = YEAR_LAST.exec(text))) {
    const year = yearOf(match[3]);
    return [dayOf(year, +match[2], +match[1]), dayOf(year, +match[1], +match[2])];
  }
  if ((match = MONTH_AND_YEAR.exec(text))) return [dayOf(+match[2], +match[1], 1)];
  if ((match = NAME_AFTER_YEAR.exec(text)))
    return [dayOf(+match[1], monthOf(match[2]), +(match[3] ?? 1))];
  if ((match = NAME_FIRST.exec(text)))
    return [dayOf(+match[3], monthOf(match[1]), +(match[2] ?? 1))];
  if ((match = NAME_SECOND.exec(text)))
    return [dayOf(yearOf(match[3]), monthOf(match[2]), +match[1])];
  return [NaN];
}

function twoDigits(text: string, at: number): number {
  return 10 * text.charCodeAt(at) + text.charCodeAt(at + 1) - 11 * 48;
}

/** The commonest form, read without cutting it up. */
function parseIso(text: string): ParsedTime {
  const year = 100 * twoDigits(text, 0) + twoDigits(text, 2);
  const hours = twoDigits(text, 11);
  const minutes = twoDigits(text, 14);
  const seconds = twoDigits(text, 17);
  const value =
    dayOf(year, twoDigits(text, 5), twoDigits(text, 8)) +
    (60 * hours + minutes) * MINUTE +
    1000 * seconds +
    (text.length > 20 ? Number(text.slice(20, 23)) : 0);
  if (Number.isNaN(value) || hours > 24 || minutes > 59 || seconds > 60) return UNREADABLE;
  return { kind: text.endsWith('Z') ? 'instant' : 'wall', value };
}

export function parseTime(written: string): ParsedTime {
  if (ISO.test(written)) return parseIso(written);
  if (written.length > 80) return UNREADABLE;
  const text = written.trim().replace(/\s+/g, ' ').replace(COMPACT, '$1-$2-$3T$4:$5:$6$7');
  if (NUMBER.test(text)) return { kind: 'number', value: Number(text.replace(',', '.')) };

  const clock = CLOCK.exec(text);
  const [
    whole = '',
    hour = 0,
    minutes = 0,
    seconds = 0,
    fraction = 0,
    half,
    zone,
    sign,
    ...offset
  ] = clock ?? [];
  if (+hour > (half ? 12 : 24) || +minutes > 59 || +seconds > 60) return UNREADABLE;
  const hours = half ? (+hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hour;
  const ahead = sign
    ? Number(`${sign}1`) * (60 * +offset[0] + +(offset[1] ?? 0))
    : 60 * (zone ? (ZONES.get(zone.toUpperCase()) ?? NaN) : 0);
  const sinceMidnight =
    (60 * hours + +minutes - ahead) * MINUTE +
    1000 * +seconds +
    Number(`${fraction}00`.slice(0, 3));

  // Twitter puts the clock inside the date, and others put it first.
  const [day, monthFirst] = parseDate(text.replace(whole, '').replace(/^[-, ]+/, ''));
  if (Number.isNaN(sinceMidnight) || (Number.isNaN(day) && Number.isNaN(monthFirst ?? NaN)))
    return UNREADABLE;
  return {
    kind: sign || zone ? 'instant' : 'wall',
    value: day + sinceMidnight,
    monthFirst: monthFirst === undefined ? undefined : monthFirst + sinceMidnight,
  };
}
