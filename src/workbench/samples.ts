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

export const samples: Sample[] = [
  {
    title: 'State of the Union',
    description: '233 addresses by US presidents, 1790–2021. Two million tokens, public domain.',
    analysis: 'brown',
    state: { c: 200 },
    async fetch(control: Control): Promise<ReadRequest> {
      const index = (await (await fetchSample('sotu.json', control)).json()) as {
        name: string;
        size: number;
      }[];
      const text = await (await fetchSample('sotu.txt', control)).blob();
      let end = 0;
      const inputs = index.map(({ name, size }) => ({
        name,
        data: text.slice(end, (end += size)),
      }));
      return { inputs, name: this.title, options: { tokenizer: 'words', punctuation: true } };
    },
  },
];
