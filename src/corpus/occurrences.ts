import { Growable } from '../core/arrays';
import { type StringTable, decodeUtf8 } from '../core/strings';
import { type Span, spanOf } from './spans';
import { type Corpus, type Tokens, documentOfToken } from './table';
import { forEachRow } from './rows';

/** Words and phrases to look for, as word types. */
export interface WordQuery {
  types: ArrayLike<number>;
  phrases?: number[][];
  /** Matches that are known by where they are. */
  places?: Occurrences;
}

export interface Occurrences {
  /** The first token of each, ascending. */
  starts: Uint32Array;
  /** The tokens in each. */
  lengths: Uint8Array;
}

/** Gives the length of the longest match that starts at a token and ends by `end`; zero for none. */
export type Matcher = (at: number, end: number) => number;

export function matcherFor({ types, counts }: Tokens, queries: readonly WordQuery[]): Matcher {
  const WORD = 1;
  const STARTS_PHRASE = 2;
  const roles = new Uint8Array(counts.length);
  const phrasesFrom = new Map<number, number[][]>();
  const lengthsAt = new Map<number, number>();
  for (const query of queries) {
    query.places?.starts.forEach((at, index) => {
      roles[types[at]] |= STARTS_PHRASE;
      lengthsAt.set(at, Math.max(query.places!.lengths[index], lengthsAt.get(at) ?? 0));
    });
    for (let i = 0; i < query.types.length; i++) roles[query.types[i]] |= WORD;
    for (const phrase of query.phrases ?? []) {
      roles[phrase[0]] |= STARTS_PHRASE;
      phrasesFrom.set(phrase[0], [...(phrasesFrom.get(phrase[0]) ?? []), phrase]);
    }
  }
  function longestPhrase(at: number, end: number): number {
    const fits = (phrase: number[]): boolean =>
      at + phrase.length <= end && phrase.every((type, i) => types[at + i] === type);
    const placed = lengthsAt.get(at) ?? 0;
    return Math.max(
      at + placed <= end ? placed : 0,
      ...(phrasesFrom.get(types[at]) ?? []).filter(fits).map(({ length }) => length),
    );
  }
  return (at, end) => {
    const role = roles[types[at]];
    return role < STARTS_PHRASE ? role : Math.max(role & WORD, longestPhrase(at, end));
  };
}

/** In the given documents, or in all. */
export function findOccurrences(tokens: Tokens, query: WordQuery, rows?: Uint32Array): Occurrences {
  const lengthAt = matcherFor(tokens, [query]);
  const starts = new Growable<Uint32Array>(Uint32Array);
  const lengths = new Growable<Uint8Array>(Uint8Array);
  forEachRow(tokens, rows, (row) => {
    for (let at = tokens.offsets[row], end = tokens.offsets[row + 1]; at < end; at++) {
      const length = lengthAt(at, end);
      if (length === 0) continue;
      starts.push(at);
      lengths.push(length);
    }
  });
  return { starts: starts.finish(), lengths: lengths.finish() };
}

/** The first token from `at` on that starts a match, or `end`. */
export function nextMatch(lengthAt: Matcher, at: number, end: number): number {
  while (at < end && lengthAt(at, end) === 0) at++;
  return at;
}

/** For each document, 1 if it has a match. */
export function documentsWith(tokens: Tokens, query: WordQuery): Uint8Array {
  const lengthAt = matcherFor(tokens, [query]);
  const { offsets } = tokens;
  return new Uint8Array(offsets.length - 1).map((_, row) =>
    Number(nextMatch(lengthAt, offsets[row], offsets[row + 1]) < offsets[row + 1]),
  );
}

/** The matches that lie wholly within a stretch of one document's bytes. */
export function matchesWithin(
  tokens: Tokens,
  lengthAt: Matcher,
  document: number,
  stretch: Span,
): Span[] {
  const end = tokens.offsets[document + 1];
  const firstFrom = (position: number): number => {
    let low = tokens.offsets[document];
    for (let high = end; low < high;) {
      const middle = (low + high) >>> 1;
      if (spanOf(tokens.spans, middle).start < position) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const spans: Span[] = [];
  const last = firstFrom(stretch.end);
  for (let at = firstFrom(stretch.start); (at = nextMatch(lengthAt, at, last)) < last;) {
    const { start } = spanOf(tokens.spans, at);
    at += lengthAt(at, last);
    spans.push({ start, end: Math.min(stretch.end, spanOf(tokens.spans, at - 1).end) });
  }
  return spans;
}

export interface Excerpt {
  document: number;
  span: Span;
  before: string;
  match: string;
  after: string;
}

/** The text between two byte positions, each moved back to the start of its character. */
export function textBetween({ bytes }: StringTable, start: number, end: number): string {
  const settle = (at: number): number => ((bytes[at] & 0xc0) === 0x80 ? settle(at - 1) : at);
  return decodeUtf8(bytes, settle(start), settle(end));
}

/** Some tokens as written, with up to `reach` bytes of their document on each side. */
export function excerptAt(corpus: Corpus, token: number, length: number, reach: number): Excerpt {
  const { text } = corpus.documents;
  const document = documentOfToken(corpus.tokens, token);
  const { start } = spanOf(corpus.tokens.spans, token);
  const { end } = spanOf(corpus.tokens.spans, token + length - 1);
  const documentEnd = Math.max(end, text.offsets[document + 1] - 1);
  return {
    document,
    span: { start, end },
    before: textBetween(text, Math.max(text.offsets[document], start - reach), start),
    match: textBetween(text, start, end),
    after: textBetween(text, end, Math.min(documentEnd, end + reach)),
  };
}
