import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ranksOf, spearman } from './correlation';

test('a rank counts the smaller values and half of the equal ones', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5)), (values) => {
      const count = (accepts) => values.filter(accepts).length;
      expect([...ranksOf(values)]).toEqual(
        values.map((own) => count((one) => one < own) + (count((one) => one === own) + 1) / 2),
      );
    }),
    { seed: 1 },
  );
});

test('Spearman’s correlation allows for ties, and is undefined for a constant', () => {
  expect(spearman([1, 2, 3, 4, 5], [5, 6, 7, 8, 7])).toBeCloseTo(8 / Math.sqrt(95), 12);
  expect(spearman([1, 10, 100], [3, 2, 1])).toBe(-1);
  expect(spearman([1, 2, 3], [0.1, 0.1, 0.1])).toBeUndefined();
});
