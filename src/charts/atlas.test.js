import { polygonContains } from 'd3';
import { expect, test } from 'vitest';
import { Random } from '../numeric/random';
import { pointsWithin } from './atlas-geometry';

test('a lasso that crosses itself holds the points that a plain test finds', () => {
  const random = new Random(1);
  const [x, y] = [0, 1].map(() => new Float32Array(500).map(() => random.uniform()));
  for (let corners = 3; corners < 12; corners++) {
    const polygon = Array.from({ length: corners }, () => [random.uniform(), random.uniform()]);
    const outline = polygon.map(([x, y]) => ({ x, y }));
    expect(pointsWithin({ x, y }, outline)).toEqual(
      [...x.keys()].filter((at) => polygonContains(polygon, [x[at], y[at]])),
    );
  }
});
