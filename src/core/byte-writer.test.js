import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from '../../tests/support/context';
import { ByteWriter } from './byte-writer';

const general = (value, precision) => textOf(new ByteWriter(1).general(value, precision).finish());

test.each([
  [0, 6, '0'],
  [1, 6, '1'],
  [-0.5, 6, '-0.5'],
  [100000, 6, '100000'],
  [999999.5, 6, '1e+06'],
  [0.0001, 6, '0.0001'],
  [0.00009999996, 6, '0.0001'],
  [0.00004612548411, 10, '4.612548411e-05'],
  [1234567, 6, '1.23457e+06'],
  [2.5e-120, 6, '2.5e-120'],
])('%d to %i digits is written as C writes it', (value, precision, text) => {
  expect(general(value, precision)).toBe(text);
});

test('any number is rounded as the exact conversion rounds it', () => {
  const numbers = fc.tuple(
    fc.double({ min: -10, max: 10, noNaN: true }),
    fc.integer({ min: -20, max: 14 }),
  );
  const property = fc.property(
    numbers,
    fc.constantFrom(6, 10),
    ([mantissa, exponent], precision) => {
      const value = mantissa * 10 ** exponent;
      expect(Number(general(value, precision)) + 0).toBe(Number(value.toPrecision(precision)) + 0);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 3000 });
});
