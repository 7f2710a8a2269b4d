// Adds files to the ratings that are already there, so that no rating counts twice.
import { InputError } from '../../core/errors';
import type { JobContext } from '../../core/jobs';
import { counted, quoted } from '../../core/wording';
import { type Input, compareNaturally } from '../../corpus/input';
import type { Batch } from '../../corpus/records/contract';
import { isNumber } from '../../corpus/records/numbers';
import { type Published, readPublished } from './published';
import { REQUIRED, columnsOf } from './rating-columns';
import { eachFile } from './rating-files';
import {
  type Draft,
  type Notice,
  type Notify,
  type Participant,
  type Rating,
  type Ratings,
  draftOf,
  packed,
  unpacked,
} from './ratings';
import { type RatingsTable, readRatingsTable } from './ratings-table';
import { type Sitting, readResponses } from './responses';
import { MAX_SLOTS } from './types';

const MOST_TITLE_ROWS = 20;

function areSame(one: Rating, other: Rating): boolean {
  if (one.isUnknown || other.isUnknown) return one.isUnknown === other.isUnknown;
  for (let at = 0; at < MAX_SLOTS; at++)
    if ((one.supplied[at] ?? 0) !== (other.supplied[at] ?? 0)) return false;
  return true;
}

const byWord = (ratings: readonly Rating[]): Map<string, Rating> =>
  new Map(ratings.map((rating) => [rating.word, rating]));

function isWithin(part: readonly Rating[], whole: readonly Rating[]): boolean {
  const all = byWord(whole);
  return part.every((rating) => all.has(rating.word) && areSame(rating, all.get(rating.word)!));
}

class Collection {
  private readonly places: Map<string, number>;
  private readonly words: string[];
  private readonly meanings: string[][];
  private readonly people: Map<string, Participant>;
  /** The words whose meanings a study supplied. */
  private readonly fixed = new Set<number>();

  constructor({ words, meanings, participants }: Ratings) {
    this.words = [...words];
    this.meanings = [...meanings];
    this.places = new Map(words.map((word, at) => [word, at]));
    this.people = new Map(participants.map((each) => [each.key, each]));
    for (const { key, words: rated } of participants)
      if (key.startsWith('sitting:')) for (const word of rated) this.fixed.add(word);
  }

  meaningsOf(word: string): { glosses: string[]; areFixed: boolean } {
    const at = this.places.get(word) ?? -1;
    return { glosses: this.meanings[at] ?? [], areFixed: this.fixed.has(at) };
  }

  private put(draft: Draft, meanings: ReadonlyMap<string, string[]>): Participant {
    const words = new Uint32Array(draft.words.length);
    draft.words.forEach((word, rating) => {
      let at = this.places.get(word);
      if (at === undefined) this.places.set(word, (at = this.words.push(word) - 1));
      const [known = [], given = []] = [this.meanings[at], meanings.get(word)];
      const addsNothing = this.meanings[at] && given.length <= known.length && !known.includes('');
      if (!addsNothing) {
        const length = Math.max(known.length, given.length);
        this.meanings[at] = Array.from({ length }, (_, each) => known[each] || given[each] || '');
      }
      words[rating] = at;
    });
    const participant = { ...draft, words };
    this.people.set(draft.key, participant);
    return participant;
  }

  private ratingsOf(participant: Participant): Rating[] {
    return unpacked(draftOf(participant, this.words));
  }

  private named(name: string): Participant[] {
    return [...this.people.values()].filter((each) => each.name === name);
  }

  addSitting({ draft, meanings }: Sitting, notices: Notice[]): void {
    const notify = (file: string, message: string): void =>
      void notices.push({ file, message, isLeftOut: false });
    const earlier = this.people.get(draft.key);
    const gain =
      earlier && (draft.answered! - earlier.answered! || draft.words.length - earlier.words.length);
    if (earlier && gain! <= 0) {
      const relation = gain === 0 ? 'the same sitting as' : 'an earlier part of the sitting in';
      return notify(draft.file, `it is ${relation} ${earlier.file}, which counts once`);
    }
    if (earlier) notify(draft.file, `it replaces ${earlier.file}, an earlier part of its sitting`);
    for (const other of earlier ? [] : this.named(draft.name)) {
      if (other.key.startsWith('table:') && isWithin(this.ratingsOf(other), unpacked(draft))) {
        this.people.delete(other.key);
        notify(draft.file, `its ratings are also in ${other.file}, and count once`);
      } else {
        const doubt = `${other.file} is also by ${quoted(draft.name)}, from another sitting`;
        notify(draft.file, `${doubt}. Both count, unless you exclude one`);
      }
    }
    for (const word of this.put(draft, meanings).words) this.fixed.add(word);
  }

