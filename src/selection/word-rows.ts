// The word list as the page receives it.
import type { Tokens } from '../corpus/table';
import type { Contrast } from '../numeric/keyness';

export type WordOrder = 'word' | 'count' | 'documents' | 'likelihood' | 'ratio';

export interface WordCounts {
  /** By word type, within the selection. */
  counts: Uint32Array;
  documents: Uint32Array;
  total: number;
}

export interface WordList extends WordCounts {
  /** The word types to list, in order. */
  types: Int32Array;
}

/** The selection against the rest of the corpus. */
export function contrastOf(tokens: Tokens, { counts, total }: WordCounts, type: number): Contrast {
  return {
    inside: counts[type],
    outside: tokens.counts[type] - counts[type],
    insideTotal: total,
    outsideTotal: tokens.types.length - total,
  };
}
