import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import { rowsOf } from './support/context';

const THEMES = ['cats chase mice kittens purr', 'banks sell shares markets rally'];
const tableOf = (count, repeats) =>
  `id\ttext\n${Array.from({ length: count }, (_, at) => `=d ${at}\t${`${THEMES[at % 2]} `.repeat(repeats)}\n`).join('')}`;
const FIT = 'topics in.tsv --topics 2 --iterations 100 --alpha 0.2 --out out';
const sum = (cells) => cells.reduce((total, cell) => total + Number(cell), 0);

test('topics writes MALLET’s files, the same each time, and infer reads them', () => {
  const folder = folderWith({
    'in.tsv': tableOf(20, 3),
    'new.tsv': 'id\ttext\nx\tThe Kittens purr, loudly.\ny\tMarkets rally!\nz\tZebras graze.\n',
  });
  const bytes = (name) => readFileSync(join(folder.path, name));
  expect(folder.run(FIT).status).toBe(0);
  folder.run(`${FIT} --files doc-topics.csv`);
  folder.run(`${FIT}2 --threads 1`);
  for (const name of folder.list('out2'))
    expect(bytes(`out2/${name}`).equals(bytes(`out/${name}`)), name).toBe(true);

  const keys = rowsOf(bytes('out/topic-keys.txt'));
  const pets = keys.findIndex(([, , words]) => words.includes('cats'));
  expect(keys[pets]).toEqual([`${pets}`, '0.1', 'purr kittens mice chase cats ']);
  expect(rowsOf(bytes('out/doc-topics.txt'))[0]).toEqual(
    ['0', '=d 0', `${0.1 / 15.2}`, `${0.1 / 15.2}`].with(2 + pets, `${15.1 / 15.2}`),
  );
  expect(gunzipSync(bytes('out/state.gz')).toString()).toContain(`0.01\n0 NA 0 0 cats ${pets}\n`);
  expect(folder.read('out/doc-topics.csv')).toContain("\r\n'=d 0,15,");
  const summary = JSON.parse(folder.read('out/summary.json'));
  expect(summary).toMatchObject({ model: 'lda', topics: 2, tokens: 300, types: 10, documents: 20 });
  expect(summary.llPerToken).toBeLessThan(-Math.log(5));

  const { stdout, stderr } = folder.run('infer new.tsv --model out --perplexity');
  const [x, y, z] = rowsOf(stdout);
  expect([x[1], y[1], z]).toEqual(['x', 'y', ['2', 'z', '0.5', '0.5']]);
  expect(Math.min(x[2 + pets], y[3 - pets])).toBeGreaterThan(0.9);
  expect(sum(x.slice(2))).toBeCloseTo(1, 12);
  expect(stderr).toMatch(/Without a known word.*1 document[^]*Perplexity: 5\./);
  folder.run('infer new.tsv --model out/state.gz --out inferred');
  expect(folder.read('inferred/doc-topics.txt')).toBe(stdout);
});

test('infer gives the same shares on any number of threads', () => {
  const folder = folderWith({ 'in.tsv': tableOf(20, 3), 'new.tsv': tableOf(701, 30) });
  folder.run(FIT);
  const [one, two] = [1, 2].map(
    (n) => folder.run(`infer new.tsv --model out --iterations 3 --threads ${n}`).stdout,
  );
  expect(rowsOf(one)).toHaveLength(701);
  expect(two).toBe(one);
});

test('coherence scores each line, and says what the reference lacks', () => {
  const folder = folderWith({
    'in.tsv': tableOf(4, 1),
    'topics.txt': 'Cats mice zebras\ncats banks\nzebras\n',
  });
  const { stdout, stderr } = folder.run('coherence in.tsv --topics-file topics.txt --epsilon 0.25');
  const scores = JSON.parse(stdout);
  expect(Object.keys(scores)).toEqual(['u_mass', 'c_uci', 'c_npmi', 'c_v']);
  expect(scores.u_mass).toEqual([Math.log(1.5), Math.log(0.5), null]);
  expect(stderr).toMatch(/lacks them: 1 word \("zebras"\)[^]*unavailable \(null\) for 1 topic/);
});

test.each([
  ['coherence in.tsv', 2, /--topics-file/],
  ['coherence in.tsv --topics-file empty.txt', 1, /empty\.txt: it has no topics/],
  ['infer in.tsv', 2, /--model/],
  ['infer in.tsv --model in.tsv', 1, /in\.tsv: it is neither a saved model/],
  ['infer in.tsv --model bad', 1, /bad: line 2: "0 NA" is not/],
])('%s is refused', (line, status, message) => {
  const bad = '#doc source pos typeindex type topic\n0 NA\n';
  const run = folderWith({ 'in.tsv': tableOf(4, 1), 'empty.txt': '\n', bad }).run(line);
  expect([run.status, run.stderr]).toEqual([status, expect.stringMatching(message)]);
});

test('asking for all files leaves out those that the text does not allow', () => {
  const folder = folderWith({ 'a.txt': 'cats purr\nstars shine\ncats chase mice\n' });
  const { status, stderr } = folder.run('topics a.txt --topics 2 --files all --out out');
  expect([status, stderr]).toEqual([0, expect.stringContaining('Left out transitions.csv.')]);
  expect(folder.list('out')).toContain('state.gz');
  expect(folder.run('topics a.txt --topics 2 --files transitions.csv --out out').status).toBe(1);
});
