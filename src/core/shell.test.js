import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shellWord } from './shell';

test('the shell hands on any text as it is', () => {
  const unit = fc.constantFrom(...'a1 \t\n\r\x1b\x7f\u0085\u202e\'"`$\\!#~*?[]{}()<>|&;=%,-é’😀');
  const texts = [
    '',
    '~',
    '$(echo no)',
    ...fc.sample(fc.string({ unit }), { seed: 1, numRuns: 500 }),
  ];
  const words = texts.map(shellWord);
  const printed = execFileSync('bash', ['-c', `printf '%s\\0' ${words.join(' ')}`]);
  expect(String(printed).split('\0').slice(0, -1)).toEqual(texts);
  expect(words.join('')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(shellWord('posts/2020-01.csv')).toBe('posts/2020-01.csv');
});
