import type { CorpusSample } from '../sample-contract';

export const sample: CorpusSample = {
  analysis: 'translations',
  title: 'English and German (generated)',
  description: 'Which “bank” or “key” a sentence means',
  sketch: {
    pale: 'M3 4h7M30 4h7M3 26h7M17 26h6M6 9v12M33 9l-13 12',
    bright: 'M17 4h6M30 26h7M20 9l13 12',
  },
  async corpus() {
    const { english, german } = (await import('./sample')).generatedPairs();
    return {
      inputs: [
        { name: 'generated.en', data: new Blob([english]) },
        { name: 'generated.de', data: new Blob([german]) },
      ],
      name: this.title,
      options: { format: 'aligned' },
    };
  },
  state: { typed: ['A child reaches the bank with a boat.'] },
};
