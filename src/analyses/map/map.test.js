import { expect, test } from 'vitest';
import { context, corpusOf, rowsOf, textOf } from '../../../tests/support/context';
import { blobsCsv } from '../../../tests/support/plain-mixtures';
import { THEMES, themedCsv, themedDocuments } from '../../../tests/support/themes';
import { allStrings } from '../../core/strings';
import { write } from './files';
import { colouring, open, mapColumns, similar } from './jobs';
import { run } from './run';

const documents = themedDocuments(90).map((one, row) => ({
  ...one,
  author: row === 0 ? '' : `${one.theme}${row % 3}`,
}));
const themes = await corpusOf({ 'a.csv': themedCsv(documents, ['year', 'label', 'author']) });
const mapOf = (corpus, options, rows) =>
  run({ corpus, rows, options: { iterations: 250, ...options } }, context);
const themed = await mapOf(themes);
const fileOf = (result, name, state = {}) => write({ result, state, name }, context);
const linesOf = (texts, options) =>
  corpusOf(
    { 'a.jsonl': texts.map((text) => JSON.stringify(text.id ? text : { text })).join('\n') },
    options,
  );

async function expectVosViewerRules(result) {
  const [header, ...rows] = rowsOf(await fileOf(result, 'map.txt'));
  expect(header).toEqual(['id', 'label', 'x', 'y', 'cluster']);
  expect(rows.map(([id]) => id)).toEqual(rows.map((_, at) => String(at + 1)));
  for (const row of rows)
    expect(row.join('\t')).toMatch(/^\d+\t[^\t"<]+(\t-?\d+(\.\d+)?){2}\t[1-9]\d{0,2}$/);
  expect(new Set(rows.map(([, , x, y]) => `${x} ${y}`)).size).toBe(rows.length);
  const links = rowsOf(await fileOf(result, 'network.txt')).map((link) => link.map(Number));
  expect(links.every(([a, b]) => a !== b && rows[a - 1] && rows[b - 1])).toBe(true);
  expect(new Set(links.map(([a, b]) => String([a, b].sort()))).size).toBe(links.length);
  return { rows, links };
}

test('each theme is a region, named by its words, and links stay within it', async () => {
  const [{ regionOf, regions }] = themed.levels;
  expect(regions.map(({ size }) => size)).toEqual([30, 30, 30]);
  documents.forEach(({ theme }, row) =>
    expect(THEMES[theme]).toEqual(expect.arrayContaining(regions[regionOf[row]].words)),
  );
  const { rows, links } = await expectVosViewerRules(themed);
  expect(rows.map(([, label]) => label)).toEqual(documents.map((_, row) => `d${row}`));
  expect(links.length).toBeGreaterThanOrEqual((90 * 8) / 2);
  expect(links.filter(([a, b]) => documents[a - 1].theme !== documents[b - 1].theme)).toEqual([]);
  const named = await fileOf(themed, 'coordinates.csv', { names: { 0: '=1+1' } });
  expect(textOf(named)).toContain(",1,'=1+1,1,b");
});

test('three, identical and empty documents keep their rows, and two are refused', async () => {
  const odd = [
    { id: 'a\t"b"\n<i>', text: 'cats chase mice' },
    { id: 'same', text: 'dogs chase cats' },
    { id: 'same', text: 'stocks fell sharply' },
  ];
  const { rows } = await expectVosViewerRules(await mapOf(await linesOf(odd)));
  expect(rows[0][1]).toBe('a ”b” ‹i>');

  const same = await mapOf(await linesOf(new Array(12).fill('cats chase mice')));
  await expectVosViewerRules(same);
  expect(same.notes.join()).toMatch(/cannot be told apart/);
  expect(same.levels.map(({ regions }) => regions.length)).toEqual([1]);

  const texts = ['cats chase mice', '', 'dogs chase cats', 'of the', 'stocks fell'];
  const gappy = await mapOf(await linesOf(texts.map((text, at) => ({ id: `t${at}`, text }))));
  const { links } = await expectVosViewerRules(gappy);
  const [{ regionOf, regions }] = gappy.levels;
  expect(texts.filter((_, at) => regions[regionOf[at]].words[0] === '(no words)')).toEqual([
    '',
    'of the',
  ]);
  expect(new Set(links.flatMap(([a, b]) => [a, b]))).toEqual(new Set([1, 3, 5]));
  const { near } = await similar({ result: gappy, like: 0, count: 9 }, context);
  expect(near.map(({ row }) => row).sort()).toEqual([2, 4]);

  await expect(mapOf(themes, {}, Uint32Array.of(1, 2))).rejects.toThrow(/at least 3 items/);
  const stopWords = await linesOf(['The, of.', 'And a.', 'It is.'], { language: 'en' });
  await expect(mapOf(stopWords)).rejects.toThrow(/no word is left/);
  await expect(mapOf(themes, { layers: '5,x' })).rejects.toThrow(/Layers must be/);
});

test('groups of a selection hold their documents, and take their colours', async () => {
  const rows = Uint32Array.from(documents.keys()).filter((row) => row % 10 !== 5);
  const result = await mapOf(themes, { groupBy: 'Author' }, rows);
  const authors = allStrings(result.ids);
  expect(authors.slice(0, 4)).toEqual(['sea1', 'sea2', 'sea0', 'farm0']);
  expect(result.notes).toEqual(['Left out, with no "Author": 1 document.']);
  const [{ values }] = mapColumns({ corpus: themes, result, state: {} });
  documents.forEach(({ author }, row) => {
    const region = rows.includes(row) && result.levels[0].regionOf[authors.indexOf(author)];
    expect(values.codes[row]).toBe(author && region !== false ? region : -1);
  });
  const { chosen } = colouring({ corpus: themes, added: [], rows: result.rows, key: 'label' });
  expect([...chosen.colours].map((colour) => chosen.classes[colour].name)).toEqual(
    authors.map((author) => author.slice(0, -1)),
  );
  await expect(mapOf(themes, { groupBy: 'writer' })).rejects.toThrow(
    /no column "writer".*"author"/,
  );
});

test('typed text is encoded as a document is', async () => {
  const ask = (like) => similar({ result: themed, like, count: 10 }, context);
  const [typed, own] = [await ask(documents[40].text.toUpperCase()), await ask(40)];
  expect(typed.code).toBe(own.code);
  expect(typed.near[0]).toEqual({ row: 40, distance: 0 });
  expect(own.near.map(({ row }) => row !== 40 && documents[row].theme)).toEqual(
    new Array(10).fill('farm'),
  );
  await expect(ask('zebra')).rejects.toThrow(/no word that the model knows/);
});

test('a saved model gives a row of another table the code that it had', async () => {
  const csv = blobsCsv(
    [
      [0, 0],
      [20, 0],
      [10, 20],
    ],
    20,
  );
  const result = await mapOf(await corpusOf({ 'a.csv': csv }));
  expect(result.item).toBe('row');
  expect(result.levels[0].regions.map(({ words }) => words[0]).sort()).toEqual([
    'high x',
    'high y',
    'low x',
  ]);
  const data = await fileOf(result, 'model.hasher');
  const lines = csv.split('\n').slice(0, 3);
  const swapped = lines.map((line) => line.replace(/^(.*?),(.*?),/, '$2,$1,')).join('\n');
  const corpus = await corpusOf({ 'b.csv': swapped });
  const applied = await open({ inputs: [{ name: 'm', data }], corpus }, context);
  const codes = rowsOf(await fileOf(result, 'codes.txt'));
  expect(rowsOf(await fileOf(applied, 'codes.txt'))).toEqual(codes.slice(0, 2));
  const like = lines[2].split(',').slice(0, 2).join(' ');
  expect((await similar({ result, like, count: 1 }, context)).near).toEqual([
    { row: 1, distance: 0 },
  ]);
  const cut = { name: 'm', data: data.slice(0, -9) };
  await expect(open({ inputs: [cut], corpus }, context)).rejects.toThrow(/m is damaged/);
});
