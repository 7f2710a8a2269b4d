// A table of ratings that were collected elsewhere: a row for each participant, word and meaning.
import { InputError } from '../../core/errors';
import { counted, quoted, withCommas } from '../../core/wording';
import type { Batch } from '../../corpus/records/contract';
import { isGap, numbersOf } from '../../corpus/records/numbers';
import type { Columns } from './rating-columns';
import { textOf } from './rating-files';
import { type Notify, type Rating, faultOf, totalOf } from './ratings';
import { MAX_SLOTS } from './types';

export interface RatingsTable {
  /** By the participant's name. */
  ratings: Map<string, Rating[]>;
  meanings: Map<string, string[]>;
}

/** A rating whose rows are still being gathered. */
interface Open extends Rating {
  row: number;
  hasNumber: boolean;
  fault?: string;
}

const NUMBERED = /^(?:(?:meaning|sense|m|p)[ _#]?)?(-?\d+)(?:[.,]0+)?$/i;
const SAYS_UNKNOWN = /^(unknown|don[’']?t know)$/i;
const YES = /^(1([.,]0+)?|true|t|yes|y|x|unknown|wahr|vrai|verdadero|ja|oui|s[ií])$/i;
const NO = /^(0([.,]0+)?|false|f|no|n|unknown|falsch|faux|falso|nein|non)$/i;

/** Few cells differ, so each is worked out once. */
function remembered<Value>(find: (cell: string) => Value): (cell?: string) => Value {
  const found = new Map<string, Value>();
  return (cell = '') => {
    if (!found.has(cell)) found.set(cell, find(cell));
    return found.get(cell) as Value;
  };
}

function addSupplied(rating: Open, at: number, percent: number): void {
  const earlier = rating.supplied[at];
  if (earlier === undefined) rating.supplied[at] = percent;
  else if (earlier !== percent)
    rating.fault ??= `meaning ${at + 1} is rated both ${earlier} and ${percent}`;
}

function addTyped(rating: Open, text: string, percent: number): void {
  const isRepeat = rating.typed.some((each) => each.text === text && each.percent === percent);
  // A row that was copied would take the total past 100; two blanks called "other" would not.
  if (!isRepeat || totalOf(rating) + percent <= 100) rating.typed.push({ text, percent });
}

/** A spreadsheet stores a cell that shows 70% as 0.7. */
function scaleProportions(ratings: readonly Open[], notify: Notify): void {
  const totals = ratings.filter(({ hasNumber }) => hasNumber).map(totalOf);
  if (totals.filter((total) => Math.abs(total - 1) < 0.01).length <= totals.length / 2) return;
  notify('its ratings total 1, and so were multiplied by 100');
  const scaled = (share = 0): number => Number((share * 100).toPrecision(12));
  for (const rating of ratings) {
    rating.supplied = rating.supplied.map(scaled);
    for (const typed of rating.typed) typed.percent = scaled(typed.percent);
  }
}

/** A slip in a rating that was left out must not give its word more meanings. */
function keepRatedMeanings(
  meanings: RatingsTable['meanings'],
  ratings: RatingsTable['ratings'],
): void {
  const counts = new Map<string, number>();
  for (const rated of ratings.values())
    for (const { word, supplied } of rated)
      counts.set(word, Math.max(counts.get(word) ?? 0, supplied.length));
  for (const [word, glosses] of meanings) glosses.length = counts.get(word) ?? 0;
}

/** `earlier` gives the meanings that a word already has, and whether a study fixed them. */
export function readRatingsTable(
  { rows, numbers }: Batch,
  columns: Columns,
  earlier: (word: string) => { glosses: readonly string[]; areFixed: boolean },
  notify: Notify,
): RatingsTable {
  const text = remembered(textOf);
  const filled = remembered((cell) => (isGap(cell) ? '' : textOf(cell)));
  const numberOf = remembered((cell) => Number(NUMBERED.exec(cell)?.[1]));
  const cells = rows.map((row) => text(row[columns.percent]));
  const distinct = [...new Set(cells)];
  const values = numbersOf(distinct);
  const percents = new Map(distinct.map((cell, at) => [cell, values[at]]));
  const isNumbered = rows.some((row) => numberOf(text(row[columns.meaning])) >= 0);
  const people = new Map<string, Map<string, Open>>();
  const meanings = new Map<string, string[]>();
  let hasNewLabels = false;

  /** From 0; undefined for a meaning of the participant's own. */
  function placeOf(word: string, meaning: string, glosses: string[]): number | undefined {
    if (!Number.isNaN(numberOf(meaning))) return numberOf(meaning) - 1;
    if (meaning === '') return;
    const known = glosses.findIndex((gloss) => gloss.toLowerCase() === meaning.toLowerCase());
    if (known >= 0) return known;
    if (isNumbered || earlier(word).areFixed) return;
    hasNewLabels = true;
    return glosses.length < MAX_SLOTS ? glosses.push(meaning) - 1 : MAX_SLOTS;
  }

  rows.forEach((row, at) => {
    const [name, word] = [text(row[columns.participant]), text(row[columns.word])];
    if (name === '' || word === '')
      return notify(`row ${withCommas(numbers[at])} has no ${name ? 'word' : 'participant'}`, true);
    if (!people.has(name)) people.set(name, new Map());
    if (!meanings.has(word)) meanings.set(word, [...earlier(word).glosses]);
    const [rated, glosses] = [people.get(name)!, meanings.get(word)!];
    let rating = rated.get(word);
    if (!rating) {
      const milliseconds = Number(text(row[columns.milliseconds]) || NaN);
      rating = {
        word,
        milliseconds,
        row: numbers[at],
        supplied: [],
        typed: [],
        isUnknown: false,
        hasNumber: false,
      };
      rated.set(word, rating);
    }

    const cell = text(row[columns.meaning]);
    let percent = percents.get(cells[at])!;
    if (
      (columns.unknown >= 0 && YES.test(text(row[columns.unknown]))) ||
      (columns.known >= 0 && NO.test(text(row[columns.known]))) ||
      (Number.isNaN(percent) && SAYS_UNKNOWN.test(cells[at])) ||
      (!(percent > 0) && SAYS_UNKNOWN.test(cell))
    ) {
      rating.isUnknown = true;
      return;
    }
    if (!Number.isNaN(percent)) rating.hasNumber = true;
    else if (filled(cells[at]) === '') percent = 0;
    else return void (rating.fault ??= `${quoted(cells[at])} is not a percentage`);

    const [meaning, typed, gloss] = [
      filled(cell),
      filled(row[columns.typed]),
      filled(row[columns.gloss]),
    ];
    const place = typed ? undefined : placeOf(word, meaning, glosses);
    if (place === undefined) {
      const wording = typed || gloss || meaning;
      if (wording || (percent > 0 && columns.typed >= 0)) addTyped(rating, wording, percent);
      else if (percent !== 0) rating.fault ??= 'a percentage has no meaning beside it';
    } else if (place < 0 || place >= MAX_SLOTS) {
      rating.fault ??= `meaning ${quoted(cell)} is not one of 1 to ${MAX_SLOTS}`;
    } else if (place >= glosses.length && earlier(word).areFixed) {
      if (percent !== 0) rating.fault ??= `the study gives the word no meaning ${place + 1}`;
    } else {
      while (glosses.length <= place) glosses.push('');
      glosses[place] ||= gloss;
      addSupplied(rating, place, percent);
    }
  });

  scaleProportions(
    [...people.values()].flatMap((rated) => [...rated.values()]),
    notify,
  );
  const ratings = new Map<string, Rating[]>();
  let blanks = 0;
  for (const [name, rated] of people) {
    const sound = [...rated.values()].filter((rating) => {
      if (rating.isUnknown && totalOf(rating) > 0) rating.fault ??= 'it is both unknown and rated';
      if (!rating.isUnknown && !rating.hasNumber && !rating.fault) {
        rating.isUnknown = true;
        blanks++;
      }
      const fault = rating.fault ?? faultOf(rating);
      const place = (): string => `row ${withCommas(rating.row)}, ${quoted(rating.word)}`;
      if (fault) notify(`${place()} by ${quoted(name)}: ${fault}`, true);
      return !fault;
    });
    if (sound.length > 0) ratings.set(name, sound);
  }
  if (ratings.size === 0) throw new InputError('it has no rating that can be scored');
  keepRatedMeanings(meanings, ratings);
  if (blanks > 0) notify(`${counted(blanks, 'rating')} with no percentages, taken as unknown`);
  if (hasNewLabels) notify('its meanings have names, and were numbered as they first appear');
  return { ratings, meanings };
}
