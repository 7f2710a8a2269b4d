import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import { FIELD, NEWS, within } from './support/made-terms';

const FILES = { ...within('field', FIELD), ...within('news', NEWS), 'empty.txt': '' };

test('it writes the Termolator’s files, and a saved background gives the same', () => {
  const folder = folderWith(FILES);
  const first = folder.run('terms --foreground field --background news --top 4 --out o/wind');
  expect([first.status, first.stdout]).toEqual([0, '']);
  const endings =
    'all_terms csv dict_abbr_to_full dict_full_to_abbr occurrences.tsv out_term_list rejected-terms scored_output tbx';
  expect(folder.list('o')).toEqual(endings.split(' ').map((ending) => `wind.${ending}`));
  const list = folder.read('o/wind.out_term_list');
  expect(list.match(/\n/g)).toHaveLength(4);
  expect(list).toContain('wind turbine\twind turbines\n');

  expect(folder.run('terms --background news --save-background saved').status).toBe(0);
  expect(folder.run('terms --foreground field --background saved --top 4').stdout).toBe(list);
});

test('a single file gives its candidates unranked, with offsets from its start', () => {
  const folder = folderWith({ ...FILES, 'marks.csv': 'term,mark\ncafé,rejected\n' });
  folder.run('terms --foreground field/a.txt --ranking none --marks marks.csv --out a');
  expect(folder.read('a.out_term_list')).toMatch(/gearbox\n[^]*^tip speed ratio\ttsr$/m);
  expect(folder.read('a.out_term_list')).not.toMatch(/^café$/m);
  const start = [...FIELD['a.txt'].replaceAll('\r', '').split('TSR')[0]].length;
  expect(folder.read('a.occurrences.tsv')).toContain(`a.txt\t${start}\t${start + 3}\tTSR\n`);
  expect(folder.list()).not.toContain('a.scored_output');
});

test.each([
  ['--foreground field --background empty.txt', 1, /The background is empty.*empty.txt/],
  ['--foreground field --background field', 1, /same text as the foreground/],
  ['--background news', 2, /--foreground INPUT/],
])('terms %s is refused, and writes nothing', (flags, status, message) => {
  const folder = folderWith(FILES);
  expect(folder.run(`terms ${flags} --out x`)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
  expect(folder.list()).toEqual(['empty.txt', 'field', 'news']);
});
