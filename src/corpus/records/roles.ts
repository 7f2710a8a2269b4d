// Which columns hold the text, the time, the id and the label.
import { InputError } from '../../core/errors';
import { quoted } from '../../core/wording';
import { NO_COLUMN } from '../options';
import { isMissing } from '../times/column';
import { parseTime } from '../times/parse';
import type { RecordContext, Row } from './contract';
import { type Role, plainName, rankOf } from './names';
import { isGap, isNumber } from './numbers';

/** Indices of columns, or −1. */
export interface Roles extends Record<Role, number> {
  /** Parts of the time that have columns of their own. */
  month: number;
  day: number;
  clock: number;
  /** The text of the rows that have no full text. */
  shortText: number;
}

interface Column {
  index: number;
  name: string;
  /** Those of the sample that are not empty. */
  values: string[];
}

const ROUNDED = /^\d([.,]\d+)?E\+\d\d$/i;
const FULL_TEXT = /^(extended_tweet_)?full_?text$/;
const CLOCK = /^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i;

function shareOf(values: readonly string[], test: (value: string) => boolean): number {
  return values.filter(test).length / Math.max(values.length, 1);
}

function namedFor(role: Role, columns: readonly Column[]): Column[] {
  return columns
    .map((column) => ({ column, rank: rankOf(column.name, role) }))
    .filter(({ column, rank }) => rank < Infinity && column.values.length > 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ column }) => column);
}

/** Links, ids and times are long but are not words. */
function wordiness({ values }: Column): number {
  let letters = 0;
  for (const value of values.slice(0, 200)) {
    letters += value.slice(0, 1000).replace(/https?:\S+|\P{L}+/gu, '').length;
  }
  return values.length === 0 ? 0 : (letters * values.length) / Math.min(values.length, 200);
}

/** A few stray cells, such as "n.d.", do not make a column one of words. */
function holdsNumbers({ values }: Column): boolean {
  const filled = values.filter((value) => !isGap(value));
  return shareOf(filled, isNumber) >= 0.9;
}

/** A few short values that repeat, such as the species of a specimen. */
function holdsKinds(column: Column): boolean {
  const { name, values } = column;
  const kinds = [...new Set(values)];
  return (
    rankOf(name, 'text') === Infinity &&
    !holdsNumbers(column) &&
    kinds.length > 1 &&
    kinds.length <= Math.min(50, values.length / 5) &&
    kinds.every((kind) => kind.length <= 30 && kind.split(' ').length <= 2)
  );
}

function isOnlyNumbers(columns: readonly Column[]): boolean {
  const numeric = new Set(columns.filter(holdsNumbers));
  const isWordless = (column: Column): boolean =>
    numeric.has(column) ||
    wordiness(column) === 0 ||
    column.values.every(isGap) ||
    holdsTimes(column, false) ||
    (numeric.size > 1 && holdsKinds(column));
  return (
    numeric.size > 0 &&
    columns.every((column) => rankOf(column.name, 'text') >= 3 && isWordless(column))
  );
}

/** None for a table of numbers. */
function guessText(columns: readonly Column[], context: RecordContext): Column | undefined {
  if (isOnlyNumbers(columns)) return;
  const named = namedFor('text', columns).filter((column) => wordiness(column) > 0);
  const full = named.find(({ name }) => FULL_TEXT.test(plainName(name)));
  if (full) return full;
  const weak = named.length === 0 || rankOf(named[0].name, 'text') >= 3;
  if (!weak) return named[0];
  const favoured = new Set(named);
  const weights = columns.map((column) => wordiness(column) * (favoured.has(column) ? 3 : 1));
  const [best, second] = [...weights.keys()].sort((a, b) => weights[b] - weights[a]);
  if (!weights[best]) {
    const [fallback] = namedFor('text', columns);
    if (fallback) return fallback;
    throw new InputError('none of its columns holds words. Choose the text column (--text-field)');
  }
  const doubt =
    weights[second] > weights[best] / 2
      ? `${quoted(columns[second].name)} holds words too`
      : !named.includes(columns[best]) &&
        shareOf(columns[best].values, (value) => value.includes(' ')) < 0.5 &&
        'it has mostly single words';
  if (doubt) {
    context.summarise(
      `the text was taken from ${quoted(columns[best].name)}, though ${doubt}. If that is wrong, choose the text column (--text-field)`,
    );
  }
  return columns[best];
}

function holdsTimes({ values }: Column, isNamed: boolean): boolean {
  const times = values.slice(0, 200).filter((value) => !isMissing(value));
  const share = shareOf(times, (text) => {
    const { kind, value } = parseTime(text);
    // Small numbers under "time" or "day" are durations or days of the month.
    return kind === 'number' ? isNamed && value >= 1000 : kind !== 'unreadable';
  });
  return share >= (isNamed ? 0.5 : 0.9);
}

