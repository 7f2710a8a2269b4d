import type { CorpusSample } from '../sample-contract';
import { SAMPLE_FOREGROUND, periodLines } from './sample';

export const sample: CorpusSample = {
  analysis: 'terms',
  title: 'The terms of the 1970s',
  description: 'The vocabulary that sets a field apart',
  sketch: { pale: 'M3 19h16M3 26h9', bright: 'M3 5h34M3 12h25' },
  async corpus(fetchSample) {
    const addresses = await (await fetchSample('sotu.jsonl')).text();
    return {
      inputs: [{ name: 'sotu.jsonl', data: new Blob(periodLines(addresses)) }],
      name: 'State of the Union, two periods',
      options: { timeField: 'year', labelField: 'period', tokenizer: 'words' },
    };
  },
  options: { label: SAMPLE_FOREGROUND },
};
