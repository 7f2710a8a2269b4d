import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import { postMaker, postsCsv } from './support/streams';

const make = postMaker(1);
const posts = [
  ...make.chatter(600, 0, 3600),
  ...make.event(90, 1200, 60, 'earthquake tremor shaking rubble'),
  ...make.event(40, 2400, 60, 'fire smoke warehouse flames'),
];

test('moments writes its files, the same on any number of threads', () => {
  const folder = folderWith({ 'posts.csv': postsCsv(posts) });
  expect(folder.run('moments posts.csv --top 1 --out a').status).toBe(0);
  expect(folder.list('a')).toEqual(['digest.txt', 'groups.csv', 'moments.json', 'splits.csv']);
  const [first, ...others] = JSON.parse(folder.read('a/moments.json'));
  expect(others).toEqual([]);
  expect(first.peak).toMatch(/^2024-01-01T12:20:\d\d\.000Z$/);
  expect(first.words).toContain('earthquake');

  for (const threads of [1, 2])
    folder.run(
      `moments posts.csv --method particles --seed 5 --threads ${threads} --out t${threads}`,
    );
  expect(folder.read('t1/groups.csv')).toBe(folder.read('t2/groups.csv'));
});

test('without times, moments names the column and summarise still works', () => {
  const texts = posts.map(({ text }) => text);
  const folder = folderWith({ 'posts.txt': texts.join('\n') });
  const refused = folder.run('moments posts.txt --out a');
  expect([refused.status, folder.list()]).toEqual([1, ['posts.txt']]);
  expect(refused.stderr).toMatch(/^lexiscope: posts.txt: there is no time column.*\n$/);
  expect(folder.run('moments posts.txt').status).toBe(2);

  const { distinctive, mean, median, phrase, hybrid, several } = JSON.parse(
    folder.run('summarise posts.txt --posts 3').stdout,
  );
  expect(several).toHaveLength(3);
  expect(texts).toEqual(
    expect.arrayContaining([distinctive, mean, median, phrase, hybrid, ...several]),
  );
});
