import type { CorpusSample } from '../sample-contract';
import { addressPassages } from '../sample-passages';

export const sample: CorpusSample = {
  analysis: 'map',
  title: 'A map of the addresses',
  description: 'Every document among those like it',
  sketch: {
    pale: 'M5 8h0M10 4h0M11 10h0M6 13h0M15 7h0M12 22h0M17 25h0M9 27h0M18 20h0M14 28h0',
    bright: 'M28 8h0M33 6h0M32 12h0M27 14h0M37 11h0M35 17h0M30 19h0',
  },
  corpus: addressPassages,
};
