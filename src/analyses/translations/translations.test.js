import { expect, test } from 'vitest';
import { context, corpusOf, rowsOf, textOf } from '../../../tests/support/context';
import { translations } from '.';
import { evidence } from './evidence';
import { write } from './files';
import { glossSentence, glossWords } from './look-up';
import { run } from './run';
import { generatedPairs } from './sample';

const { english, german } = generatedPairs(1000);
const lines = [english, german].map((text) => text.trimEnd().split('\n'));
const joined = (row) => lines[0].map((line, at) => row(line, lines[1][at])).join('\n');
const FILES = { 'a.en': english, 'a.de': german };

const spaceOf = async (files, options = {}, rows) =>
  run({ corpus: await corpusOf(files), options, rows }, context);
const firstsIn = async (result, sentence, isReversed) =>
  Object.fromEntries(
    (await glossSentence({ result, sentence, isReversed })).map(({ text, candidates }) => [
      text,
      candidates[0]?.text,
    ]),
  );
const result = await spaceOf(FILES);

test.each([
  ['bank', 'A bank by the river', 'ufer', 'A bank in the city', 'bank'],
  ['bat', 'The cave has a bat', 'fledermaus', 'The team has a bat', 'schläger'],
  ['key', 'key of a piano', 'taste', 'key of a door', 'schlüssel'],
])('the context chooses the meaning of %s', async (word, first, one, second, other) => {
  expect([(await firstsIn(result, first))[word], (await firstsIn(result, second))[word]]).toEqual([
    one,
    other,
  ]);
});

test('it translates back, and an unknown word keeps its place', async () => {
  expect(await firstsIn(result, 'Fledermaus, Yeti, Höhle', true)).toEqual({
    Fledermaus: 'bat',
    Yeti: undefined,
    Höhle: 'cave',
  });
  const [unknown] = await glossWords({ result, words: ['teachers'] }, context);
  expect(unknown).toMatchObject({ word: -1, candidates: [], suggestions: ['teacher'] });
});

test('the evidence marks both words, with the likest pairs first', async () => {
  const glosses = await glossSentence({ result, sentence: 'bank river' });
  const [{ word: candidate, cue }] = glosses[0].candidates;
  const sentence = glosses.map(({ word }) => word);
  const { kind, total, pairs } = await evidence({
    result,
    sentence,
    place: 0,
    candidate,
    count: 3,
  });
  expect([kind, cue, total]).toEqual(['linked', 1, german.match(/Ufer/g).length]);
  for (const { document, sides } of pairs) {
    expect(sides.map((parts) => parts.join(''))).toEqual([lines[0][document], lines[1][document]]);
    expect([sides[0][1], sides[1][1], sides[0][2]]).toEqual(['bank', 'Ufer', ' by the river.']);
  }
  expect(pairs).toHaveLength(3);
});

const unit = (a, b) =>
  `<tu><tuv xml:lang="en"><seg>${a}</seg></tuv><tuv xml:lang="de"><seg>${b}</seg></tuv></tu>`;
const dictionaryOf = (space, name = 'dictionary.tsv') =>
  write({ result: space, state: {}, name }, context);

test.each([
  ['files of any names', { 'one.txt': english, 'two.txt': german }],
  ['tab-separated text', { 'p.txt': joined((a, b) => `${a}\t${b}`) }],
  ['fast_align’s input', { 'p.txt': joined((a, b) => `${a} ||| ${b}`) }],
  ['a table', { 'p.csv': `text,German\n${joined((a, b) => `${a},${b}`)}` }],
  ['TMX', { 'p.tmx': `<tmx><body>${joined(unit)}</body></tmx>` }],
])('%s gives the same dictionary', async (_, files) => {
  const space = await spaceOf(files);
  expect(space.languages.map(({ name }) => name)).toEqual(['English', 'German']);
  expect(rowsOf(dictionaryOf(space))).toEqual(rowsOf(dictionaryOf(result)));
});

test('a selection limits the dictionary', async () => {
  const rows = Uint32Array.from(lines[0].keys()).filter((row) => !lines[1][row].includes('Ufer'));
  expect(textOf(dictionaryOf(result, 'dictionary.csv'))).toMatch(/\nbank,\d+,\d,ufer,0\.\d+\r/);
  expect(textOf(dictionaryOf(await spaceOf(FILES, {}, rows)))).not.toContain('ufer');
});

test('lemmas come from the tagger for English, and from the tags for German', async () => {
  const lemmas = { sieht: 'VVFIN|sehen', Brücke: 'NN|Brücke' };
  const tagged = german
    .replaceAll('.', '')
    .replace(/\S+/g, (word) => `${word}|${lemmas[word] ?? `X|${word}`}`);
  const space = await spaceOf({ ...FILES, 'a.de': tagged }, { wordForms: 'lemmas' });
  expect(await firstsIn(space, 'She saw two bridges')).toMatchObject({
    saw: 'sehen/VERB',
    bridges: 'brücke/NOUN',
  });
  const glosses = await glossWords(
    { result: space, isReversed: true, words: ['sieht', 'sehen', 'sehen/VERB'] },
    context,
  );
  expect(glosses.map(({ candidates }) => candidates[0].text)).toEqual(Array(3).fill('see/VERB'));
  const request = {
    sentence: [glosses[0].word],
    place: 0,
    candidate: glosses[0].candidates[0].word,
    count: 1,
  };
  const [{ sides }] = (await evidence({ result: space, isReversed: true, ...request })).pairs;
  expect([sides[0][1], sides[1][1], sides[0].join('').includes('|')]).toEqual([
    'sieht',
    'sees',
    false,
  ]);
});

test('one language gives similar words', async () => {
  const space = await spaceOf(english);
  expect((await firstsIn(space, 'brother')).brother).toMatch(/^(sister|friend)$/);
  expect(space.notes[0]).toMatch(/similar words/);
});

test('what cannot be paired is refused, and a table with a label is not taken for a parallel text', async () => {
  await expect(spaceOf({ 'x.txt': 'a\nb\nc', 'y.txt': 'a\nb' })).rejects.toThrow(
    /x.txt has 3 lines and y.txt has 2/,
  );
  await expect(spaceOf({ 'a.en': 'one\n\n', 'a.de': '\nzwei\n' })).rejects.toThrow(
    /No pair has words on both/,
  );
  await expect(spaceOf(FILES, { targetField: 'fr' })).rejects.toThrow(/no column "fr".*"de"/);
  expect(
    translations.suits(await corpusOf({ 'p.csv': `text,target\n${joined((a) => `${a},1`)}` })),
  ).toBe(false);
});
