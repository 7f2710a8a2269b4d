// The corpus's times. Units and the order of day and month are decided once all have been seen.
import { Growable } from '../../core/arrays';
import { counted, quoted } from '../../core/wording';
import { type Zone, zoneNamed } from '../../core/zones';
import type { Notes } from '../notes';
import type { ReadOptions } from '../options';
import { scaleOf } from './numbers';
import { type ParsedTime, parseTime } from './parse';

type DateOrder = NonNullable<ReadOptions['dateOrder']>;

// What is still open about a value, as bits.
const WALL = 1;
const NUMBER = 2;
const EITHER_ORDER = 4;

const SHORT_YEAR = /^\d\d-\d\d-\d\d\b/;
const MISSING = /^(n\/?a|nan|nat|null|none|unknown|\\n|-*|\?)$/i;

/** One file's stretch of the column. */
interface Stretch {
  source: string;
  start: number;
  /** How many dates can be read in only this order. */
  proofs: Record<DateOrder, number>;
  /** The first date that is another day in the other order. */
  doubtful?: string;
  /** The first date such as 15-09-19, whose year may be at either end. */
  shortYear?: string;
  unreadable: number;
  firstUnreadable?: string;
}

function provenOrder(stretches: readonly Stretch[]): DateOrder | undefined {
  const lead = stretches.reduce(
    (sum, { proofs }) => sum + proofs['day-first'] - proofs['month-first'],
    0,
  );
  return lead === 0 ? undefined : lead > 0 ? 'day-first' : 'month-first';
}

export function isMissing(text: string): boolean {
  return MISSING.test(text.trim());
}

export class TimeColumn {
  /** After `finish`: the order of the first file whose dates have one. */
  dateOrder?: DateOrder;
  private readonly values = new Growable<Float64Array>(Float64Array);
  private readonly open = new Growable<Uint8Array>(Uint8Array);
  /** The month-first reading of each value that has two. */
  private readonly others = new Growable<Float64Array>(Float64Array);
  private stretches: Stretch[] = [];
  private readonly zone: Zone;
  private lastText = '';
  private last: ParsedTime = parseTime('');

  constructor(
    private readonly options: ReadOptions,
    private readonly notes: Notes,
  ) {
    this.zone = zoneNamed(options.timezone ?? 'UTC');
  }

  beginSource(source: string, start: number): void {
    this.stretches.push({
      source,
      start,
      proofs: { 'day-first': 0, 'month-first': 0 },
      unreadable: 0,
    });
  }

  truncate(count: number): void {
    for (const array of [this.values, this.open, this.others])
      array.length = Math.min(array.length, count);
    this.stretches = this.stretches.filter(({ start }) => start < count);
  }

  /** Documents come in order, though some may be passed over. `place` is asked only for a fault. */
  set(document: number, text: string, place: () => string): void {
    // Posts come many to the second.
    if (text !== this.lastText) this.last = parseTime((this.lastText = text));
    const { kind, monthFirst } = this.last;
    const stretch = this.stretches[this.stretches.length - 1];
    let { value } = this.last;
    let open = kind === 'wall' ? WALL : kind === 'number' ? NUMBER : 0;
    if (monthFirst !== undefined && monthFirst !== value) {
      if (!stretch.shortYear && SHORT_YEAR.test(text)) stretch.shortYear = text;
      if (Number.isNaN(monthFirst)) stretch.proofs['day-first']++;
      else if (Number.isNaN(value)) stretch.proofs['month-first']++;
      else stretch.doubtful ??= text;
      const { dateOrder } = this.options;
      if (dateOrder) value = dateOrder === 'day-first' ? value : monthFirst;
      else if (Number.isNaN(value)) value = monthFirst;
      else if (!Number.isNaN(monthFirst)) {
        open |= EITHER_ORDER;
        while (this.others.length < document) this.others.push(NaN);
        this.others.push(monthFirst);
      }
    }
    if (Number.isNaN(value)) {
      if (!isMissing(text) && stretch.unreadable++ === 0)
        stretch.firstUnreadable = `${quoted(text)} in ${place()}`;
      return;
    }
    while (this.values.length < document) {
      this.values.push(NaN);
      this.open.push(0);
    }
    this.values.push(value);
    this.open.push(open);
  }

  private orderOf(stretch: Stretch, ofCorpus: DateOrder | undefined): DateOrder | undefined {
    const { source, doubtful, proofs } = stretch;
    const proven = provenOrder([stretch]) ?? ofCorpus;
    if (!doubtful && proofs['day-first'] + proofs['month-first'] === 0) return;
    if (this.options.dateOrder || !doubtful) return this.options.dateOrder ?? proven;
    // Slashes are the American habit; points and dashes are not.
    const order = proven ?? (doubtful.includes('/') ? 'month-first' : 'day-first');
    const isMixed = proofs['day-first'] > 0 && proofs['month-first'] > 0;
    if (isMixed || !proven) {
      const cause = isMixed
        ? 'some dates have the day first and some the month'
        : 'day and month cannot be told apart';
      this.notes.addSummary(
        source,
        `${cause}, so dates such as ${quoted(doubtful)} were read ${order.replace('-', ' ')}. If that is wrong, set the date order (--date-order)`,
      );
    }
    return order;
  }

  private settleNumbers(stretch: Stretch, end: number): void {
    const [values, open] = [this.values.values, this.open.values];
    const numbers: number[] = [];
    for (let at = stretch.start; at < end; at++) if (open[at] & NUMBER) numbers.push(values[at]);
    if (numbers.length === 0) return;
    const scale = scaleOf(numbers);
    if (scale.name.startsWith('spreadsheet')) {
      this.notes.addSummary(
        stretch.source,
        `times such as ${numbers[0]} were read as ${scale.name}, counted from 1900`,
      );
    }
    for (let at = stretch.start; at < end; at++) {
      if (!(open[at] & NUMBER)) continue;
      const time = scale.read(values[at]);
      if (Number.isNaN(time) && stretch.unreadable++ === 0)
        stretch.firstUnreadable = `${values[at]} among ${scale.name}`;
      values[at] = time;
      open[at] = scale.isWall && !Number.isNaN(time) ? WALL : 0;
    }
  }

  /** Instants, up to the last document that has one. */
  finish(): Float64Array {
    const { values, length } = this.values;
    const open = this.open.values;
    const ofCorpus = provenOrder(this.stretches);
    this.stretches.forEach((stretch, index) => {
      const end = Math.min(this.stretches[index + 1]?.start ?? length, length);
      const order = this.orderOf(stretch, ofCorpus);
      this.dateOrder ??= order;
      this.settleNumbers(stretch, end);
      for (let at = stretch.start; at < end; at++) {
        if (open[at] & EITHER_ORDER && order === 'month-first') values[at] = this.others.values[at];
        if (open[at] & WALL) values[at] = this.zone.toInstant(values[at]);
      }
      if (stretch.shortYear && !this.options.dateOrder) {
        this.notes.addSummary(
          stretch.source,
          `dates such as ${quoted(stretch.shortYear)} were read with the year last. If it is first, write it with four digits`,
        );
      }
      if (stretch.unreadable === 0) return;
      this.notes.addSummary(
        stretch.source,
        `${counted(stretch.unreadable, 'time')} could not be read and counted as missing, such as ${stretch.firstUnreadable}. Check the time column and the date order`,
      );
    });
    return values.subarray(0, length);
  }
}
