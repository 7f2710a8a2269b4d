import type { CorpusSample } from '../sample-contract';
import { addressPassages } from '../sample-passages';

export const sample: CorpusSample = {
  analysis: 'collocations',
  title: 'Set phrases of the presidents',
  description: 'Words that keep each other’s company',
  sketch: { pale: 'M2 22h3M35 22h3', bright: 'M10 22h7M23 22h7M13 16c0-12 14-12 14 0' },
  corpus: addressPassages,
  options: { method: 'mdl' },
};
