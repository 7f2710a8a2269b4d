import { expect, test } from 'vitest';
import { finderOf, parsePatterns, testOf } from './pattern-files';

const found = (patterns, text) => text.match(finderOf(parsePatterns(patterns, 'p'))) ?? [];

test.each([
  [
    String.raw`/\w+'\w+/` + '\r\n\r\n' + String.raw` /\w+/ `,
    "l'été, naïve_1",
    ["l'été", 'naïve_1'],
  ],
  [String.raw`/<head[^<]*>\s*\w+</head>/`, 'a <head x>b</head>', ['<head x>b</head>']],
  [String.raw`/(?:<[^<]*>)+/`, 'a <b><c>', ['<b><c>']],
  [String.raw`/\b[a-z]\b/` + '\n' + String.raw`/\bon\b/`, 'né a onß on', ['a', 'on']],
  [String.raw`/[[:upper:]][[:^space:]]+/`, 'a Éb-c d', ['Éb-c']],
  [String.raw`/[]\w.-]+/`, 'a]-. b', ['a]-.', 'b']],
  [String.raw`/[\w-.]+|[^\W\d]/`, 'a-.b', ['a-.b']],
  [String.raw`/[&&(){}|]+|\@\#\"|a{b/`, '&(| @#" a{b', ['&(|', '@#"', 'a{b']],
  [String.raw`/(?i)th[a-e]/` + '\n/of/', 'THE OF of', ['THE', 'of']],
  [String.raw`/ a + \  b # comment/xi`, 'AA b', ['AA b']],
  [String.raw`/(a)\1/` + '\n' + String.raw`/(?<x>b)(c)\g{-1}\k<x>/`, 'aa bccb', ['aa', 'bccb']],
  [String.raw`/a++a|(?>b+)b|c{,2}d/`, 'aaa bbb cccd', ['ccd']],
  [String.raw`/\A\x41|\x{e9}\z|\Q.*\E/`, 'AA .* éé', ['A', '.*', 'é']],
  [String.raw`/\p{Greek}+|\p{IsUpper}\PL/`, 'αβ A1 Ab', ['αβ', 'A1']],
  [String.raw`/(?<![a-z])\d+(?=%)/`, 'a1% 2% 3', ['2']],
])('%s finds in %j what Perl finds', (patterns, text, tokens) => {
  expect(found(patterns, text)).toEqual(tokens);
});

test.each([
  ['/a/\n\\w+', /p, line 2: .* between slashes/],
  ['/(a/', /line 1: .*\( is never closed/],
  ['/a)/', /closes nothing/],
  ['/[a/', /\[ is never closed/],
  ['/[z-a]/', /backwards/],
  ['/a(?{ die })/', /code, recursion or a condition/],
  ['/a\\Kb/', /\\K cannot be used/],
  ['/\\p{Nonsense}/', /property/],
  ['/a{3,1}/', /faulty pattern/],
  ['@stop.mode=XOR', /AND or OR/],
  ['\n', /no patterns/],
])('%j is refused by name', (text, message) => {
  expect(() => parsePatterns(text, 'p')).toThrow(message);
});

test('a stop list has a mode, and may have plain words', () => {
  const list = parsePatterns("@stop.mode=AND\n/^[aA]n?$/\nthe\ne.g.\ndon't", 'p', true);
  expect(list.mode).toBe('and');
  const words = ['An', 'and', 'The', 'then', 'e.g.', 'eggs', "don't"];
  expect(words.filter(testOf(list))).toEqual(['An', 'The', 'e.g.', "don't"]);
});
