import type { CorpusSample } from '../sample-contract';

const PROGRAMME = Object.entries({
  '10:00': 'Opening',
  '11:00': 'Heats',
  '12:25': 'Women’s eights',
  '15:00': 'Semi-finals',
  '17:55': 'Final',
  '20:30': 'Parade',
  '22:15': 'Finale',
}).map(([clock, label]) => ({ time: Date.parse(`2025-06-14T${clock}:00Z`), label }));

export const sample: CorpusSample = {
  analysis: 'moments',
  title: 'Harbour regatta (generated)',
  description: 'What happened when, in a day of posts',
  sketch: {
    pale: 'M3 27v-3M8 27v-5M23 27v-6M28 27v-4M38 27v-5',
    bright: 'M13 27V4M18 27V14M33 27V10',
  },
  async corpus(fetchSample) {
    return {
      inputs: [{ name: 'regatta.jsonl', data: await fetchSample('regatta.jsonl') }],
      name: this.title,
      options: { tokenizer: 'posts' },
    };
  },
  state: { known: PROGRAMME },
};
