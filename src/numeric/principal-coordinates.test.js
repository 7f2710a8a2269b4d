import fc from 'fast-check';
import { expect, test } from 'vitest';
import { principalCoordinates } from './principal-coordinates';

const between = (points) =>
  Float64Array.from(
    points.flatMap((a) =>
      points.map((b) => Math.hypot(...a.map((value, axis) => value - b[axis]))),
    ),
  );

test('points of a plane keep their distances, also when they coincide or lie on a line', () => {
  const coordinate = fc.integer({ min: -9, max: 9 });
  const planes = fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(planes, (points) => {
      const wanted = between(points);
      const { x, y } = principalCoordinates(wanted, points.length);
      between(points.map((_, at) => [x[at], y[at]])).forEach((distance, at) =>
        expect(distance).toBeCloseTo(wanted[at], 6),
      );
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('a box is seen along its shortest side, with its longest across', () => {
  const corners = [-3, 3].flatMap((c) => [-5, 5].flatMap((a) => [-4, 4].map((b) => [c, a, b])));
  const { x, y } = principalCoordinates(between(corners), 8);
  for (const value of x) expect(Math.abs(value)).toBeCloseTo(5, 8);
  for (const value of y) expect(Math.abs(value)).toBeCloseTo(4, 8);
});

test('distances that no plane can hold give no axis for their negative eigenvalue', () => {
  const { x, y } = principalCoordinates(Float64Array.of(0, 1, 4, 1, 0, 1, 4, 1, 0), 3);
  expect(Math.abs(x[0] - x[2])).toBeCloseTo(4, 8);
  expect([...y]).toEqual([0, 0, 0]);
});
