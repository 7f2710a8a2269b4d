import { allStrings } from '../core/strings';
import type { WordQuery } from './occurrences';
import type { Tokens } from './table';
import { createTokenizer } from './tokenizers';

/** The longest phrase that an occurrence can record. */
const MAX_WORDS = 255;

/** What the user typed, cut into tokens as the corpus was. A single word matches in any case. */
export function parseQuery(tokens: Tokens, text: string): WordQuery {
  const tokenizer = createTokenizer(tokens.options);
  const words: string[] = [];
  for (const form of text.trim().split(/\s+/)) {
    tokenizer.split(form, (start, end) => words.push(tokenizer.normalise(form.slice(start, end))));
  }
  const vocabulary = allStrings(tokens.vocabulary);
  if (words.length === 1) {
    const wanted = words[0].toLowerCase();
    return {
      types: [...vocabulary.keys()].filter((type) => vocabulary[type].toLowerCase() === wanted),
    };
  }
  const phrase = words.slice(0, MAX_WORDS).map((word) => vocabulary.indexOf(word));
  return { types: [], phrases: phrase.length === 0 || phrase.includes(-1) ? [] : [phrase] };
}
