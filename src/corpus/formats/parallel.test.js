import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { corpusOf, recordsOf } from '../../../tests/support/context';

const pairsOf = async (files, options) =>
  (await recordsOf(files, options)).map(({ text, fields }) => [text, ...Object.values(fields)]);

const TMX = `<?xml version="1.0"?><!DOCTYPE tmx SYSTEM "tmx14.dtd">
<tmx version="1.4"><header srclang="de-DE"><note>no text</note></header><body>
<tu tuid="a" creationdate="20200131T120000Z"><prop type="x">nor this</prop>
  <tuv xml:lang="EN-GB"><seg>A <bpt i="1">&lt;b></bpt>big<ept i="1">&lt;/b></ept> <hi>dog</hi> &amp; cat</seg></tuv>
  <tuv xml:lang="de_DE"><seg>Ein
    Hund<ph>&lt;br/></ph>bellt</seg></tuv></tu>
<tu><tuv lang="de-DE"><seg><![CDATA[a &amp; <b>]]></seg></tuv><tuv lang="id"><seg>dan</seg></tuv></tu>
</body></tmx>`;

test('TMX gives its source language as the text, and the others as fields', async () => {
  expect(await recordsOf({ 'memory.xml': Buffer.from(`\uFEFF${TMX}`, 'utf16le') })).toMatchObject([
    {
      id: 'a',
      text: 'Ein Hund bellt',
      time: '2020-01-31T12:00:00.000Z',
      fields: { 'en-gb': 'A big dog & cat', id: '' },
    },
    { text: 'a &amp; <b>', fields: { 'en-gb': '', id: 'dan' } },
  ]);
  expect(await pairsOf({ 'm.tmx': TMX }, { textField: 'en' })).toEqual([
    ['A big dog & cat', 'Ein Hund bellt', ''],
  ]);
});

test('TMX that is cut short keeps its whole units, and one without any is refused', async () => {
  const { documents } = await corpusOf({ 'm.tmx': TMX.slice(0, TMX.indexOf('dan')) });
  expect([documents.times.length, documents.notes[0].message]).toEqual([
    1,
    expect.stringMatching(/cut short/),
  ]);
  await expect(corpusOf({ 'm.tmx': '<tmx><body/></tmx>' })).rejects.toThrow(/no translation units/);
});

test('blank lines do not shift aligned files, however they were saved', async () => {
  const files = {
    'a.de': '\uFEFF\r\nzwei\r\ndrei\r\nvier\r\n\r\n\r\n',
    'a.en.gz': gzipSync('one\n \nthree\n\n'),
  };
  expect(await pairsOf(files)).toEqual([
    ['', 'one'],
    ['zwei', ''],
    ['drei', 'three'],
    ['vier', ''],
  ]);
});

test('files of different lengths are refused, or read as text if the format was a guess', async () => {
  const files = { 'a.de': 'eins\nzwei\ndrei\n', 'a.en': 'one\ntwo\n' };
  const counts = /a.de has 3 lines and a.en has 2 lines/;
  await expect(corpusOf(files, { format: 'aligned' })).rejects.toThrow(counts);
  const { documents } = await corpusOf(files);
  expect([documents.times.length, documents.notes[0].message]).toEqual([
    2,
    expect.stringMatching(counts),
  ]);
  expect(await pairsOf({ 'a.txt': 'one\ntwo', 'b.txt': 'x\ny' })).toEqual([['one\ntwo'], ['x\ny']]);
});

test('the rows of TreeTagger and CoNLL-U become tagged sentences', async () => {
  const row = (id, form, tag) =>
    `${id}\t${form}\t${form.toLowerCase()}\t${tag}\t_\t_\t0\troot\t_\t_\n`;
  const files = {
    rows: 'Häuser\tNN\tHaus\n.\t$.\t.\nfällt\tVVFIN\tfallen|fällen\n!\t$.\t!\n',
    conllu: `# text = Houses\n${row(1, 'Houses', 'NOUN')}\n${row('1-2', 'x', '_')}${row(1, 'Falls', 'VERB')}\n`,
  };
  expect(await pairsOf(files, { format: 'aligned' })).toEqual([
    ['Häuser|NN|Haus .|$.|.', 'Houses|NOUN|houses'],
    ['fällt|VVFIN|fallen !|$.|!', 'Falls|VERB|falls'],
  ]);
});
