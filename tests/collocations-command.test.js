import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import { textWithPhrases } from './support/made-phrases';

test('it prints scored phrases, and with MDL writes the two files beside them', () => {
  const folder = folderWith({ 'a.txt': textWithPhrases() });
  expect(folder.run('collocations a.txt --measure frequency --min-count 30').stdout).toBe(
    'new york\t60\t60\nbank of england\t30\t30\n',
  );
  expect(folder.run('collocations a.txt --method mdl --top 2 --out found').status).toBe(0);
  expect(folder.read('found')).toMatch(/^new york\t[\d.]+\t60\nbank of england\t[\d.]+\t30\n$/);
  expect(folder.read('found-changes')).toMatch(/^new\+york\nbank\+of\nbank_of\+england\n/);
  expect(folder.read('found-words').split(/[\n_]/).join(' ').trim()).toBe(
    textWithPhrases().toLowerCase().match(/\w+/g).join(' '),
  );
});

test('a saved topic model joins its own phrases in new text', () => {
  const folder = folderWith({ 'a.txt': textWithPhrases(), 'new.txt': 'New York, Bank of England' });
  folder.run(
    'topics a.txt --phrases collocations --topics 2 --iterations 20 --threads 1 --out model',
  );
  expect(folder.read('model/topic-keys.txt')).toContain('new_york');
  expect(folder.run('infer new.txt --model model').stderr).toContain('lacks 0 of 2 tokens');
});
