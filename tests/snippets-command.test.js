import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import { GROUPED, KEY, SEMEVAL, TABLE, VECTORS } from './support/search-results';

const FILES = '--topics topics.txt --results results.txt';

test('it writes SemEval’s format, and scores against a key', () => {
  const folder = folderWith({ ...SEMEVAL, key: KEY });
  const { status, stdout, stderr } = folder.run(
    `snippets ${FILES} --key key --out out.txt --queries-csv q.csv`,
  );
  expect([status, stdout]).toEqual([0, '']);
  expect(folder.read('out.txt')).toBe(GROUPED);
  expect(stderr).toContain(
    'RI 1.0000, ARI 1.0000, Jaccard 1.0000, F1 1.0000: the mean of 2 queries',
  );
  expect(folder.read('q.csv')).toContain('7,jaguar,7,2,1,1,1,1');
});

test('it takes a table, and vectors imply CHERTOY’s method', () => {
  const folder = folderWith({ 't.csv': TABLE, 'v.txt': VECTORS });
  const { stdout, stderr } = folder.run('snippets t.csv --vectors v.txt');
  expect(stdout).toMatch(/^subTopicID\tresultID\n1.1\tt.csv:3\n1.1\tt.csv:5\n1.1\tt.csv:7\n1.2\t/);
  expect(stderr).toContain('5 results have no words to go by');
});

test('SemEval’s files are read with the shared stop list', () => {
  const folder = folderWith({ ...SEMEVAL, stop: 'birds migration wetlands example in' });
  expect(folder.run(`snippets ${FILES} --stopwords stop`).stdout).toContain('9.3\t9.3\n');
});

test.each([
  ['--topics topics.txt --out o', 2, /Give either --topics FILE and --results FILE/],
  [`${FILES} --method words --vectors topics.txt`, 2, /Only --method chertoy/],
  ['--topics results.txt --results topics.txt --out o', 1, /results.txt: .* not the topics file/],
  [`${FILES} --out results.txt`, 1, /it is an input/],
])('snippets %s is refused, and nothing is written', (line, code, message) => {
  const folder = folderWith(SEMEVAL);
  const { status, stderr } = folder.run(`snippets ${line}`);
  expect([status, stderr]).toEqual([code, expect.stringMatching(message)]);
  expect(folder.list()).toEqual(['results.txt', 'topics.txt']);
  expect(folder.read('results.txt')).toBe(SEMEVAL['results.txt']);
});
