import type { Schema, Values } from '../core/options';
import { tokenOptions } from './tokenizers/options';

/** An option that is left unset is guessed from the files. */
export const readOptions = {
  format: {
    kind: 'choice',
    label: 'Format',
    help: 'The format of the files.',
    choices: { text: 'Plain text' },
    default: undefined,
    form: 'main',
  },
  encoding: {
    kind: 'text',
    label: 'Encoding',
    help: 'The character encoding, such as utf-8, utf-16le or windows-1252.',
    default: undefined,
    form: 'main',
  },
  split: {
    kind: 'choice',
    label: 'A document is',
    help: 'What makes a document of plain text. The default is a file, unless there is only one.',
    choices: { file: 'each file', paragraph: 'each paragraph', line: 'each line' },
    default: undefined,
    form: 'main',
  },
  ...tokenOptions,
} as const satisfies Schema;

export type ReadOptions = Partial<Values<typeof readOptions>>;
