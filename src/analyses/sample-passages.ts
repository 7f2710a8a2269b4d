// The corpus that several samples share: the State of the Union addresses, cut into passages.
import type { ReadRequest } from '../corpus/read';
import type { FetchSample } from './sample-contract';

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

export async function addressPassages(fetchSample: FetchSample): Promise<ReadRequest> {
  const addresses = (await (await fetchSample('sotu.jsonl')).text()).trim().split('\n');
  return {
    inputs: [{ name: 'sotu.jsonl', data: new Blob(addresses.flatMap(passagesOf)) }],
    name: 'State of the Union, in passages',
    options: { timeField: 'year', labelField: 'party', tokenizer: 'words' },
  };
}
