import type { CorpusSample } from '../sample-contract';
import { addressPassages } from '../sample-passages';

export const sample: CorpusSample = {
  analysis: 'senses',
  title: 'The senses of “power”',
  description: 'The uses of one word, sorted by meaning',
  sketch: {
    pale: 'M5 4h8M27 4h10M2 10h11M27 10h6M7 20h6M27 20h11M3 26h10M27 26h7',
    bright: 'M17 4h6M17 10h6M17 20h6M17 26h6',
  },
  corpus: addressPassages,
  options: { word: 'power' },
};
