import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import { THEMES, themedCsv, themedDocuments } from './support/themes';

const linesOf = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
const themeOf = (word) => Object.keys(THEMES).find((theme) => THEMES[theme].includes(word));

test.each(['lda', 'plsa', 'nmf'])('%s finds the themes of a range of years', (model) => {
  const folder = folderWith({ 'a.csv': themedCsv(themedDocuments(90)) });
  const { status, stderr } = folder.run(
    `topics a.csv --topics 3 --model ${model} --start-year 1910 --stop-year 1979 --out m`,
  );
  expect(status, stderr).toBe(0);
  const themes = linesOf(folder.read('m/topic-keys.txt')).map((cells) =>
    themeOf(cells[2].split(' ')[0]),
  );
  expect(themes.sort()).toEqual(Object.keys(THEMES).sort());
  expect(linesOf(folder.read('m/doc-topics.txt'))).toHaveLength(70);
});

test('a saved model trains further, and held-out text gets a perplexity', () => {
  const folder = folderWith({ 'a.csv': themedCsv(themedDocuments(90)) });
  folder.run('topics a.csv --topics 3 --iterations 2 --out a');
  expect(folder.run('topics --input-state a/model.topics --iterations 98 --out b').status).toBe(0);
  const [before, after] = ['a', 'b'].map((name) => JSON.parse(folder.read(`${name}/summary.json`)));
  expect(after.iterations).toBe(100);
  expect(after.llPerToken).toBeGreaterThan(before.llPerToken + 0.2);

  const [one, three] = [1, 3].map((topics) => {
    folder.run(
      `topics a.csv --topics ${topics} --alpha 0.4 --iterations 100 --held-out 0.2 --out h`,
    );
    return JSON.parse(folder.read('h/summary.json')).perplexity;
  });
  expect(one).toBeGreaterThan(30);
  expect(three).toBeLessThan(20);
});

test('a sweep recommends the planted size, the same on any number of threads', () => {
  const folder = folderWith({
    'a.csv': themedCsv(themedDocuments(90)),
    'pairs.txt': 'keel mast 9\nkeel hay 1\nhay goat 8\nbarn oboe 2\ntempo oboe 7\nmast barn 0\n',
  });
  for (const threads of [1, 2]) {
    const line = `sweep a.csv --topics 2,3,6 --models lda,svd --iterations 150 --alpha 1 --held-out 0.2 --classify --ratings pairs.txt --threads ${threads} --out t${threads}`;
    expect(folder.run(line).stderr).toMatch(/LDA with K = 3 /);
  }
  expect(folder.read('t2/sweep.csv')).toBe(folder.read('t1/sweep.csv'));
  const { points } = JSON.parse(folder.read('t1/sweep.json'));
  expect(points.map(({ seeds }) => seeds.length)).toEqual([3, 3, 3, 1, 1, 1]);
  expect(points[1].accuracy.mean).toBeGreaterThan(0.95);
  expect(points[1].spearman.mean).toBeGreaterThan(0.7);
  expect(points[1].perplexity.mean).toBeLessThan(points[0].perplexity.mean);
  expect(points[4]).toMatchObject({ perplexity: null, stability: null });
});

test('a sweep takes the flags of optimize_topics and writes its files', () => {
  const folder = folderWith({ 'tales.csv': themedCsv(themedDocuments(90)) });
  expect(folder.run('sweep -i tales.csv -t keel -l 2 -u 3 -y 50 -k -v').status).toBe(0);
  expect(folder.list('tales/3')).toEqual([
    'tales-state.gz',
    'tales_composition.txt',
    'tales_keys.txt',
  ]);
  expect(folder.read('tales/tales_results.tsv')).toBe(folder.read('tales/results.tsv'));
  const listed = linesOf(folder.read('tales/results.tsv')).filter(([topics]) => topics === '3');
  const keys = linesOf(folder.read('tales/3/tales_keys.txt')).filter((cells) =>
    cells[2].split(' ').slice(0, 19).includes('keel'),
  );
  expect(listed.map((cells) => cells[1])).toEqual(keys.map(([topic]) => topic));
  expect(Number(listed[0][2])).toBeCloseTo(100 / 3, 0);
  expect(folder.run('sweep -i tales.csv -l 5 -u 2').status).toBe(2);
});
