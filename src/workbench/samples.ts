import { InputError } from '../core/errors';
import type { Control } from '../core/jobs';
import type { ReadRequest } from '../corpus/read';

export interface Sample {
  title: string;
  description: string;
  /** The id of the analysis that shows it best. */
  analysis: string;
  /** How its view first stands. */
  state: object;
  fetch(control: Control): Promise<ReadRequest>;
}

async function fetchSample(name: string, { signal }: Control): Promise<Response> {
  const response = await fetch(new URL(`samples/${name}`, document.baseURI), { signal }).catch(
    () => undefined,
  );
  if (!response?.ok)
    throw new InputError(
      'The sample could not be loaded. Check that Lexiscope is still being served.',
    );
  return response;
}

const REGATTA_PROGRAMME = Object.entries({
  '10:00': 'Opening',
  '11:00': 'Heats',
  '12:25': 'Women’s eights',
  '15:00': 'Semi-finals',
  '17:55': 'Final',
  '20:30': 'Parade',
  '22:15': 'Finale',
}).map(([clock, label]) => ({ time: Date.parse(`2025-06-14T${clock}:00Z`), label }));

export const samples: Sample[] = [
  {
    title: 'State of the Union',
    description: '233 addresses by US presidents, 1790–2021. Two million tokens, public domain.',
    analysis: 'brown',
    state: { c: 200 },
    async fetch(control: Control): Promise<ReadRequest> {
      const data = await (await fetchSample('sotu.jsonl', control)).blob();
      return {
        inputs: [{ name: 'sotu.jsonl', data }],
        name: this.title,
        options: { timeField: 'year', labelField: 'party', tokenizer: 'words', punctuation: true },
      };
    },
  },
  {
    title: 'Harbour regatta (generated)',
    description: 'A day of 12,000 generated posts about an invented event, with its programme.',
    analysis: 'moments',
    state: { known: REGATTA_PROGRAMME },
    async fetch(control: Control): Promise<ReadRequest> {
      const data = await (await fetchSample('regatta.jsonl', control)).blob();
      return {
        inputs: [{ name: 'regatta.jsonl', data }],
        name: this.title,
        options: { tokenizer: 'posts' },
      };
    },
  },
];
