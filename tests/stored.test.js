// Files that a release wrote must open for good. Never remake a fixture: migrate what it holds.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import { FIELD, NEWS, within } from './support/made-terms';
import { download, drop, expectText, useWorkbench } from './support/page';

const open = useWorkbench();
const stored = (...names) =>
  Object.fromEntries(
    names.map((name) => [
      name,
      readFileSync(new URL(`fixtures/version-1/${name}`, import.meta.url)),
    ]),
  );
/** For each analysis, a file as it was exported before the project was stored. */
const EXPORTED = JSON.parse(stored('everything.json')['everything.json']);

test('a project with a result of every analysis opens, draws each and gives the same files', async () => {
  const page = await open();
  await drop(page, stored('everything.lexiscope'));
  await expectText(page.getByRole('banner'), /everything.*30 documents/s);
  for (const [title, files] of Object.entries(EXPORTED)) {
    await page.getByRole('link', { name: new RegExp(`^${title}`) }).click();
    // The view, below the toolbar and any notes.
    await page.locator('.analysis > :nth-child(n + 2):not(p)').first().waitFor();
    for (const [name, text] of Object.entries(files))
      expect(String(await download(page, name)), title).toBe(text);
  }
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a stored map model and coder work on their documents', () => {
  const { run, read } = folderWith(stored('model.hasher', 'coder.model', 'everything.csv'));
  expect(run('map everything.csv --text-field text --model model.hasher --out m').status).toBe(0);
  expect(read('m/codes.txt')).toBe(EXPORTED.Map['codes.txt']);
  expect(run('code --load coder.model --test everything.csv --out c').status).toBe(0);
  expect(JSON.parse(read('c/summary.json')).accuracy).toBe(1);
});

test('a stored background and stored counts stand for their texts', () => {
  const { run, checksums } = folderWith({
    ...stored('news.background', 'story.counts'),
    ...within('wind', FIELD),
    ...within('news', NEWS),
    'story.txt': 'the cat sat on the mat the dog sat on the log',
  });
  const termsAgainst = (name) => run(`terms --foreground wind --background ${name}`).stdout;
  expect(termsAgainst('news.background')).toContain('wind turbine');
  expect(termsAgainst('news.background')).toBe(termsAgainst('news'));
  run('brown --counts story.counts --a 3 --out stored');
  run('brown --text story.txt --a 3 --out read');
  expect(checksums('stored')).toEqual(checksums('read'));
});

test('a stored study builds, and stored responses are scored', () => {
  const { run, read } = folderWith(stored('study.json', 'responses.json'));
  expect(run('norms build study.json --out study.html').status).toBe(0);
  expect(read('study.html')).toContain('the side of a river');
  run('norms score responses.json --out n');
  expect(read('n/norms.csv')).toContain('bank,90,');
});
