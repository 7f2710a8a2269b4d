import { expect, test } from 'vitest';
import { folderWith } from './support/command';

const TRAIN = ['Rome', 'Oslo', 'Lima', 'Kyiv']
  .map(
    (name) =>
      `LOC:city Where is ${name} ?\nHUM:ind Who founded ${name} ?\nNUM:date When was ${name} built ?\nNUM:count How many live in ${name} ?\n`,
  )
  .join('');
const TEST = 'NUM:date When was it built ?\nLOC:city\nENTY:food What is eaten ?\nWho is she ?\n';
const linesOf = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => line.split('\t'));

test('TREC’s lines are coded, and a saved model and megam’s files give the same codes', () => {
  const folder = folderWith({ 'train.txt': TRAIN, 'test.txt': TEST });
  const { status, stderr } = folder.run(
    'code --train train.txt --test test.txt --label-field coarse --out a --save m --write-megam',
  );
  expect([status, stderr]).toEqual([0, expect.stringMatching(/Not seen in training.*"ENTY"/)]);
  const ranked = folder.read('a/predictions.tsv');
  expect(linesOf(ranked).map((line) => line.toSorted())).toEqual(
    Array(4).fill(['HUM', 'LOC', 'NUM']),
  );
  expect([0, 3].map((row) => linesOf(ranked)[row][0])).toEqual(['NUM', 'HUM']);
  const summary = JSON.parse(folder.read('a/summary.json'));
  expect(summary).toMatchObject({ rows: 4, scoredRows: 3, baseline: { code: 'NUM' } });
  expect(summary.kBest.at(-1)).toBeCloseTo(2 / 3);

  folder.run('code --load m --test test.txt --label-field coarse --out b --k-best 1');
  expect(linesOf(folder.read('b/predictions.tsv'))).toEqual(linesOf(ranked).map(([c]) => [c]));
  folder.run('code --train a/train.megam --test a/test.megam --code-names a/codes.txt --out c');
  expect(folder.read('c/predictions.tsv')).toBe(ranked);
});

test('folders, a table without the label column, groups, and mistakes', () => {
  const folder = folderWith({
    'by/wet/1.txt': 'cold rain',
    'by/wet/2.txt': 'more rain',
    'by/dry/1.txt': 'hot sun',
    'by/dry/2.txt': 'more sun',
    'train.csv': `text,sky\n${'cold rain,wet\nhot sun,dry\nwhite snow,icy\n'.repeat(2)}`,
    'new.csv': 'id,text\n1,sun\n2,rain\n',
    groups: 'wet icy\n\ndry\n',
  });
  const firsts = (out) => linesOf(folder.read(`${out}/predictions.tsv`)).map(([code]) => code);
  folder.run('code --train by --test new.csv --out a');
  expect(firsts('a')).toEqual(['dry', 'wet']);
  folder.run('code --train train.csv --label-field sky --test new.csv --groups groups --out b');
  expect(firsts('b')).toEqual(['dry', 'wet']);
  expect(JSON.parse(folder.read('b/summary.json')).model).toBe('coarse-to-fine');

  expect(folder.run('code --train new.csv --out c')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/new.csv: no row has a label/),
  });
  expect(folder.run('code --test new.csv --out c').status).toBe(2);
  expect(folder.list()).not.toContain('c');
});
