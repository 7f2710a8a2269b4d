import { expect, test } from 'vitest';
import { digamma, logGamma } from './gamma';

const EULER = 0.5772156649015329;

test('at whole numbers they are sums of logarithms and of reciprocals', () => {
  for (let n = 1, logs = 0, reciprocals = 0; n < 100; logs += Math.log(n), reciprocals += 1 / n++) {
    expect(logGamma(n)).toBeCloseTo(logs, 11);
    expect(digamma(n)).toBeCloseTo(reciprocals - EULER, 13);
  }
});

test('at a half and near zero', () => {
  expect(logGamma(0.5)).toBeCloseTo(Math.log(Math.PI) / 2, 13);
  expect(digamma(0.5)).toBeCloseTo(-EULER - 2 * Math.LN2, 13);
  expect(logGamma(1e-8)).toBeCloseTo(Math.log(1e8) - EULER * 1e-8, 12);
  expect(digamma(1e-8)).toBeCloseTo(-1e8 - EULER, 6);
});
