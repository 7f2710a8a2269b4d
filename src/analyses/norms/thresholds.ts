import type { Schema } from '../../core/options';

/** The same on the page and in the command. None applies until it is set. */
export const thresholds = {
  maxUnknown: {
    kind: 'number',
    label: 'Most unknown words',
    help: 'Exclude participants who did not know more than this percentage of their words.',
    default: undefined,
    min: 0,
    max: 100,
  },
  minAgreement: {
    kind: 'number',
    label: 'Least agreement',
    help: 'Exclude participants whose correlation with the others is below this.',
    default: undefined,
    min: -1,
    max: 1,
  },
  maxWordUnknown: {
    kind: 'number',
    label: 'Most participants not knowing a word',
    help: 'Exclude words that more than this percentage of the kept participants did not know.',
    default: undefined,
    min: 0,
    max: 100,
  },
} as const satisfies Schema;
