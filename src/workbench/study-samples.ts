// The samples that need no corpus. Their files go the way of dropped ones.
import { batch } from '@preact/signals';
import { analyses } from '../analyses';
import type { Input } from '../corpus/input';
import { gathered } from './claims';
import { setOutcome } from './project';
import { startAfresh } from './projects/actions';
import { goTo } from './route';
import { runTask } from './tasks';

export interface StudySample {
  title: string;
  description: string;
  /** The id of the analysis that it opens in. */
  analysis: string;
  /** The files for each analysis, by its id. */
  files(): Promise<Partial<Record<string, Input[]>>>;
  /** Shown above that analysis. */
  note: string;
}

const loadSample = () => import('../analyses/study/sample');

export const studySamples: StudySample[] = [
  {
    title: 'A rating study (model-written)',
    description: '48 homonyms with model-written definitions. Edit the study, or take it yourself.',
    analysis: 'study',
    files: async () => ({ study: (await loadSample()).sampleStudyFiles() }),
    note: 'A language model wrote these definitions. Press “Try it” to see what a participant sees.',
  },
  {
    title: 'Dominance norms (simulated)',
    description: 'That study, rated by 60 simulated participants. Find the three careless ones.',
    analysis: 'norms',
    async files(): Promise<Record<string, Input[]>> {
      const { sampleStudyFiles, sampleResponseFiles } = await loadSample();
      return { study: sampleStudyFiles(), norms: sampleResponseFiles() };
    },
    note: 'These ratings are simulated from a language model’s guesses. No person gave them, so they are not norms to use.',
  },
];

export async function openStudySample(sample: StudySample): Promise<void> {
  const opened = await runTask('Preparing the sample', async (control) => {
    const files = await sample.files();
    const reading = analyses.flatMap((analysis) => {
      const inputs = files[analysis.id];
      if (!inputs) return [];
      return gathered(analysis, inputs, control).then((result) => ({ analysis, result }));
    });
    return Promise.all(reading);
  });
  if (!opened || !startAfresh()) return;
  batch(() => {
    for (const { analysis, result } of opened) {
      const notes = analysis.id === sample.analysis ? [sample.note] : [];
      setOutcome(analysis, { ...result, notes }, sample.title);
    }
  });
  goTo(sample.analysis);
}
