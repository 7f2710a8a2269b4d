import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeFlags } from './timeline-labels';
import { bulkOf, keptWithin, zoomed } from './timeline-span';

const [MINUTE, YEAR] = [60_000, 365 * 86_400_000];
const run = (from, count) => Array.from({ length: count }, (_, at) => from + at * MINUTE);
const inSight = (times) => {
  const [from, to] = bulkOf(Float64Array.from(times));
  return times.filter((time) => time >= from && time < to);
};

test('labels stay in their room, never overlap, and the first always has a place', () => {
  const flag = fc.record({
    x: fc.integer({ min: 20, max: 780 }),
    widths: fc.array(fc.integer({ min: 16, max: 300 }), { minLength: 1, maxLength: 3 }),
  });
  const property = fc.property(
    fc.array(flag, { minLength: 1, maxLength: 30, size: 'max' }),
    fc.integer({ min: 1, max: 5 }),
    (flags, lanes) => {
      const placed = placeFlags(flags, { left: 0, right: 800, lanes, overhang: 8 });
      expect(placed[0].flag).toBe(0);
      const clashes = placed.filter(
        (a) =>
          a.left < 0 ||
          a.right > 800 ||
          a.lane >= lanes ||
          placed.some((b) => b !== a && b.lane === a.lane && a.left < b.right && b.left < a.right),
      );
      expect(clashes).toEqual([]);
    },
  );
  fc.assert(property, { seed: 1 });
});

test('the first view leaves out wild dates and the lesser side of a gap, and nothing else', () => {
  const day = run(40 * YEAR, 600);
  expect(inSight(day)).toEqual(day);
  expect(inSight([0, ...day, 70 * YEAR])).toEqual(day);
  expect(inSight([0, ...day.slice(0, 9)])).toEqual(day.slice(0, 9));
  expect(inSight([...run(39 * YEAR, 400), ...day])).toEqual(day);
  const weekend = [...day, ...run(day[0] + 24 * 60 * MINUTE, 300)];
  expect(inSight(weekend)).toEqual(weekend);
});

test('any times give a first view that has some of them', () => {
  const time = fc.oneof(
    fc.nat(3),
    fc.nat(1e6),
    fc.integer().map((value) => 1000 * value),
  );
  const property = fc.property(
    fc.array(time, { minLength: 1, maxLength: 400, size: 'max' }),
    (times) => inSight(times.sort((a, b) => a - b)).length > 0,
  );
  fc.assert(property, { seed: 1 });
});

test('zooming keeps the time under the pointer, within limits', () => {
  expect(zoomed([0, 400_000], 0.5, 0.25)).toEqual([50_000, 250_000]);
  expect(zoomed([0, 20_000], 0.01)).toEqual([5000, 15_000]);
  expect(keptWithin([-50, 50], [0, 1000])).toEqual([0, 100]);
});
