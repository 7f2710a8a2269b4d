import { expect, test } from 'vitest';
import { context, corpusOf, textOf } from '../../../tests/support/context';
import { blobsCsv, linesCsv } from '../../../tests/support/plain-mixtures';
import { write } from './files';
import { componentColumn } from './jobs';
import { run } from './run';
import { vowelsCsv } from './vowels';

async function mixtureOf(csv, options = {}, { rows, within = context } = {}) {
  const corpus = await corpusOf({ 'a.csv': csv });
  const result = await run({ corpus, rows, options: { iterations: 20, ...options } }, within);
  return { ...result, corpus, said: result.notes.join(' ') };
}

// prettier-ignore
const CENTRES = [[0, 0, 0], [9, 0, 9], [0, 9, 9], [9, 9, 0]];
const BLOBS = blobsCsv(CENTRES, 30);

test.each([
  {},
  { seed: 2, covariance: 'diagonal' },
  { seed: 3, components: 4 },
  { seed: 4, model: 'gaussian' },
])('separate groups of numbers are found, with %j', async (options) => {
  const { components, agreement, item } = await mixtureOf(BLOBS, options);
  expect([item, agreement]).toEqual(['row', 1]);
  const means = components.map(({ means }) =>
    means.map((mean) => Math.round(Math.abs(mean) / 9) * 9),
  );
  expect(means.sort()).toEqual([...CENTRES].sort());
  expect(components.map(({ size }) => size)).toEqual([30, 30, 30, 30]);
});

test('the groups do not depend on units, coarse rounding or missing cells', async () => {
  for (const cell of [
    (value) => 1e9 + value * 1e3,
    (value) => value * 1e-12,
    (value) => Math.round(value / 2),
  ])
    expect((await mixtureOf(blobsCsv(CENTRES, 60, { cell }))).agreement).toBe(1);
  const cell = (value, random) => (random.uniform() < 0.1 ? '' : value.toFixed(2));
  const gapped = await mixtureOf(blobsCsv(CENTRES, 60, { cell }));
  expect(gapped.agreement).toBeGreaterThan(0.9);
  expect(gapped.said).toMatch(/\d+ cells are missing/);
});

test.each([20, 400])('%i rows of one Gaussian are one component', async (size) => {
  expect((await mixtureOf(blobsCsv([[0, 0, 0]], size))).components).toHaveLength(1);
});

test('rows beyond those that the start was sought in are grouped too', async () => {
  const { agreement, trace } = await mixtureOf(blobsCsv([[0], [14]], 5500), {
    iterations: 2,
    starts: 1,
  });
  expect([agreement, trace.length]).toEqual([1, 2]);
});

test.each([
  {},
  { model: 'multinomial', components: 3, repeats: true },
  { model: 'gaussian', components: 3, dimensions: 3 },
  { word: 'line', window: 4 },
])('texts are grouped by subject, with %j', async (options) => {
  const { agreement, components } = await mixtureOf(linesCsv(90), options);
  expect(agreement).toBe(1);
  const words = components.map(({ words }) => words.map(({ word }) => word));
  expect(words.find((own) => own.includes('rope'))).toEqual(expect.arrayContaining(['hook']));
  expect(words.flat()).not.toContain('line');
});

test('a table of counts is grouped by its shares', async () => {
  const rows = [1, 2, 5, 9].flatMap((n) => [`${9 * n},${n},0,0`, `${n},${2 * n},${9 * n},1`]);
  const csv = `a,b,c,label\n${rows.join('\n')}`;
  expect((await mixtureOf(csv, { model: 'multinomial', components: 2 })).agreement).toBe(1);
  await expect(mixtureOf(BLOBS, { model: 'multinomial' })).rejects.toThrow(/need counts.*"x"/);
});

test.each([
  ['one row', 'x,y\n1,2\n', {}, [0], /only one row/],
  ['equal rows', 'x,y\n1,2\n1,2\n1,2\n1,2\n', {}, [0, 0, 0, 0], /^$/],
  ['an empty row', 'x,y\n1,2\nNA,NA\n1,3\n', { components: 1 }, [0, -1, 0], /no component: 1 row/],
  ['too many components', 'x\n1.5\n1.6\n90\n', { components: 9 }, [0, 0, 1], /more components/],
  ['one document', 'text\nred fish\n', {}, [0], /only one document/],
  ['empty documents', 'id,text\na,red fish\nb,\nc,the\nd,red fish\n', {}, [0, -1, -1, 0], /2 doc/],
])('%s', async (_, csv, options, assignments, note) => {
  const result = await mixtureOf(csv, options);
  expect([...result.assignments]).toEqual(assignments);
  expect(result.said).toMatch(note);
  expect(result.trace.every(({ logJoint }) => Number.isFinite(logJoint))).toBe(true);
  const lines = textOf(write({ result, state: {}, name: 'assignments.csv' }))
    .trim()
    .split('\r\n');
  expect(lines.slice(1).map((line) => line.split(',')[1] - 1)).toEqual(assignments);
});

test.each([
  [{ model: 'dirichlet-process', components: 2 }, /finds the number of components itself/],
  [{ word: 'line', columns: 'x' }, /not both/],
  [{ model: 'gaussian', family: 'multinomial' }, /cannot have multinomial/],
  [{ word: 'absent' }, /"absent" does not occur/],
  [{ on: 'numbers' }, /no column of numbers/],
])('%j is refused', async (options, message) => {
  await expect(mixtureOf(linesCsv(9), options)).rejects.toThrow(message);
});

test('what is offered on the way is a whole result, and changes nothing', async () => {
  const offered = [];
  const within = { ...context, offer: (make) => offered.push(make()) };
  const rows = Uint32Array.from({ length: 50 }, (_, at) => 2 * at);
  const result = await mixtureOf(BLOBS, {}, { rows, within });
  expect(result.trace).toEqual((await mixtureOf(BLOBS, {}, { rows })).trace);
  expect(new Set(offered.map(({ iterations }) => iterations)).size).toBe(21);
  for (const { components, assignments } of offered)
    components.forEach(({ size }, at) =>
      expect(assignments.filter((own) => own === at)).toHaveLength(size),
    );

  const state = { names: { 0: 'first' } };
  const [{ values }] = componentColumn({ corpus: result.corpus, result, state });
  expect([...values.codes.subarray(0, 4)]).toEqual([0, -1, 1, -1]);
  expect(values.names[0]).toBe('1 first');
});

test('columns of noise do not hide the groups in another', async () => {
  const centres = [0, 8, 16].map((mean) => [mean, 0, 0, 0, 0, 0]);
  expect((await mixtureOf(blobsCsv(centres, 80))).agreement).toBeGreaterThan(0.95);
});

test('the generated vowels fall into their seven groups', async () => {
  const { components, agreement } = await mixtureOf(vowelsCsv());
  expect(components).toHaveLength(7);
  expect(agreement).toBeGreaterThan(0.9);
});
