import type { Schema } from '../../core/options';

export const termOptions = {
  against: {
    kind: 'choice',
    label: 'Against',
    help: 'The background. The default is the second corpus if there is one, else the documents outside the foreground, else general English.',
    choices: {
      auto: 'Automatic',
      second: 'Second corpus',
      rest: 'The rest',
      general: 'General English',
    },
    default: 'auto',
    form: 'main',
  },
  ranking: {
    kind: 'choice',
    label: 'Ranking',
    help: 'Lexiscope’s own ranking, the Termolator’s, or none: the candidates in the order of the text.',
    choices: { combined: 'Combined', original: 'Termolator', none: 'None' },
    default: 'combined',
    form: 'main',
  },
  top: {
    kind: 'integer',
    label: 'Terms to export',
    help: 'How many terms go into the term list, the occurrences and the TBX file. The default is 5,000, or every candidate if they are not ranked.',
    min: 1,
    default: undefined,
  },
  label: {
    kind: 'text',
    label: 'Foreground label',
    help: 'Take only the documents with this label as the foreground.',
    default: undefined,
  },
  minCount: {
    kind: 'integer',
    label: 'Fewest occurrences',
    help: 'Leave out terms that the foreground has fewer times than this.',
    flag: 'min-occurrences',
    min: 1,
    default: 1,
  },
  maxTerms: {
    kind: 'integer',
    label: 'Terms to score',
    help: 'The most terms in the table and the scored list. The default is 30,000, or every candidate if they are not ranked.',
    min: 1,
    default: undefined,
  },
  rerank: {
    kind: 'boolean',
    label: 'Rerank',
    help: 'Whether the Termolator’s ranking uses the local signal that replaces its web search.',
    default: true,
  },
  proseFilter: {
    kind: 'boolean',
    label: 'Leave out tables and references',
    help: 'Whether blocks that do not read as prose are left out.',
    default: true,
  },
  proseThreshold: {
    kind: 'number',
    label: 'Prose threshold',
    help: 'How unlike prose a block may be: -0.2 suits patents, and lower values keep more.',
    min: -10,
    max: 0,
    default: -1,
  },
} as const satisfies Schema;
