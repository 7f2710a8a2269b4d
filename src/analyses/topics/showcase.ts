import type { CorpusSample } from '../sample-contract';
import { addressPassages } from '../sample-passages';

export const sample: CorpusSample = {
  analysis: 'topics',
  title: 'Two centuries of topics',
  description: 'What is spoken of, and when',
  sketch: {
    pale: 'M2 10c12-2 14 16 36 16M2 20c14 8 24 0 36-14',
    bright: 'M2 27c10 0 11-23 18-23s8 14 18 14',
  },
  corpus: addressPassages,
  options: { topics: 30, iterations: 300 },
};
