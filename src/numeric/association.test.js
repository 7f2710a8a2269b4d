import { expect, test } from 'vitest';
import { associations } from './association';
import { Random } from './random';

test.each([
  ['dice', 0.5],
  ['ll', 3.6690014],
  ['tmi', 0.04411],
  ['pmi', 0.584963],
  ['x2', 3.75],
  ['phi', 0.0625],
  ['tscore', 1.054093],
  ['odds', 3],
  ['leftFisher', 0.98635],
  ['rightFisher', 0.051011],
])('%s of the table 10, 10, 10, 30 is %d', (measure, value) => {
  expect(Math.abs(associations[measure](10, 20, 20, 60) - value)).toBeLessThan(5.1e-7);
});

test('empty cells and rows give numbers', () => {
  expect(associations.odds(5, 5, 5, 12)).toBe(35);
  expect(associations.ll(5, 5, 5, 10)).toBeCloseTo(20 * Math.LN2, 12);
  for (const measure of Object.values(associations))
    for (const second of [3, 7]) expect(measure(second, 7, second, 7)).toSatisfy(Number.isFinite);
});

test("Fisher's tests equal exact sums", () => {
  const choose = (n, k) => {
    let product = k > n ? 0n : 1n;
    for (let at = 1; at <= k && k <= n; at++) product = (product * BigInt(n - k + at)) / BigInt(at);
    return product;
  };
  const random = new Random(1);
  for (let trial = 0; trial < 200; trial++) {
    const total = 2 + random.below(trial % 2 ? 12 : 200);
    const [first, second] = [1 + random.below(total), 1 + random.below(total)];
    const [least, most] = [Math.max(0, first + second - total), Math.min(first, second)];
    const both = least + random.below(most - least + 1);
    const chance = (from, to) => {
      let ways = 0n;
      for (let n = from; n <= to; n++) ways += choose(first, n) * choose(total - first, second - n);
      return Number(ways) / Number(choose(total, second));
    };
    const table = [both, first, second, total];
    expect(associations.leftFisher(...table) / chance(least, both)).toBeCloseTo(1, 8);
    expect(associations.rightFisher(...table) / chance(both, most)).toBeCloseTo(1, 8);
  }
});