  addTable({ ratings, meanings }: RatingsTable, file: string, notify: Notify): void {
    let repeats = 0;
    for (const [name, rated] of ratings) {
      const key = `table:${name}`;
      // The name of one among several sittings is written with a part of its key.
      const sittings = [name, name.replace(/ \([^()]+\)$/, '')].flatMap((each) => this.named(each));
      if (sittings.some((other) => isWithin(rated, this.ratingsOf(other)))) {
        repeats += rated.length;
        continue;
      }
      const earlier = this.people.get(key);
      const all = byWord(earlier ? this.ratingsOf(earlier) : []);
      for (const rating of rated) {
        const other = all.get(rating.word);
        if (!other) all.set(rating.word, rating);
        else if (areSame(rating, other)) repeats++;
        else {
          const clash = `${quoted(name)} rated ${quoted(rating.word)} otherwise in ${earlier?.file}`;
          notify(`${clash}. If they are two people, give them different names`, true);
        }
      }
      this.put(packed({ key, name, file: earlier?.file ?? file }, [...all.values()]), meanings);
    }
    if (repeats > 0) notify(`${counted(repeats, 'rating')} had been read before; each counts once`);
  }

  finish(): Pick<Ratings, 'words' | 'meanings' | 'participants'> {
    const participants = [...this.people.values()].sort(
      (a, b) => compareNaturally(a.name, b.name) || compareNaturally(a.key, b.key),
    );
    return { words: this.words, meanings: this.meanings, participants };
  }
}

/** The study that the most sittings belong to; of equals, the first. */
function commonestStudy(sittings: readonly Sitting[]): Ratings['study'] {
  const keys = new Map<string, Set<string>>();
  for (const { study, draft } of sittings)
    keys.set(study.id, (keys.get(study.id) ?? new Set<string>()).add(draft.key));
  const size = ({ study }: Sitting): number => keys.get(study.id)!.size;
  return [...sittings].sort((a, b) => size(b) - size(a))[0]?.study;
}

/** Finds the header below any title, and leaves out its repeats in files that were joined. */
function withoutHeader({ rows, numbers }: Batch) {
  const top = rows.slice(0, MOST_TITLE_ROWS).map(columnsOf);
  const found = top.map((columns) => REQUIRED.filter((name) => columns[name] >= 0).length);
  const at = found.indexOf(Math.max(...found));
  const [header, columns] = [rows[at], top[at]];
  const isBody = (row: Batch['rows'][0], index: number): boolean =>
    index > at &&
    !(row[1] === header[1] && row.at(-1) === header.at(-1) && row[0]?.endsWith(header[0]!));
  const body = {
    rows: rows.filter(isBody),
    numbers: numbers.filter((_, index) => isBody(rows[index], index)),
  };
  return { header, columns, body };
}

const isWordAndNumber = ({ rows }: Batch): boolean =>
  rows.every((row) => row.length === 2 && isNumber(row[1]!.trim())) && !isNumber(rows[0][0]!);

export interface Collected {
  ratings: Ratings;
  /** The last table of norms among the files. */
  published?: Published;
  /** Those of `ratings.notices` that are about these files. */
  notices: Notice[];
}

export async function collect(
  earlier: Ratings,
  inputs: readonly Input[],
  context: JobContext,
): Promise<Collected> {
  const collection = new Collection(earlier);
  const notices: Notice[] = [];
  const sittings: Sitting[] = [];
  const tables: { table: Batch; file: string; notify: Notify }[] = [];
  let published: Published | undefined;

  function takeTable(table: Batch, file: string, notify: Notify): void {
    if (table.rows.length === 0) throw new InputError('it is empty');
    const { header, columns, body } = withoutHeader(table);
    const missing = REQUIRED.filter((name) => columns[name] < 0);
    if (missing.length === 0) {
      const read = readRatingsTable(body, columns, (word) => collection.meaningsOf(word), notify);
      return collection.addTable(read, file, notify);
    }
    const isNorms = columns.word >= 0 && columns.participant < 0 && missing.length > 1;
    if (!isWordAndNumber(table) && !isNorms) {
      throw new InputError(
        missing.length < 3
          ? `it has no column ${missing.join(' or ')}. A table of ratings needs ${REQUIRED.join(', ')}`
          : `it is not a response file, a table with the columns ${REQUIRED.join(', ')}, or a table of norms with a column word`,
      );
    }
    const replaced = published;
    published = isWordAndNumber(table)
      ? readPublished(table, ['word', 'value'], 0, file, notify)
      : readPublished(body, header, columns.word, file, notify);
    if (replaced) notify(`it replaces ${replaced.file}: one table of norms is compared at a time`);
  }

  await eachFile(inputs, context, notices, (content, file, notify) => {
    if ('json' in content) sittings.push(readResponses(content.json, file, notify));
    else tables.push({ table: content.table, file, notify });
  });

  const study = earlier.study ?? commonestStudy(sittings);
  for (const sitting of sittings) {
    if (sitting.study.id === study?.id) {
      collection.addSitting(sitting, notices);
      continue;
    }
    const { title } = sitting.study;
    const message =
      title === study?.title
        ? 'it is from another study of the same title, whose words or meanings differ'
        : `it is from another study, ${quoted(title)}`;
    notices.push({ file: sitting.draft.file, message, isLeftOut: true });
  }
  // After the sittings, whose glosses a table may use.
  for (const { table, file, notify } of tables) {
    try {
      takeTable(table, file, notify);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notices.push({ file, message: error.message, isLeftOut: true });
    }
  }

  const all = new Map([...earlier.notices, ...notices].map((each) => [JSON.stringify(each), each]));
  return {
    ratings: { study, ...collection.finish(), notices: [...all.values()] },
    published,
    notices,
  };
}
