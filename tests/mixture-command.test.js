import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import { blobsCsv, linesCsv } from './support/plain-mixtures';

const rowsIn = (csv) =>
  csv
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));

test('a table of numbers with no header is grouped, the same on any number of threads', () => {
  const lines = blobsCsv(
    [
      [0, 0],
      [10, 10],
    ],
    20,
  )
    .trim()
    .split('\n')
    .slice(1);
  const folder = folderWith({ 'a.csv': lines.map((line) => line.slice(0, -2)).join('\n') });
  for (const threads of [1, 2])
    expect(folder.run(`mixture a.csv --seed 4 --threads ${threads} --out t${threads}`).status).toBe(
      0,
    );
  expect(folder.list('t1')).toEqual([
    'assignments.csv',
    'components.csv',
    'summary.json',
    'trace.csv',
  ]);
  expect(folder.read('t1/trace.csv')).toBe(folder.read('t2/trace.csv'));

  const [header, ...rows] = rowsIn(folder.read('t1/assignments.csv'));
  expect(header.slice(0, 2)).toEqual(['id', 'component']);
  expect(rows.map(([id, component]) => [id, component])).toEqual(
    lines.map((_, at) => [`a.csv:${at + 1}`, String(1 + (at % 2))]),
  );
  const { model, components } = JSON.parse(folder.read('t1/summary.json'));
  expect(model).toBe('dirichlet-process');
  const second = lines.filter((_, at) => at % 2).map((line) => parseFloat(line));
  expect(components[1].means[0]).toBeCloseTo(second.reduce((a, b) => a + b) / 20, 9);
});

test('the uses of a word are grouped, and faults have their exit codes', () => {
  const folder = folderWith({ 'a.csv': linesCsv(60) });
  const { stderr } = folder.run('mixture a.csv --word line -k 3 --out a');
  expect(stderr).toMatch(/Found 3 components among 60 contexts/);
  expect(JSON.parse(folder.read('a/summary.json')).adjustedRand).toBe(1);
  expect(rowsIn(folder.read('a/assignments.csv'))[1].join()).toMatch(/,the [a-z ]+ line and /);

  expect(folder.run('mixture a.csv --word absent --out b').status).toBe(1);
  expect(folder.run('mixture a.csv --model dirichlet-process -k 3 --out b').status).toBe(2);
  expect(folder.list()).toEqual(['a', 'a.csv']);
});
