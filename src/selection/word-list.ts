import { lastAtMost, sharedArray, sharedCopy } from '../core/arrays';
import { forEachString } from '../core/strings';
import { forEachRow } from '../corpus/rows';
import type { Corpus, Tokens } from '../corpus/table';
import { logLikelihood, logRatio } from '../numeric/keyness';
import { alphabeticalRanks } from './concordance';
import { timeSources } from './facets';
import { type WordList, type WordOrder, contrastOf } from './word-rows';

export interface WordListRequest {
  tokens: Tokens;
  rows?: Uint32Array;
  order: WordOrder;
  reversed: boolean;
  /** Only words that contain this. */
  containing: string;
}

export function wordList({ tokens, rows, order, reversed, containing }: WordListRequest): WordList {
  const { types, offsets } = tokens;
  const counts = sharedArray<Uint32Array>(Uint32Array, tokens.counts.length);
  const documents = sharedArray<Uint32Array>(Uint32Array, tokens.counts.length);
  const lastSeenIn = new Int32Array(tokens.counts.length).fill(-1);
  let total = 0;
  forEachRow(tokens, rows, (row) => {
    total += offsets[row + 1] - offsets[row];
    for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
      const type = types[at];
      counts[type]++;
      if (lastSeenIn[type] !== row) documents[type]++;
      lastSeenIn[type] = row;
    }
  });

  // A word that the selection lacks is no part of its vocabulary, but may well be key.
  const isKeyness = order === 'likelihood' || order === 'ratio';
  let listed = [...counts.keys()].filter((type) => isKeyness || counts[type] > 0);
  if (containing !== '') {
    const matches = new Uint8Array(counts.length);
    const wanted = containing.toLowerCase();
    forEachString(
      tokens.vocabulary,
      (word, type) => (matches[type] = Number(word.toLowerCase().includes(wanted))),
    );
    listed = listed.filter((type) => matches[type]);
  }

  const list = { counts, documents, total };
  const ranks = order === 'word' ? alphabeticalRanks(tokens, listed) : counts;
  const scoreOf = {
    word: (type: number) => -ranks[type],
    count: (type: number) => counts[type],
    documents: (type: number) => documents[type],
    likelihood: (type: number) => logLikelihood(contrastOf(tokens, list, type)) || 0,
    ratio: (type: number) => logRatio(contrastOf(tokens, list, type)) || 0,
  }[order];
  const scores = new Float64Array(counts.length);
  for (const type of listed) scores[type] = reversed ? -scoreOf(type) : scoreOf(type);
  listed.sort((a, b) => scores[b] - scores[a] || counts[b] - counts[a]);
  return { ...list, types: sharedCopy<Int32Array>(Int32Array, listed) };
}

export interface Trends {
  /** The time that they cover, in words. */
  span: string;
  /** By word type: its share of the whole corpus's tokens in each bin; NaN for a bin with none. */
  shares: Map<number, number[]>;
}

/** Neighbouring bins of the time histogram are joined down to this many, which steadies the line. */
const TREND_BINS = 32;

export function trends({ corpus, types }: { corpus: Corpus; types: number[] }): Trends | undefined {
  const { tokens, documents } = corpus;
  const fine = timeSources(corpus)[0]?.load().binsFor();
  if (fine?.kind !== 'range') return;
  const every = Math.ceil(fine.edges.length / TREND_BINS);
  const edges = fine.edges.filter((_, at) => at % every === 0 || at === fine.edges.length - 1);
  const bins = edges.length - 1;
  const slotOf = new Int32Array(tokens.counts.length);
  types.forEach((type, slot) => (slotOf[type] = slot + 1));
  // Slot 0 takes the words that were not asked for.
  const counts = new Uint32Array((types.length + 1) * bins);
  const totals = new Uint32Array(bins);
  documents.times.forEach((time, row) => {
    const bin = lastAtMost(edges, time);
    if (bin < 0 || bin >= bins) return;
    totals[bin] += tokens.offsets[row + 1] - tokens.offsets[row];
    for (let at = tokens.offsets[row], end = tokens.offsets[row + 1]; at < end; at++)
      counts[slotOf[tokens.types[at]] * bins + bin]++;
  });
  const shares = types.map(
    (type, slot) =>
      [type, Array.from(totals, (total, bin) => counts[(slot + 1) * bins + bin] / total)] as const,
  );
  const [first, last] = [fine.edgeLabels[0], fine.edgeLabels[fine.edges.length - 1]];
  const from = first.slice(0, 11) === last.slice(0, 11) ? 11 : 0;
  const span = [first, last].map((label) => label.slice(from).split(' ')[0]).join(' to ');
  return { span: `Trend, ${span}`, shares: new Map(shares) };
}
