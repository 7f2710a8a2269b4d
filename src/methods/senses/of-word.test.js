import { expect, test } from 'vitest';
import { context, corpusOf } from '../../../tests/support/context';
import { classText } from '../../../tests/support/texts';
import { allStrings, decodeUtf8 } from '../../core/strings';
import { contextsOf } from './of-word';

const TEXT = ['The café’s LINE was long, well.', 'No such word.', 'Two lines, and they line  up!'];

async function usesIn(text, request, reading) {
  const corpus = await corpusOf(text.join('\n'), { language: 'en', ...reading });
  const { contexts, places } = await contextsOf(corpus, request, context);
  const words = allStrings(contexts.words);
  const spell = (token, head) => {
    const word = words[contexts.types[token]];
    return token === head ? `[${word}]` : word;
  };
  return Array.from(contexts.heads, (head, use) => {
    const [first, end] = contexts.offsets.slice(use);
    const tokens = Array.from({ length: end - first }, (_, at) => spell(first + at, head));
    const written = decodeUtf8(corpus.documents.text.bytes, places.starts[use], places.ends[use]);
    return [places.rows[use], written, tokens.join(' ')];
  });
}

test.each([{}, { case: 'keep' }, { stopwords: 'auto' }, { wordForms: 'stems' }, { minCount: 5 }])(
  'contexts keep function words and punctuation when the corpus is read with %j',
  async (reading) => {
    expect(await usesIn(TEXT, { word: 'line, lines,line up' }, reading)).toEqual([
      [0, 'LINE', "the café's [line] was long , well ."],
      [2, 'lines', 'two [lines] , and they line up !'],
      [2, 'line  up', 'two lines , and they [line up] !'],
    ]);
  },
);

test('a long document gives the same windows as slicing its words', async () => {
  const words = classText({ tokens: 3000, types: 200 }).map((word) => `é${word}`);
  const expected = [...words.keys()]
    .filter((at) => words[at] === 'éw7')
    .map((at) => [
      ...words.slice(Math.max(0, at - 50), at),
      '[éw7]',
      ...words.slice(at + 1, at + 51),
    ]);
  const uses = await usesIn([words.join(' ')], { word: 'éw7' });
  expect(expected.length).toBeGreaterThan(20);
  expect(uses.map((use) => use[2].split(' '))).toEqual(expected);
});

test('only the selection is searched, and an absent word is named', async () => {
  const rows = Uint32Array.of(1, 2);
  expect(await usesIn(TEXT, { word: 'line', rows, reach: 1 })).toEqual([
    [2, 'line', 'they [line] up'],
  ]);
  await expect(usesIn(TEXT, { word: 'long', rows })).rejects.toThrow(
    /"long" .* selected documents/,
  );
  await expect(usesIn(TEXT, { word: 'cord' })).rejects.toThrow('"cord" does not occur in');
  await expect(usesIn(TEXT, { word: ' , ' })).rejects.toThrow('Give a word');
});
