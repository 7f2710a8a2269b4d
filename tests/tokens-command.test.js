import { expect, test } from 'vitest';
import { folderWith } from './support/command';

const tokensIn = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).tokens);

const LIST = '\uFEFFle\r\nété\r\n';

test.each([
  ['UTF-8', LIST],
  ['UTF-16', Buffer.from(LIST, 'utf16le')],
])('every entry of a stop list in %s with a mark and CRLF applies', (_name, list) => {
  const folder = folderWith({ 'a.txt': 'Le bel été\nle\nchat\n', 'stop.txt': list });
  const result = folder.run('read a.txt --stopwords stop.txt');
  expect(tokensIn(result)).toEqual([['bel'], [], ['chat']]);
  expect(result.stderr.match(/1 document/g)).toHaveLength(1);
});

test('the built command loads its stop lists, stemmer and lemmatiser', () => {
  const folder = folderWith({ 'a.txt': 'The children were running to all of their houses.' });
  const read = (flags) => tokensIn(folder.run(`read a.txt --stopwords auto ${flags}`));
  expect(read('--word-forms stems')).toEqual([['children', 'run', 'hous']]);
  expect(read('--word-forms lemmas')).toEqual([['child', 'run', 'house']]);
});

test('a stop list that is neither a language nor a file is named', () => {
  const { status, stderr } = folderWith({ 'a.txt': 'a' }).run('read a.txt --stopwords englsh');
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('englsh: there is no such file or language'),
  ]);
});
