// How far each post speaks for itself, as opposed to repeating another.
import { sharedArray } from '../../core/arrays';
import type { JobContext } from '../../core/jobs';
import { type Corpus, documentCount } from '../../corpus/table';
import { wordRoles } from './word-roles';

/** How fit a post is to be a summary, best first. */
export const Standing = {
  own: 0,
  /** In its own words, but with a link or mostly tags. */
  doubtful: 1,
  /** A retweet, one of a family of copies, or a part of one account's flood. */
  copy: 2,
  wordless: 3,
} as const;

/** Made once for a corpus, in shared memory. */
export interface Voices {
  /** The `Role` of each word type. */
  roles: Uint8Array;
  /** For each document: 1 for a post in its author's own words, falling towards 0 for copies. */
  weights: Float64Array;
  /** The `Standing` of each document. */
  standings: Uint8Array;
}

export async function voicesOf(corpus: Corpus, context: JobContext): Promise<Voices> {
  context.progress('Finding copies');
  const count = documentCount(corpus.documents);
  return {
    roles: await wordRoles(corpus.tokens),
    weights: sharedArray<Float64Array>(Float64Array, count).fill(1),
    standings: sharedArray<Uint8Array>(Uint8Array, count),
  };
}
