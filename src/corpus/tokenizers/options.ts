import type { Schema, Values } from '../../core/options';

export const tokenOptions = {
  tokenizer: {
    kind: 'choice',
    label: 'Tokens',
    help: 'How text is cut into tokens. The default is words, or whitespace for tokenised text.',
    choices: { words: 'Words', whitespace: 'Split at whitespace' },
    default: undefined,
    form: 'main',
  },
  case: {
    kind: 'choice',
    label: 'Case',
    help: 'The default is lower case, except with the whitespace tokeniser.',
    choices: { lower: 'Lower case', keep: 'As written' },
    default: undefined,
    form: 'main',
  },
  punctuation: {
    kind: 'boolean',
    label: 'Punctuation as tokens',
    help: 'Keep punctuation marks and symbols as tokens of their own.',
    default: false,
    form: 'main',
  },
} as const satisfies Schema;

/** With every guess made. */
export type TokenOptions = {
  [Name in keyof typeof tokenOptions]: NonNullable<Values<typeof tokenOptions>[Name]>;
};
