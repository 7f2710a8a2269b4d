import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import { rowsOf } from './support/context';
import { CLI } from './support/site';
import { ALICE, classText } from './support/texts';

const FILES = ['collocs', 'map', 'merges', 'paths'];
const TEXT = classText({ tokens: 20_000, types: 400 }).join(' ');
const distinctPaths = (text) => new Set(rowsOf(text).map(([path]) => path)).size;

test('writes wcluster’s four files in its folder, and rolls them up', () => {
  const folder = folderWith({ 'in/alice.v1.txt': ALICE });
  expect(folder.run('brown --text in/alice.v1.txt --a 10')).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(folder.list('alice.v1-c10-p1.out')).toEqual(FILES);
  expect(folder.list('in')).toEqual(['alice.v1.txt']);
  const merges = rowsOf(folder.read('alice.v1-c10-p1.out/merges'));
  expect(merges.map((row) => row[2]).join('')).toBe('876543210');
  expect(
    merges
      .slice(0, 5)
      .map((row) => row.slice(0, 2).sort().join(' '))
      .sort(),
  ).toEqual(['Alice Bob', 'and while', 'cats dogs', 'hates likes', 'snakes spiders']);

  const rolled = folder.run('rollup -in alice.v1-c10-p1.out/merges -c 5').stdout;
  expect([rowsOf(rolled).length, distinctPaths(rolled)]).toEqual([10, 5]);
  expect(
    distinctPaths(
      folder.run('rollup --input-file - -c5 -d 1', {
        input: folder.read('alice.v1-c10-p1.out/merges'),
      }).stdout,
    ),
  ).toBe(2);
});

test('--c alone sets the active set, and with --a the number of clusters', () => {
  const folder = folderWith({ 't.txt': TEXT });
  for (const flags of [
    '--c 8 --output_dir c',
    '--a=8 --output_dir=a',
    '--a 30 --c 8 --out both',
    '--a 30 --out wide',
  ]) {
    expect(folder.run(`brown --text t.txt ${flags}`).status).toBe(0);
  }
  expect(folder.read('c/merges')).toBe(folder.read('a/merges'));
  expect(folder.read('both/merges')).toBe(folder.read('wide/merges'));
  expect(['c', 'both', 'wide'].map((name) => distinctPaths(folder.read(`${name}/paths`)))).toEqual([
    8, 8, 30,
  ]);
});

test('the files are the same at any thread count, and from standard input', () => {
  const folder = folderWith({ 't.txt': TEXT });
  folder.run('brown --text t.txt --a 40 --threads 1 --out one');
  folder.run('brown --text - --a 40 --threads 4 --out four', { input: TEXT });
  for (const name of FILES) expect(folder.read(`four/${name}`)).toBe(folder.read(`one/${name}`));
});

test('inputs go through the shared reader', () => {
  const folder = folderWith({ 'notes/1.txt': 'The cat, the DOG.', 'notes/2.txt': 'The end' });
  folder.run('brown notes --min-count 1');
  expect(
    rowsOf(folder.read('notes-c1000-p1.out/paths'))
      .map((row) => row.slice(1).join())
      .sort(),
  ).toEqual(['cat,1', 'dog,1', 'end,1', 'the,3']);
});

test('files can be sent elsewhere, and nothing else in the folder is touched', () => {
  const folder = folderWith({ 'a.txt': ALICE, 'out/mine': 'keep me' });
  folder.run(
    'brown --text a.txt --a 4 --output_dir out --paths p --map m/m --collocs c --ncollocs 3',
  );
  expect([folder.list(), folder.list('out'), folder.read('out/mine')]).toEqual([
    ['a.txt', 'c', 'm', 'out', 'p'],
    ['merges', 'mine'],
    'keep me',
  ]);
  expect(rowsOf(folder.read('c'))).toHaveLength(3);
});

