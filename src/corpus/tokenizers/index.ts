import type { Values } from '../../core/options';
import type { TokenOptions, tokenOptions } from './options';
import { PUNCTUATION, type Splitter, WORD, canonical, patternSplitter } from './words';

export interface Tokenizer {
  split: Splitter;
  /** The word type of a token as written. */
  normalise(token: string): string;
  /** Whether every form is one token, unchanged. */
  isVerbatim?: boolean;
}

export function createTokenizer(options: TokenOptions): Tokenizer {
  const recase = (word: string): string => (options.case === 'lower' ? word.toLowerCase() : word);
  if (options.tokenizer === 'whitespace') {
    return {
      split: (form, emit) => emit(0, form.length),
      normalise: recase,
      isVerbatim: options.case === 'keep',
    };
  }
  return {
    split: patternSplitter(options.punctuation ? `${WORD}|${PUNCTUATION}` : WORD),
    normalise: (token) => canonical(recase(token)),
  };
}

/** Whether commas and full stops have already been set apart, as only a tokeniser leaves them. */
function looksTokenised(sample: string): boolean {
  const apart = sample.match(/ [.,](?=\s)/g)?.length ?? 0;
  const attached = sample.match(/\S[.,](?=\s)/g)?.length ?? 0;
  return apart >= 50 && apart >= 10 * attached;
}

export interface TextHints {
  /** Some of the documents' text. */
  sample: string;
  /** Whether the format or the columns show that the documents are posts. */
  isPosts?: boolean;
}

/** Fills in what the user left open. */
// eslint-disable-next-line @typescript-eslint/require-await
export async function settleTokenOptions(
  given: Values<typeof tokenOptions>,
  { sample }: TextHints,
): Promise<TokenOptions> {
  const tokenizer = given.tokenizer ?? (looksTokenised(sample) ? 'whitespace' : 'words');
  return {
    ...given,
    tokenizer,
    case: given.case ?? (tokenizer === 'whitespace' ? 'keep' : 'lower'),
  };
}
