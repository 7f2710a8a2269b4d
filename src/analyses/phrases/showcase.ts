import type { CorpusSample } from '../sample-contract';
import { addressPassages } from '../sample-passages';

export const sample: CorpusSample = {
  analysis: 'phrases',
  title: 'Around “the right to”',
  description: 'What comes before and after a phrase',
  sketch: {
    pale: 'M2 25c8 0 6-10 13-10M2 15h13M25 15c7 0 5-10 13-10M25 15h13',
    bright: 'M2 5c8 0 6 10 13 10h10c7 0 5 10 13 10',
  },
  corpus: addressPassages,
  options: { root: 'the right to', skipCopies: false },
};
