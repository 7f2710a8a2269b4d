import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import { rowOf, xlsxOf } from './support/document-files';
import { recordsIn, responsesOf } from './support/made-ratings';

const TABLE = `participant,word,meaning,percent
a,bank,1,90
a,bank,2,10
b,bank,1,10
b,bank,2,90
a,bark,1,70
a,bark,2,20
a,bark,3,10
`;

const RESPONSES = {
  'in/a.json': responsesOf('a', { bank: [80, 20], mole: [60, 40] }),
  'in/b.json': responsesOf('b', { bank: [40, 60], mole: 'unknown' }),
};

const EDOM = {
  'eDom/input/config.conf':
    './input/definitions/\npopulation\n./input/words.pop.txt\nfixed\ndenyNoDefs\n20\n2\n',
  'eDom/input/words.pop.txt': 'bank\npen\n',
  'eDom/input/definitions/bank.singleword.1.noun.txt': 'a place for money\n',
  'eDom/input/definitions/bank.singleword.2.noun.txt': 'the side of a river\n',
  'eDom/input/definitions/pen.singleword.1.noun.txt': 'a tool for writing\n',
};

const studyIn = (html) => JSON.parse(/application\/json"[^>]*>(.*?)<\/script>/s.exec(html)[1]);

test('score writes the published columns from a table, and touches nothing else', () => {
  const folder = folderWith({ 't.csv': TABLE, 'out/mine.txt': 'kept' });
  const { status, stdout, stderr } = folder.run('norms score t.csv --out out');
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toContain('Scored 2 words from 2 participants.');
  const csv = folder.read('out/norms.csv');
  expect(csv).toMatch(/^word,biggest,biggest.stderr,dominance,p1,p2,p3,p4,p5,p6,/);
  const [bank, bark] = recordsIn(csv);
  expect(bank).toMatchObject({ word: 'bank', biggest: 90, 'biggest.stderr': 0, p1: 50, p3: 0 });
  expect(bark).toMatchObject({ biggest: 70, 'biggest.stderr': NaN, p3: 10, NumMeanings: 3 });
  expect([bark.dominance.toFixed(3), bark.entropy.toFixed(3)]).toEqual(['0.714', '1.157']);
  expect(folder.read('out/mine.txt')).toBe('kept');
  expect(folder.run('norms score - --out piped', { input: TABLE }).status).toBe(0);
  expect(folder.read('piped/norms.csv')).toBe(csv);
});

test('score names what it leaves out, and excludes people only when asked', () => {
  const folder = folderWith({
    ...RESPONSES,
    'in/a copy.json': RESPONSES['in/a.json'],
    'in/cut.json': responsesOf('c', { bank: [0, 100] }).slice(0, 200),
  });
  const biggest = (flags) => {
    const { status, stderr } = folder.run(`norms score in --out out${flags}`);
    expect(status).toBe(0);
    expect(stderr).toMatch(/Left out: in\/cut.json: it is cut short/);
    return recordsIn(folder.read('out/norms.csv'))[0].biggest;
  };
  expect(biggest('')).toBe(70);
  expect(biggest(' --max-unknown 25')).toBe(80);
  expect(folder.read('out/left-out.csv')).toContain('participant,b,"1 of 2 unknown, above 25%"');
  expect(biggest(' --max-unknown 25 --keep b --exclude a')).toBe(60);
});

test.each([
  ['norms score bad.csv --out out', 1, /bad.csv: row 2.*total 90, not 100/],
  ['norms score absent.json --out out', 1, /absent.json/],
  ['norms score in', 2, /--out DIR/],
  ['norms score in --out out --exclude z', 2, /no participant .z./],
  ['norms score in --out out --min-agreement 3', 2, /--min-agreement/],
  ['norms lists --population pop.txt --length 3 --count 2 --out out', 2, /from 1 to 2/],
  ['norms lists --population pop.txt --out out', 2, /--length N/],
  ['norms lists --population empty.txt --length 1 --count 2 --out out', 1, /empty.txt/],
  ['norms rate', 2, /unknown command/],
])('%s fails in one line and writes nothing', (line, code, message) => {
  const bad = 'participant,word,meaning,percent\na,bank,1,90\n';
  const folder = folderWith({
    ...RESPONSES,
    'bad.csv': bad,
    'pop.txt': 'a\nb\n',
    'empty.txt': '\n',
  });
  const { status, stderr } = folder.run(line);
  expect([status, stderr.trim().split('\n')]).toEqual([code, [expect.stringMatching(message)]]);
  expect(folder.list()).not.toContain('out');
});

test('lists are balanced, and repeat with the seed', () => {
  const words = Array.from({ length: 11 }, (_, at) => `word${at}`);
  const folder = folderWith({ 'pop.txt': `\uFEFF${words.join('\r\n')}\r\n\r\n` });
  const [first, again, other] = [5, 5, 6].map((seed, run) => {
    const line = `norms lists --population pop.txt --length 4 --count 7 --seed ${seed} --out ${run}`;
    expect(folder.run(line).status).toBe(0);
    return folder.list(`${run}`).map((name) => folder.read(`${run}/${name}`).trimEnd().split('\n'));
  });
  expect(first.map((list) => new Set(list).size)).toEqual(Array(7).fill(4));
  const times = words.map((word) => first.filter((list) => list.includes(word)).length);
  expect(new Set(times)).toEqual(new Set([2, 3]));
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test('check reports each problem with its file, and build refuses such a study', () => {
  const gap = 'eDom/input/definitions/pen.singleword.3.noun.txt';
  const folder = folderWith({
    ...EDOM,
    [gap]: 'a swan\n',
    'eDom/input/words.pop.txt': 'pen\nyard',
  });
  const { status, stdout } = folder.run('norms check eDom');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Error: .*pen.singleword.3.noun.txt: .*no meaning 2/m);
  expect(stdout).toMatch(/^Error: .*words.pop.txt: .yard. has no definition/m);
  expect(folder.run('norms build eDom --out study.html').status).toBe(1);
  expect(folder.list()).toEqual(['eDom']);
});

test('build writes one page, in which flags overrule only what they name', () => {
  const folder = folderWith({
    ...EDOM,
    'say.txt': 'Rate each word.\n',
    'try.csv': 'word,meaning 1,meaning 2\nbat,an animal,a club\n',
  });
  const flags = '--title Pilot --instructions say.txt --practice try.csv --length 1 --count 4';
  expect(folder.run(`norms build eDom --out study.html ${flags}`).status).toBe(0);
  const study = studyIn(folder.read('study.html'));
  expect(study).toMatchObject({
    ...{ title: 'Pilot', instructions: 'Rate each word.', order: 'fixed', wordsBetweenBreaks: 20 },
    words: [{ word: 'bank' }, { word: 'pen' }],
    practice: [{ word: 'bat' }],
  });
  expect(study.lists).toHaveLength(4);
  expect(folder.run('norms check study.html').stderr).toMatch(
    /2 words with 3 meanings, in 4 lists/,
  );
});

test('a table of ratings gives the same norms from an Excel file', () => {
  const rows = TABLE.trim()
    .split('\n')
    .map((line) => rowOf(...line.split(',')));
  const folder = folderWith({ 'r.csv': TABLE, 'r.xlsx': xlsxOf({ Ratings: rows.join('') }) });
  for (const kind of ['csv', 'xlsx']) folder.run(`norms score r.${kind} --out ${kind}`);
  expect(folder.read('xlsx/norms.csv')).toBe(folder.read('csv/norms.csv'));
});