function guessTime(columns: readonly Column[], context: RecordContext): Column | undefined {
  const named = namedFor('time', columns);
  const isDuration = ({ name }: Column): boolean =>
    /(^|_)(ms|secs?|seconds|spent|taken|elapsed|response)($|_)/.test(plainName(name)) &&
    rankOf(name, 'time') >= 2;
  const found =
    named.find((column) => !isDuration(column) && holdsTimes(column, true)) ??
    columns.find((column) => holdsTimes(column, false));
  const rounded = found?.values.find((value) => ROUNDED.test(value) && value.length <= 12);
  if (found && rounded) {
    context.summarise(
      `a spreadsheet has rounded the times in ${quoted(found.name)}, as in ${rounded}, so they may be hours out. Use the original file if you have it`,
    );
  }
  if (!found && named.length > 0 && rankOf(named[0].name, 'time') < 2) {
    context.summarise(
      `${quoted(named[0].name)} has values such as ${quoted(named[0].values[0])}, which were not recognised as times. Write them as 2020-12-31 23:59`,
    );
  }
  return found;
}

/** Among numbers, a "time" of 1,850 is a measurement and not a year. */
function isMeasuredTime(column: Column): boolean {
  return (
    /(^|_)time($|_)/.test(plainName(column.name)) &&
    holdsNumbers(column) &&
    !column.values.some((value) => Number(value) >= 1e8)
  );
}

function guessId(columns: readonly Column[], context: RecordContext): Column | undefined {
  return namedFor('id', columns).find(({ name, values }) => {
    const rounded = values.find((value) => ROUNDED.test(value));
    if (rounded) {
      context.summarise(
        `a spreadsheet has rounded the ids in ${quoted(name)}, as in ${rounded}, so row numbers are used instead`,
      );
    }
    // A column of few values names groups, not documents.
    return !rounded && (values.length < 20 || new Set(values).size > values.length / 4);
  });
}

function chosenColumn(columns: readonly Column[], wanted: string, role: Role): Column | undefined {
  const found =
    columns.find(({ name }) => name === wanted) ??
    columns.find(({ name }) => plainName(name) === plainName(wanted)) ??
    (/^\d+$/.test(wanted) ? columns[Number(wanted) - 1] : undefined);
  if (found || wanted === NO_COLUMN) return found;
  const names = columns.slice(0, 30).map(({ name }) => quoted(name));
  throw new InputError(
    `it has no column ${quoted(wanted)} for the ${role}. Choose one of ${names.join(', ')}`,
  );
}

export function chooseRoles(
  names: readonly string[],
  sample: readonly Row[],
  context: RecordContext,
): Roles {
  const columns = names.map((name, index) => ({
    name,
    index,
    values: sample.map((row) => row[index]?.trim() ?? '').filter(Boolean),
  }));
  const guessers = {
    text: guessText,
    time: (free: Column[]): Column | undefined =>
      guessTime(roles.text < 0 ? free.filter((column) => !isMeasuredTime(column)) : free, context),
    id: guessId,
    label: (free: Column[]): Column | undefined =>
      namedFor('label', free)[0] ?? (roles.text < 0 ? free.find(holdsKinds) : undefined),
  };
  const roles: Roles = {
    text: -1,
    time: -1,
    id: -1,
    label: -1,
    month: -1,
    day: -1,
    clock: -1,
    shortText: -1,
  };
  const free = (): Column[] => columns.filter(({ index }) => !Object.values(roles).includes(index));
  const order = Object.keys(guessers) as Role[];
  for (const role of order) {
    const wanted = context.options[`${role}Field`];
    if (wanted) roles[role] = chosenColumn(columns, wanted, role)?.index ?? -1;
  }
  for (const role of order) {
    if (!context.options[`${role}Field`])
      roles[role] = guessers[role](free(), context)?.index ?? -1;
  }
  const freeColumn = (name: string, test = /./): number =>
    free().find(
      (column) =>
        plainName(column.name) === name &&
        shareOf(column.values, (value) => test.test(value)) > 0.9,
    )?.index ?? -1;
  if (FULL_TEXT.test(plainName(names[roles.text] ?? ''))) roles.shortText = freeColumn('text');
  if (plainName(names[roles.time] ?? '') === 'year') {
    roles.month = freeColumn('month', /^(0?[1-9]|1[0-2])$/);
    if (roles.month >= 0) roles.day = freeColumn('day', /^(0?[1-9]|[12]\d|3[01])$/);
  }
  if (
    roles.day >= 0 ||
    columns[roles.time]?.values.every((value) => /^[^:]*\d[-/. ][^:]*$/.test(value))
  ) {
    const clock = namedFor('time', free()).find(
      ({ values }) => shareOf(values, (value) => CLOCK.test(value)) > 0.9,
    );
    roles.clock = clock?.index ?? -1;
  }
  return roles;
}

/** Twitter's way to write a time, or one of its ids since 2010. */
const TWEET_MARK = /^(\w{3} \w{3} \d\d [\d:]{8} \+0000 \d{4}|[1-9]\d{16,18})$/;

/** Whether the columns, the cells of the first row or the texts are those of social media. */
export function looksLikePosts(
  names: readonly string[],
  cells: readonly (string | undefined)[],
  texts: readonly string[],
): boolean {
  if (names.some((name) => /tweet|screen_name|(^|_)toot/.test(plainName(name)))) return true;
  if (shareOf(texts, (text) => text.length <= 600) <= 0.9) return false;
  if (cells.some((cell) => TWEET_MARK.test(cell ?? ''))) return true;
  return shareOf(texts, (text) => /(^|\s)[@#]\p{L}|\/\/t\.co\//u.test(text)) >= 0.2;
}
