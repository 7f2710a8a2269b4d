// What the rankings know of a candidate's words, on both sides.
import { forEachString, stringAt } from '../../core/strings';
import { loadChunker } from './chunkers';
import { type English, countWithPlural, loadEnglish } from './english';
import { type Entries, entriesOf } from './entries';
import type { Background, Candidates, RankedTerms, Reading } from './types';
import { partsOf } from './words';

export interface WordFacts {
  /** In the singular. */
  word: string;
  count: number;
  /** In the background, which may be general English. */
  backgroundCount: number;
  /** In general English; 0 for another language. */
  generalCount: number;
  /** The phrases that recur and have this word. */
  family: number;
}

export interface Shape {
  lemma: string;
  pattern: string;
  /** Without "of", and with compounds taken apart. */
  words: WordFacts[];
}

export interface Evidence {
  candidates: Candidates;
  entries: Entries;
  background: RankedTerms['background'];
  english: English | undefined;
  shapeOf(entry: number): Shape;
}

/** General English lists no phrases. Words that form one are taken to meet this much above chance. */
const ATTRACTION = 30;

function wordCountsOf({ vocabulary, wordCounts }: Reading): Map<string, number> {
  const counts = new Map<string, number>();
  forEachString(vocabulary, (word, at) => counts.set(word, wordCounts[at]));
  return counts;
}

export function generalCountOf(words: WordFacts[], total: number): number {
  const counts = words.map(({ generalCount }) => generalCount);
  const together = counts.reduce((product, count) => (product * count * ATTRACTION) / total);
  return Math.min(together, ...counts);
}

export async function evidenceOf(
  candidates: Candidates,
  corpus: Background | undefined,
): Promise<Evidence> {
  const english = candidates.language === 'en' ? await loadEnglish() : undefined;
  const chunker = await loadChunker(candidates.language);
  const entries = entriesOf(candidates, corpus);
  const [inside, outside] = [wordCountsOf(candidates), corpus && wordCountsOf(corpus)];
  const known = new Map<string, WordFacts>();

  function factsOf(written: string): WordFacts {
    let facts = known.get(written);
    if (facts) return facts;
    const word = chunker.keyOf([written]);
    facts = known.get(word);
    if (!facts) {
      const generalCount = english ? countWithPlural(english, word) : 0;
      const backgroundCount = outside ? (outside.get(word) ?? 0) : generalCount;
      facts = { word, count: inside.get(word) ?? 1, backgroundCount, generalCount, family: 0 };
    }
    known.set(written, facts).set(word, facts);
    return facts;
  }

  function shapeOf(entry: number): Shape {
    const lemma = stringAt(candidates.forms, entries.lemmas[entry]);
    const parts = partsOf(lemma);
    const words = (parts.length > 1 ? parts.filter((part) => part !== 'of') : parts).map(factsOf);
    const pattern = stringAt(candidates.patterns, entries.lemmas[entry]);
    return { lemma, pattern, words: words.length > 0 ? words : [factsOf(lemma)] };
  }

  for (let entry = 0; entry < entries.size; entry++) {
    const isEstimated = english && !corpus;
    if (!isEstimated && entries.counts[entry] < 2) continue;
    const { words } = shapeOf(entry);
    if (isEstimated) entries.backgroundCounts[entry] = generalCountOf(words, english.total);
    if (words.length > 1 && entries.counts[entry] > 1) for (const word of words) word.family++;
  }
  const background: Evidence['background'] = corpus
    ? { kind: 'corpus', documents: corpus.documents, words: corpus.words }
    : { kind: english ? 'general' : 'none', documents: 0, words: english?.total ?? 0 };
  return { candidates, entries, background, english, shapeOf };
}
