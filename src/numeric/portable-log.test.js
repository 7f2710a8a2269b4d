import fc from 'fast-check';
import { expect, test } from 'vitest';
import { portableLog } from './portable-log';

test('is within a few last bits of Math.log', () => {
  const positive = fc.oneof(
    fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true }),
    fc.double({ min: 0.5, max: 2, noNaN: true }),
  );
  fc.assert(
    fc.property(positive, (x) => {
      const wanted = Math.log(x);
      expect(Math.abs(portableLog(x) - wanted)).toBeLessThanOrEqual(6e-16 * Math.abs(wanted));
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('has the same special values', () => {
  const special = [1, 0, -1, Infinity, NaN];
  expect(special.map(portableLog)).toEqual(special.map(Math.log));
});
