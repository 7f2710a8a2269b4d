import type { FileSample } from '../sample-contract';

export const sample: FileSample = {
  analysis: 'study',
  title: 'A rating study (model-written)',
  description: 'Ask people how often a word has each meaning',
  sketch: { pale: 'M3 8h34M3 22h34', bright: 'M3 8h24M27 4v8M3 22h9M12 18v8' },
  files: async () => ({ study: (await import('./sample')).sampleStudyFiles() }),
  note: 'A language model wrote these definitions. Press “Try it” to see what a participant sees.',
};

/** The same study, with responses. */
export const normsSample: FileSample = {
  analysis: 'norms',
  title: 'Dominance norms (simulated)',
  description: 'Score the answers, and spot careless raters',
  sketch: { pale: 'M35 6h2M28 15h9M21 24h16', bright: 'M3 6h28M3 15h21M3 24h14' },
  async files() {
    const { sampleStudyFiles, sampleResponseFiles } = await import('./sample');
    return { study: sampleStudyFiles(), norms: sampleResponseFiles() };
  },
  note: 'These ratings are simulated from a language model’s guesses. No person gave them, so they are not norms to use.',
};
