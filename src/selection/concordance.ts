import { stringAt } from '../core/strings';
import { type Occurrences, type WordQuery, findOccurrences } from '../corpus/occurrences';
import { type Tokens, documentOfToken } from '../corpus/table';

export type ConcordanceOrder = 'text' | 'left' | 'match' | 'right';

export interface ConcordanceRequest {
  tokens: Tokens;
  query: WordQuery;
  rows?: Uint32Array;
  order: ConcordanceOrder;
}

const SORT_WORDS = 3;

/** The word types by which each line is sorted, nearest first; −1 beyond its document. */
function sortWords(
  tokens: Tokens,
  { starts, lengths }: Occurrences,
  order: ConcordanceOrder,
): Int32Array {
  const words = new Int32Array(SORT_WORDS * starts.length).fill(-1);
  starts.forEach((start, line) => {
    const document = documentOfToken(tokens, start);
    const first = order === 'left' ? start - 1 : order === 'match' ? start : start + lengths[line];
    for (let step = 0; step < SORT_WORDS; step++) {
      const token = order === 'left' ? first - step : first + step;
      if (token >= tokens.offsets[document] && token < tokens.offsets[document + 1])
        words[SORT_WORDS * line + step] = tokens.types[token];
    }
  });
  return words;
}

/** For each of these types, its place among them in the alphabet, counted from 1. */
export function alphabeticalRanks(
  tokens: Pick<Tokens, 'vocabulary' | 'counts'>,
  types: Iterable<number>,
): Int32Array {
  const collator = new Intl.Collator('en');
  const ranks = new Int32Array(tokens.counts.length);
  Array.from(types, (type) => ({ type, word: stringAt(tokens.vocabulary, type) }))
    .sort((a, b) => collator.compare(a.word, b.word))
    .forEach(({ type }, rank) => (ranks[type] = rank + 1));
  return ranks;
}

export function concordance({ tokens, query, rows, order }: ConcordanceRequest): Occurrences {
  const found = findOccurrences(tokens, query, rows);
  if (order === 'text') return found;
  const words = sortWords(tokens, found, order);
  const ranks = alphabeticalRanks(tokens, new Set(words.filter((type) => type >= 0)));
  const keys = words.map((type) => (type < 0 ? 0 : ranks[type]));
  const lines = found.starts
    .map((_, line) => line)
    .sort((a, b) => {
      for (let step = 0; step < SORT_WORDS; step++) {
        const difference = keys[SORT_WORDS * a + step] - keys[SORT_WORDS * b + step];
        if (difference !== 0) return difference;
      }
      return a - b;
    });
  return {
    starts: lines.map((line) => found.starts[line]),
    lengths: found.lengths.map((_, at) => found.lengths[lines[at]]),
  };
}
