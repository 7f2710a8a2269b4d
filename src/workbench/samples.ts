import { SAMPLE_FOREGROUND, periodLines } from '../analyses/terms/sample';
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
  /** Where the analysis's form starts. */
  options?: Readonly<Record<string, unknown>>;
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

const PASSAGE_CHARACTERS = 900;
const SHORTEST_PASSAGE = 300;

/** An address covers many subjects, and has no paragraphs: it is cut at the ends of sentences. */
function passagesOf(line: string): string[] {
  const { id, text, ...fields } = JSON.parse(line) as { id: string; text: string };
  const sentenceEnd = /[a-z]{3}[.?!]\s+(?=[A-Z])/g;
  const lines: string[] = [];
  for (let start = 0; start < text.length;) {
    sentenceEnd.lastIndex = start + PASSAGE_CHARACTERS;
    const isCut = sentenceEnd.test(text) && text.length - sentenceEnd.lastIndex > SHORTEST_PASSAGE;
    const end = isCut ? sentenceEnd.lastIndex : text.length;
    const passage = {
      id: `${id}/${lines.length + 1}`,
      ...fields,
      text: text.slice(start, end).trim(),
    };
    lines.push(`${JSON.stringify(passage)}\n`);
    start = end;
  }
  return lines;
}

async function fetchPassages(control: Control): Promise<ReadRequest> {
  const addresses = (await (await fetchSample('sotu.jsonl', control)).text()).trim().split('\n');
  return {
    inputs: [{ name: 'sotu.jsonl', data: new Blob(addresses.flatMap(passagesOf)) }],
    name: 'State of the Union, in passages',
    options: { timeField: 'year', labelField: 'party', tokenizer: 'words' },
  };
}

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
    title: 'Two centuries of topics',
    description: 'The same addresses, cut into passages: what presidents spoke of, and when.',
    analysis: 'topics',
    state: {},
    options: { topics: 30, iterations: 300 },
    fetch: fetchPassages,
  },
  {
    title: 'A map of the addresses',
    description:
      'Ten thousand passages, each among those like it. Zoom in, lasso a part, or colour by time.',
    analysis: 'map',
    state: {},
    fetch: fetchPassages,
  },
  {
    title: 'The senses of “power”',
    description:
      'Two thousand uses in those addresses: of Congress, of a foreign state, of water and of money.',
    analysis: 'senses',
    state: {},
    options: { word: 'power' },
    fetch: fetchPassages,
  },
  {
    title: 'The terms of the 1970s',
    description: 'The addresses of 1974–1981 set against those of 1947–1961: energy, above all.',
    analysis: 'terms',
    state: {},
    options: { label: SAMPLE_FOREGROUND },
    async fetch(control: Control): Promise<ReadRequest> {
      const addresses = await (await fetchSample('sotu.jsonl', control)).text();
      return {
        inputs: [{ name: 'sotu.jsonl', data: new Blob(periodLines(addresses)) }],
        name: 'State of the Union, two periods',
        options: { timeField: 'year', labelField: 'period', tokenizer: 'words' },
      };
    },
  },
  {
    title: 'Set phrases of the presidents',
    description: 'What the addresses repeat, from “fiscal year” to “weapons of mass destruction”.',
    analysis: 'collocations',
    state: {},
    options: { method: 'mdl' },
    fetch: fetchPassages,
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
  {
    title: 'Vowels (generated)',
    description: '1,500 generated measurements of vowels. A mixture finds how many there are.',
    analysis: 'mixtures',
    state: { x: 'F2 (Hz)', y: 'F1 (Hz)' },
    async fetch(): Promise<ReadRequest> {
      const { vowelsCsv } = await import('../analyses/mixtures/vowels');
      return {
        inputs: [{ name: 'vowels.csv', data: new Blob([vowelsCsv()]) }],
        name: this.title,
        options: {},
      };
    },
  },
  {
    title: 'English and German (generated)',
    description: '3,000 generated sentence pairs. Which “bank”, “bat” or “key” is meant?',
    analysis: 'translations',
    state: { typed: ['The teacher paints the bank by the river.'] },
    async fetch(): Promise<ReadRequest> {
      const { english, german } = (
        await import('../analyses/translations/sample')
      ).generatedPairs();
      return {
        inputs: [
          { name: 'generated.en', data: new Blob([english]) },
          { name: 'generated.de', data: new Blob([german]) },
        ],
        name: this.title,
        options: { format: 'aligned' },
      };
    },
  },
  {
    title: 'Haggling (generated)',
    description: '150 generated dialogues, a third of them coded. Teach the coder the rest.',
    analysis: 'coder',
    state: {},
    async fetch(): Promise<ReadRequest> {
      const { generatedDialogues } = await import('../analyses/coder/sample');
      return {
        inputs: [{ name: 'haggling.csv', data: new Blob([generatedDialogues()]) }],
        name: this.title,
        options: {},
      };
    },
  },
];
