import type { CorpusSample } from '../sample-contract';

export const sample: CorpusSample = {
  analysis: 'brown',
  title: 'State of the Union',
  description: 'A tree of the words that are used alike',
  sketch: { pale: 'M10 15V8h12M37 3H22v9h15M27 22v-3h10', bright: 'M3 15h7v8h17v4h10' },
  async corpus(fetchSample) {
    return {
      inputs: [{ name: 'sotu.jsonl', data: await fetchSample('sotu.jsonl') }],
      name: this.title,
      options: { timeField: 'year', labelField: 'party', tokenizer: 'words', punctuation: true },
    };
  },
  state: { c: 200 },
};
