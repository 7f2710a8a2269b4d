import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { corpusOf, recordsOf, textOf } from '../../tests/support/context';
import { decodeText } from './encoding';
import { compareNaturally } from './input';
import { readAll } from './streams';

const FRENCH = 'L’œuvre a été créée à Noël,\nprès du château.';
const WINDOWS_1252 = Buffer.from(FRENCH.replace('’', '\x92').replace('œ', '\x9C'), 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('encodings', () => {
  test.each([
    ['utf-8', 'composed', FRENCH],
    ['utf-8', 'decomposed', FRENCH.normalize('NFD')],
    ['utf-8', 'with a mark and CRLF', `\uFEFF${FRENCH.replace('\n', '\r\n')}`],
    ['utf-8', 'with CR', FRENCH.replace('\n', '\r')],
    [
      'utf-8',
      'in gzip of two members',
      Buffer.concat([FRENCH.slice(0, 9), FRENCH.slice(9)].map((part) => gzipSync(part))),
    ],
    ['utf-16le', 'with a mark', utf16(`\uFEFF${FRENCH}`)],
    ['utf-16le', 'without a mark', utf16(FRENCH)],
    ['utf-16be', 'without a mark', utf16(FRENCH).swap16()],
    [
      'utf-32le',
      'with a mark',
      new Uint8Array(Uint32Array.from(`\uFEFF${FRENCH}`, (letter) => letter.codePointAt(0)).buffer),
    ],
    ['windows-1252', 'as it is', WINDOWS_1252],
  ])('%s, %s, gives the same tokens', async (encoding, _, data) => {
    expect((await recordsOf(data)).map(({ tokens }) => tokens)).toEqual([
      ["l'œuvre", 'a', 'été', 'créée', 'à', 'noël'],
      ['près', 'du', 'château'],
    ]);
    expect((await corpusOf(data)).documents.sources[0].encoding).toBe(encoding);
  });

  test('a guessed code page is reported, and a chosen one is obeyed', async () => {
    const russian = 'это простой русский текст о том что было в нашем городе ';
    const bytes = Buffer.from(
      [...russian.repeat(3)].map((letter) => (letter === ' ' ? 32 : letter.charCodeAt(0) - 0x350)),
    );
    expect((await recordsOf(bytes))[0].tokens[0]).toBe('это');
    expect((await corpusOf(bytes)).documents.notes[0].message).toMatch(/read as windows-1251/);
    expect((await recordsOf(bytes, { encoding: 'latin1' }))[0].tokens[0]).toBe('ýòî');
    await expect(corpusOf(bytes, { encoding: 'klingon' })).rejects.toThrow(
      /"klingon" is not an encoding/,
    );
  });

  test('markup that is not UTF-8 is read as it declares, and markup that is, as UTF-8', async () => {
    const page = (word) =>
      Buffer.concat([
        Buffer.from('<html><meta charset="koi8-r"><p>'),
        word,
        Buffer.from('</p></html>'),
      ]);
    for (const word of [Buffer.from([0xc4, 0xc1]), Buffer.from('да')]) {
      expect((await recordsOf({ 'a.html': page(word) }))[0].tokens).toEqual(['да']);
    }
  });

  test('a stray byte in UTF-8 is repaired and its place reported', async () => {
    const bytes = Buffer.concat([Buffer.from('été '), Buffer.from([0xa3]), Buffer.from('5')]);
    expect((await recordsOf(bytes))[0].text).toBe('été £5');
    expect((await corpusOf(bytes)).documents.notes[0].message).toMatch(/1 byte from offset 6/);
  });

  test('the result does not depend on where chunks are cut', async () => {
    const text = `\uFEFF${'plain '.repeat(11_000)}${'é😀\r\n中\r'.repeat(40)}`;
    const expected = text.slice(1).replace(/\r\n?/g, '\n');
    const property = fc.asyncProperty(
      fc.constantFrom('utf8', 'utf16le'),
      fc.integer({ min: 1, max: 9 }),
      async (encoding, size) => {
        const bytes = Buffer.from(text, encoding);
        async function* chunks() {
          for (let at = 0, step; at < bytes.length; at += step) {
            step = at < 20 || at > bytes.length - 2000 ? size : 999;
            yield bytes.subarray(at, at + step);
          }
        }
        expect(
          textOf(await readAll((await decodeText(chunks(), undefined, expect.fail)).chunks)),
        ).toBe(expected);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 25 });
  });
});

describe('plain text', () => {
  const pieces = async (files, options) =>
    (await recordsOf(files, options)).map(({ id, text }) => [id, text]);

  test('a lone file is cut into paragraphs or lines, and several files are a document each', async () => {
    expect(await pieces('a\nb\n \n\nc\n')).toEqual([
      ['text.txt:1', 'a\nb'],
      ['text.txt:5', 'c'],
    ]);
    expect(await pieces('a\nb')).toEqual([
      ['text.txt:1', 'a'],
      ['text.txt:2', 'b'],
    ]);
    expect(await pieces('a\n\nb\n', { split: 'file' })).toEqual([['text.txt', 'a\n\nb']]);
    expect(await pieces({ x: 'a\nb\n', y: '' })).toEqual([
      ['x', 'a\nb'],
      ['y', ''],
    ]);
  });

  test('subfolders become labels, and litter is ignored', async () => {
    const records = await recordsOf({
      'news/sport/1': 'a',
      'news/.DS_Store': '\0\0\0',
      'news/__MACOSX/._1': 'x',
      'news/tech/1': 'b',
      'news/top': 'c',
    });
    expect(records.map(({ label }) => label)).toEqual(['sport', 'tech', null]);
  });

  test('a corpus is named after the deepest folder that its files share', async () => {
    const nameOf = async (...names) =>
      (await corpusOf(Object.fromEntries(names.map((name) => [name, 'x'])))).documents.name;
    expect([
      await nameOf('/data/news/a/1', '/data/news/b/1'),
      await nameOf('../1', '../2'),
    ]).toEqual(['news', '2 files']);
  });

  test('names sort naturally', () => {
    expect(['b10', 'B2', 'a', 'b02x', 'b2'].sort(compareNaturally)).toEqual([
      'a',
      'B2',
      'b2',
      'b02x',
      'b10',
    ]);
  });

  test('a bad file is named while the good ones load', async () => {
    const cutShort = gzipSync(
      Array.from({ length: 60_000 }, (_, number) => number).join(' '),
    ).subarray(0, 90_000);
    const files = {
      good: 'fine',
      image: Uint8Array.from({ length: 200 }, (_, at) => (at * at) % 256),
      'cut.gz': cutShort,
      last: 'too',
    };
    expect(await pieces(files)).toEqual([
      ['good', 'fine'],
      ['last', 'too'],
    ]);
    expect((await corpusOf(files)).documents.notes).toMatchObject([
      { source: 'image', message: expect.stringMatching(/binary/), skipped: true },
      { source: 'cut.gz', message: expect.stringMatching(/cut short/), skipped: true },
    ]);
  });
});

test.each([
  ['{"id":1026837156479717985,"text":"fish &amp; chips"}', 'fish & chips'],
  ['{"created_at":"Sat Sep 19 12:30:00 +0000 2015","text":"fish &amp; chips"}', 'fish & chips'],
  ['{"id":7,"text":"write &amp; in HTML"}', 'write &amp; in HTML'],
])('entities are decoded only in what is evidently a tweet: %s', async (line, text) => {
  expect((await recordsOf({ 'a.jsonl': line }))[0].text).toBe(text);
});
