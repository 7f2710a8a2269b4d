// The corpus's work for the pool.
import type { Job } from '../core/jobs';
import type { Input } from './input';
import type { WordQuery } from './occurrences';
import { parseQuery as parse } from './query';
import { glimpseFiles } from './small-files';
import type { Tokens } from './table';
import { readWholeText } from './whole-text';

export { readCorpus } from './read';

export const glimpse = glimpseFiles;

export const readText: Job<{ input: Input; limit?: number }, string> = (
  { input, limit },
  context,
) => readWholeText(input, context, limit);

export const parseQuery: Job<{ tokens: Tokens; text: string }, WordQuery> = ({ tokens, text }) =>
  parse(tokens, text);
