import type { CorpusSample } from '../sample-contract';

export const sample: CorpusSample = {
  analysis: 'coder',
  title: 'Haggling (generated)',
  description: 'Label some rows, and it learns the rest',
  sketch: { pale: 'M14 5h23M14 15h17M14 25h21M5 25h0', bright: 'M2 5l3 3 4-6M2 15l3 3 4-6' },
  async corpus() {
    const { generatedDialogues } = await import('./sample');
    return {
      inputs: [{ name: 'haggling.csv', data: new Blob([generatedDialogues()]) }],
      name: this.title,
      options: {},
    };
  },
};
