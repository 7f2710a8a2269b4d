import { Growable } from '../core/arrays';
import { type StringTable, decodeUtf8 } from '../core/strings';
import { type Span, spanOf } from './spans';
import { type Corpus, type Tokens, documentOfToken } from './table';

/** Words and phrases to look for, as word types. */
export interface WordQuery {
  types: ArrayLike<number>;
  phrases?: number[][];
}

export interface Occurrences {
  /** The first token of each, ascending. */
  starts: Uint32Array;
  /** The tokens in each. */
  lengths: Uint8Array;
}

export function findOccurrences(tokens: Tokens, query: WordQuery): Occurrences {
  const WORD = 1;
  const STARTS_PHRASE = 2;
  const roles = new Uint8Array(tokens.counts.length);
  for (let i = 0; i < query.types.length; i++) roles[query.types[i]] = WORD;
  const phrasesFrom = new Map<number, number[][]>();
  for (const phrase of query.phrases ?? []) {
    roles[phrase[0]] |= STARTS_PHRASE;
    phrasesFrom.set(phrase[0], [...(phrasesFrom.get(phrase[0]) ?? []), phrase]);
  }

  const starts = new Growable<Uint32Array>(Uint32Array);
  const lengths = new Growable<Uint8Array>(Uint8Array);
  const { types } = tokens;
  for (let at = 0; at < types.length; at++) {
    const role = roles[types[at]];
    if (role === 0) continue;
    let length = role & WORD;
    for (const phrase of (role & STARTS_PHRASE && phrasesFrom.get(types[at])) || []) {
      if (phrase.every((type, i) => types[at + i] === type))
        length = Math.max(length, phrase.length);
    }
    if (length === 0) continue;
    starts.push(at);
    lengths.push(length);
  }
  return { starts: starts.finish(), lengths: lengths.finish() };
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
