import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createLexiscope, phrases } from '../dist/node/index.js';
import { folderWith } from './support/command';

const LINES = ['the boat is fast', 'the boat is fast', 'the boat was slow', 'a boat is fast'];
const TEXT = LINES.join('\n');

function graphFrom(files, flags = '') {
  const folder = folderWith(files);
  const run = folder.run(`phrases ${Object.keys(files)[0]} --out out ${flags}`.trim());
  expect(run.status, run.stderr).toBe(0);
  expect(folder.list('out')).toEqual(['graph.dot', 'graph.json']);
  return {
    ...run,
    ...JSON.parse(folder.read('out/graph.json')),
    dot: folder.read('out/graph.dot'),
  };
}

function pathsOf({ nodes, edges }, id = 0) {
  const rests = edges
    .filter(({ from }) => from === id)
    .flatMap(({ to }) => pathsOf({ nodes, edges }, to));
  return rests.length === 0 ? [''] : rests.map((rest) => `${nodes[id].word} ${rest}`.trim());
}

const countsOf = ({ nodes }, wanted) =>
  nodes
    .filter(({ word }) => word === wanted)
    .map(({ count }) => count)
    .sort();

test('by default the paths are the sentences, a word to a node, with duplicates counted', () => {
  const graph = graphFrom({ 'a.txt': TEXT });
  expect(pathsOf(graph).sort()).toEqual([...new Set(LINES)].sort());
  expect(graph.nodes.map(({ id }) => id)).toEqual([...Array(10).keys()]);
  expect(countsOf(graph, '')).toEqual([4, 4]);
  expect(countsOf(graph, 'boat')).toEqual([1, 3]);
  expect(countsOf(graph, 'fast')).toEqual([3]);
  expect(graph.dot.match(/ -> /g)).toHaveLength(graph.edges.length);
  expect(graph.stdout).toBe('the boat is fast\n');
});

test('--match subsume merges further, and pruning flags make phrases', () => {
  expect(countsOf(graphFrom({ 'a.txt': TEXT }, '--match subsume'), 'boat')).toEqual([4]);
  const graph = graphFrom({ 'a.txt': TEXT }, '--min-weight 2 --join-chains');
  expect(graph.nodes.map(({ word }) => word)).toEqual(['', 'the boat', 'is fast', '']);
});

test('--root keeps the sentences with the phrase, however it is typed', () => {
  const graph = graphFrom({ 'a.txt': TEXT }, '--root IS');
  expect(pathsOf(graph).sort()).toEqual(['a boat is fast', 'the boat is fast']);
  expect(countsOf(graph, 'is')).toEqual([3]);
});

test('--skip-copies drops retweets, links, mentions and closing tags', () => {
  const text = 'RT @a: buy now\n@b good start http://t.co/x #race\ncome on #blue #race';
  const graph = graphFrom({ 'a.txt': text }, '--tokenizer posts --language en --skip-copies');
  expect(pathsOf(graph).sort()).toEqual(['come on #blue', 'good start']);
});

test.each([
  ['--root kite --out out', 1, /No sentence of a\.txt has the phrase "kite"/],
  ['--root= --out out', 2, /root phrase is empty/],
  ['--match loose --out out', 2, /exact, subsume/],
  ['--match exact', 2, /--out DIR/],
])('%s is refused, and nothing is written', (flags, status, message) => {
  const folder = folderWith({ 'a.txt': TEXT });
  expect(folder.run(`phrases a.txt ${flags}`)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(`${folder.path}/out`)).toBe(false);
});

test('one post, and posts without words', () => {
  const posts = (...texts) => ({
    'a.csv': `id,text\n${texts.map((text, at) => `${at},${text}`).join('\n')}`,
  });
  const flags = '--text-field text --tokenizer words';
  expect(pathsOf(graphFrom(posts('Off we go. Hurrah', '?!'), flags)).sort()).toEqual([
    'hurrah',
    'off we go',
  ]);
  const empty = graphFrom(posts('?!', '...'), flags);
  expect([countsOf(empty, ''), empty.edges]).toEqual([[0, 0], []]);
  expect(empty.stderr).toMatch(/no sentence with words/);
});

test('text stays text in JSON and DOT', () => {
  const text = String.raw`a"];x[label="b \N c\ &lt; <b>`;
  const graph = graphFrom({ 'a.txt': text }, '--format text --tokenizer whitespace');
  expect(pathsOf(graph)).toEqual([text]);
  for (const label of [String.raw`a\"];x[label=\"b`, '\\\\N', 'c\\\\', '&amp;lt;', '<b>'])
    expect(graph.dot).toContain(`[label="${label}"`);
});

test('the library runs on some rows, and its CSV is safe in a spreadsheet', async () => {
  const lexiscope = createLexiscope({ threads: 1 });
  const source = { name: 'a.txt', data: `${TEXT}\n=1+1 boat` };
  const corpus = await lexiscope.read(source, { tokenizer: 'whitespace' });
  const result = await lexiscope.run(phrases, corpus, { root: 'boat' }, { rows: [4, 2, 4] });
  expect(result).toMatchObject({ sentences: 2, root: 'boat', summary: 'boat' });
  const csv = Buffer.from(await lexiscope.file(phrases, result, 'graph.csv')).toString();
  expect(csv).toMatch(/\n\d,'=1\+1,1,\d,boat,2,1,0\r/);
  await expect(lexiscope.run(phrases, corpus, {}, { rows: [5] })).rejects.toThrow(/no row 5/);
  lexiscope.close();
});
