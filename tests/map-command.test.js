import { expect, test } from 'vitest';
import { folderWith } from './support/command';
import { themedCsv, themedDocuments } from './support/themes';

test('map writes its files in input order, and its model encodes other documents alike', () => {
  const documents = themedDocuments(60);
  const folder = folderWith({
    'all.csv': themedCsv(documents),
    'new.csv': themedCsv([documents[50], documents[3]]),
  });
  const made = folder.run('map all.csv --bits 40 --out one');
  expect(made.stderr).toMatch(/Mapped 60 documents in 3 regions/);
  expect(folder.list('one').join(' ')).toBe(
    'codes.txt coordinates.csv loss.csv map.txt model.hasher network.txt regions.csv',
  );
  expect(folder.read('one/codes.txt')).toMatch(/^([01]{40}\n){60}$/);
  expect(folder.read('one/map.txt')).toMatch(/^id\tlabel\tx\ty\tcluster\n1\td0\t.*\n2\td1\t/);

  const applied = folder.run('map new.csv --model one/model.hasher --out two');
  expect(applied.stderr).toMatch(/no files for VOSviewer/);
  const codes = folder.read('one/codes.txt').split('\n');
  expect(folder.read('two/codes.txt')).toBe(`${codes[50]}\n${codes[3]}\n`);

  const changed = folder.run('map new.csv --model one/model.hasher --bits 8 --out three');
  expect([changed.status, changed.stderr]).toEqual([2, expect.stringMatching(/--bits cannot be/)]);
  const few = folder.run('map new.csv --out three');
  expect([few.status, few.stderr]).toEqual([1, expect.stringMatching(/new.csv has 2 documents/)]);
  expect(folder.list()).not.toContain('three');
});