test('--restrict, --min-occur, --stats and --featvec', () => {
  const folder = folderWith({
    'a.txt': ALICE,
    'few.list': '\uFEFFAlice\r\nBob likes\r\n',
    'b.txt': 'x y x',
  });
  folder.run('brown --text a.txt --restrict few.list --c 2');
  expect(
    rowsOf(folder.read('a-c2-p1-Rfew.out/paths'))
      .map(([, word]) => word)
      .sort(),
  ).toEqual(['Alice', 'Bob', 'likes']);
  expect(folder.run('brown --text a.txt --stats --min-occur 2').stdout).toBe(
    'Text length: 15, 5 phrases, 10 words\n',
  );
  folder.run('brown --text b.txt --featvec v');
  expect(folder.read('v')).toBe('2 4\nx 2\t1 1\t3 1\ny 2\t0 1\t2 1\n');
  expect(folder.list()).toEqual(['a-c2-p1-Rfew.out', 'a.txt', 'b.txt', 'few.list', 'v']);
});

test('--paths2map makes the same map again', () => {
  const folder = folderWith({ 't.txt': TEXT });
  folder.run('brown --text t.txt --a 12 --out o');
  expect(folder.run('brown --text t.txt --paths2map --paths o/paths --map again').status).toBe(0);
  expect(folder.read('again')).toBe(folder.read('o/map'));
});

test('flags without effect get a note, as does an active set above the vocabulary', () => {
  const { status, stderr } = folderWith({ 'a.txt': ALICE }).run(
    'brown --text a.txt --a 50 --rand 3 --comment x --chk --nostats',
  );
  expect(status).toBe(0);
  for (const note of [
    '--rand has no effect',
    '--comment has no effect',
    'only 10 words',
    'Checked',
  ])
    expect(stderr).toContain(note);
});

test.each([
  ['brown --text empty', 1, /empty: there is no text/],
  ['brown --text one', 1, /only one distinct word/],
  ['brown --text binary', 1, /binary: it is a binary file/],
  ['brown --text missing', 1, /missing: no such file/],
  ['brown --text wide --a 30000', 1, /needs [\d.]+ GB of memory.*Lower a to/],
  ['brown --text alice --paths alice', 1, /alice: it cannot be written \(it is an input\)/],
  ['brown --text alice --out one/deeper', 1, /cannot be written/],
  ['rollup -in cut -c 2', 1, /cut, line 2: the file is cut short, 7 merges/],
  ['rollup -in alice -c 2', 1, /alice, line 1: this is not a merge/],
  ['brown --text alice --a 3 --c 5', 2, /c \(5\) is above the active set a \(3\)/],
  ['brown --text alice --a many', 2, /--a.*whole number/],
  ['brown --text alice --map x --paths x', 2, /two outputs/],
  ['brown --texts alice', 2, /unknown option/],
  ['brown', 2, /--text FILE/],
  ['rollup -in cut', 2, /-c N/],
])('%s exits with %i and one line, and writes nothing', (line, code, message) => {
  const files = {
    alice: ALICE,
    binary: Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
    cut: 'a\tb\t8\t0.1\t1\na\tc\t7\t0.1\t1\n',
    empty: '',
    one: 'a a a',
    wide: Array.from({ length: 30_000 }, (_, number) => number).join(' '),
  };
  const folder = folderWith(files);
  const { status, stdout, stderr } = folder.run(line);
  expect(stderr).toMatch(message);
  expect([status, stdout, stderr.split('\n').length]).toEqual([code, '', 2]);
  expect(folder.list()).toEqual(Object.keys(files));
});

test('an interrupted run leaves the earlier result as it was', async () => {
  const folder = folderWith({
    'a.txt': ALICE,
    'big.txt': classText({ tokens: 1_000_000, types: 60_000 }).join(' '),
  });
  folder.run('brown --text a.txt --out o');
  const before = FILES.map((name) => folder.read(`o/${name}`));
  const child = spawn(
    process.execPath,
    [CLI, ...'brown --text big.txt --a 5000 --out o --rand 1'.split(' ')],
    { cwd: folder.path },
  );
  // The note about --rand says that the command is under way.
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(folder.list('o').map((name) => folder.read(`o/${name}`))).toEqual(before);
});
