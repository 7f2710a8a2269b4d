import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import * as library from '../dist/node/index.js';
import {
  CancelledError,
  InputError,
  createLexiscope,
  documentsOf,
  norms,
  rollUp,
  scoredNorms,
  wordClusters,
} from '../dist/node/index.js';
import { folderWith } from './support/command';
import { textOf } from './support/context';
import { responsesOf } from './support/made-ratings';
import { ALICE, storyText } from './support/texts';

function session() {
  const lexiscope = createLexiscope({ threads: 1 });
  onTestFinished(() => lexiscope.close());
  return lexiscope;
}

test('the library reads and writes what the command does', async () => {
  const folder = folderWith({ 'story.txt': storyText(200) });
  const path = `${folder.path}/story.txt`;
  const lexiscope = session();
  const corpus = await lexiscope.read(path);
  expect([...documentsOf(corpus)]).toEqual(
    folder
      .run(`read ${path}`)
      .stdout.trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  );

  const result = await lexiscope.run(wordClusters, corpus, { a: 10 });
  folder.run('brown story.txt --a 10 --c 4 --out o');
  for (const name of folder.list('o'))
    expect(textOf(await lexiscope.file(wordClusters, result, name, { c: 4 }))).toBe(
      folder.read(`o/${name}`),
    );
  expect(rollUp(result.tree, { c: 4 })).toHaveLength(4);
});

test('errors have classes, and a cancelled run leaves the session usable', async () => {
  const lexiscope = session();
  await expect(lexiscope.read('no/such/file')).rejects.toBeInstanceOf(InputError);
  const corpus = await lexiscope.read({ name: 'alice', data: ALICE });
  const controller = new AbortController();
  const control = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(lexiscope.run(wordClusters, corpus, {}, control)).rejects.toBeInstanceOf(
    CancelledError,
  );
  const result = await lexiscope.run(wordClusters, corpus);
  await expect(lexiscope.file(wordClusters, result, 'nothing')).rejects.toThrow(
    /This result has merges, paths/,
  );
});

test('a script that imports the package by name ends without closing it', () => {
  const script = `import { createLexiscope } from 'lexiscope';
    console.log((await createLexiscope().read({ name: 'a', data: 'one two' })).tokens.types.length);`;
  const { status, stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect([status, stdout.trim()]).toEqual([0, '2']);
});

test('every name that the library exports is documented', () => {
  const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
  const lists = (read('src/library.ts') + read('src/index.ts')).match(
    /(?<=export (type )?\{)[^}]+/g,
  );
  const names = [...lists.join().match(/\w+(?=\s*(,|$))/g), ...Object.keys(library)];
  expect(names).toEqual(expect.arrayContaining(['Corpus', 'rankedMoments']));
  const manual = read('docs/library.md');
  expect(names.filter((name) => !new RegExp(`\`(new )?${name}[\`(]`).test(manual))).toEqual([]);
});

test('a source of the wrong kind is named as such', async () => {
  for (const source of [new Blob(['text']), { name: 'a.txt' }, undefined])
    await expect(session().read(source)).rejects.toThrow(/Give a File/);
});

test('ratings are gathered in several steps, and scored', async () => {
  const lexiscope = session();
  const sourceOf = (name, bank) => ({ name, data: responsesOf(name, { bank }) });
  const previous = await lexiscope.gather(norms, sourceOf('a', [90, 10]));
  const result = await lexiscope.gather(norms, sourceOf('b', [30, 70]), { previous });
  expect(scoredNorms(result).words).toMatchObject([{ word: 'bank', biggest: 80 }]);
  expect(textOf(await lexiscope.file(norms, result, 'norms.csv'))).toContain('bank,80,10,');
});
