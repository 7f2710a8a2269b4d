import { expect, test } from 'vitest';
import { rowsFilter } from './rows-filter';

test('the same rows give the same filter, and other rows another stamp', () => {
  const filter = rowsFilter(Uint32Array.of(2, 5), 'two');
  expect(rowsFilter(Uint32Array.of(1, 2, 5, 9).subarray(1, 3), 'two')).toEqual(filter);
  for (const rows of [[], [0], [2], [2, 6], [0, 2, 5]])
    expect(rowsFilter(Uint32Array.from(rows), 'two').stamp).not.toBe(filter.stamp);
});
