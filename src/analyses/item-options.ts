import type { Schema } from '../core/options';

/** For analyses whose items are either documents or the rows of a table of numbers. */
export const itemOptions = {
  on: {
    kind: 'choice',
    label: 'Compare by',
    help: 'The words of each document, or its columns of numbers. The default is numbers where there is hardly any text.',
    choices: { words: 'Words', numbers: 'Numbers' },
    default: undefined,
    whenEmpty: 'Automatic',
  },
  columns: {
    kind: 'text',
    label: 'Column names',
    help: 'The columns of numbers to use, between commas. The default is all that hold measurements.',
    default: undefined,
  },
} as const satisfies Schema;
