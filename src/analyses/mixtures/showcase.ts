import type { CorpusSample } from '../sample-contract';

export const sample: CorpusSample = {
  analysis: 'mixtures',
  title: 'Vowels (generated)',
  description: 'How many groups hide in the numbers',
  sketch: { pale: 'M14 26c8 0 7-14 12-14s4 14 12 14', bright: 'M2 26c7 0 6-22 11-22s4 22 12 22' },
  async corpus() {
    const { vowelsCsv } = await import('./vowels');
    return {
      inputs: [{ name: 'vowels.csv', data: new Blob([vowelsCsv()]) }],
      name: this.title,
      options: {},
    };
  },
  state: { x: 'F2 (Hz)', y: 'F1 (Hz)' },
};
