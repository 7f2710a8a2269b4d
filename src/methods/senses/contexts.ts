// The uses of a word, each as the tokens around it.
import type { StringTable } from '../../core/strings';

export interface Contexts {
  words: StringTable;
  /** The word of each token, with function words and any punctuation left in. */
  types: Uint32Array;
  /** Each context's first token, and then the number of tokens. */
  offsets: Uint32Array;
  /** The target's token in each context, as an index into `types`; −1 in a headless one. */
  heads: Int32Array;
  /** The tokens that begin a new line of a context, ascending. Word pairs do not cross them. */
  lineStarts?: Uint32Array;
}

export const contextCount = ({ heads }: Contexts): number => heads.length;
