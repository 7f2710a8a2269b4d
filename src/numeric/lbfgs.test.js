import { expect, test } from 'vitest';
import { minimise } from './lbfgs';

/** Least where each coordinate equals its index, and 400 times steeper in the last than the first. */
function bowl(point, gradient) {
  gradient.set(point.map((value, at) => 2 * (at + 1) ** 2 * (value - at)));
  return point.reduce((sum, value, at) => sum + ((at + 1) * (value - at)) ** 2, 0);
}

test('finds the bottom of a narrow bowl, and stays there', () => {
  const found = minimise(bowl, new Float64Array(20).fill(5), { iterations: 200 });
  found.forEach((value, at) => expect(value).toBeCloseTo(at, 3));
  expect(minimise(bowl, Float64Array.of(0, 1))).toEqual(Float64Array.of(0, 1));
});
