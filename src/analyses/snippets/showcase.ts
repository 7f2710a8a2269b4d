import type { CorpusSample } from '../sample-contract';

export const sample: CorpusSample = {
  analysis: 'snippets',
  title: 'Four queries (model-written)',
  description: 'Jaguar the cat, the car or the guitar',
  sketch: {
    pale: 'M24 5h14M24 11h9M24 20h14M24 26h9',
    bright: 'M3 13a6 6 0 1 0 12 0a6 6 0 1 0-12 0M14 18l5 6',
  },
  async corpus() {
    const { searchesCsv } = await import('./sample');
    return {
      inputs: [{ name: 'searches.csv', data: new Blob([searchesCsv()]) }],
      name: this.title,
      options: { textField: 'snippet' },
    };
  },
};
