import type { Schema } from '../../core/options';

export const phraseOptions = {
  match: {
    kind: 'choice',
    label: 'Merging',
    help: 'Without a root: merge words that go on in exactly the same ways, or also a word into one that goes on in more.',
    choices: { exact: 'Exact', subsume: 'Subsumed' },
    default: 'exact',
    form: 'none',
  },
  root: {
    kind: 'text',
    label: 'Root phrase',
    help: 'Graph what comes before and after this phrase, instead of whole sentences.',
    default: undefined,
    form: 'main',
  },
  autoRoot: {
    kind: 'boolean',
    label: 'Choose a root',
    help: 'If no root is given or found, take the most distinctive phrase.',
    default: false,
    form: 'none',
  },
  skipCopies: {
    kind: 'boolean',
    label: 'Skip copies and spam',
    help: 'Leave out retweets, copies and floods, and the links, mentions and closing hashtags of other posts.',
    default: false,
    form: 'main',
  },
} as const satisfies Schema;
