import fc from 'fast-check';
import { expect, test } from 'vitest';
import { context } from '../../../tests/support/context';
import {
  chunked,
  dot,
  gap,
  range,
  singularValues,
  sparseOf,
  turned,
} from '../../../tests/support/plain-matrices';
import { createKernels } from '../../../workers/kernels';
import { Random } from '../../numeric/random';
import { project, truncatedSvd } from './truncated';

function madeMatrix(rows, columns, seed, density = 0.2) {
  const random = new Random(seed);
  return range(rows).map(() =>
    range(columns).map(() => (random.uniform() < density ? random.below(9) - 3 : 0)),
  );
}

async function expectPlainSvd(rows, settings) {
  const { rank } = settings;
  const svd = await truncatedSvd(sparseOf(rows), settings, context);
  const plain = singularValues(rows);
  const scale = plain[0] || 1;
  expect(
    gap(
      [...svd.values],
      range(rank).map((at) => plain[at] ?? 0),
    ),
  ).toBeLessThan(1e-4 * scale);
  const [scores, axes] = [svd.rowVectors, svd.columnVectors].map((all) =>
    turned(chunked(all, rank)),
  );
  const products = (vectors) => vectors.map((one) => vectors.map((other) => dot(one, other)));
  const diagonal = (of) =>
    range(rank).map((row) => range(rank).map((at) => (at === row ? of(svd.values[at]) : 0)));
  expect(gap(products(axes), diagonal(Math.sign))).toBeLessThan(1e-3);
  expect(
    gap(
      products(scores),
      diagonal((value) => value ** 2),
    ),
  ).toBeLessThan(2e-4 * scale ** 2);
  expect(
    gap(
      scores,
      axes.map((axis) => rows.map((row) => dot(row, axis))),
    ),
  ).toBeLessThan(1e-5 * scale);
  for (const axis of axes) expect(Math.max(...axis)).toBeGreaterThanOrEqual(-Math.min(...axis));
}

const upTo = (max) => fc.integer({ min: 1, max });

test('agrees with a dense SVD, whatever the shape and the rank asked for', async () => {
  await fc.assert(
    fc.asyncProperty(upTo(50), upTo(50), upTo(45), fc.nat(), (rows, columns, rank, seed) =>
      expectPlainSvd(madeMatrix(rows, columns, seed), { rank, seed, iterations: 40 }),
    ),
    { seed: 1, numRuns: 60 },
  );
});

test('gives zeros past the rank of a matrix with repeated rows', async () => {
  await fc.assert(
    fc.asyncProperty(
      upTo(12),
      upTo(60),
      upTo(20),
      fc.nat(),
      async (distinct, columns, rank, seed) => {
        const some = madeMatrix(distinct, columns, seed, 0.5);
        const rows = range(40).map((row) => some[row % distinct]);
        await expectPlainSvd(rows, { rank, seed });
        const { values } = await truncatedSvd(sparseOf(rows), { rank, seed }, context);
        expect(values.slice(distinct).some(Boolean)).toBe(false);
      },
    ),
    { seed: 2, numRuns: 40 },
  );
});

test.each([
  ['all zero', () => 0],
  ['equal', () => 1],
  ['falling steeply', (at) => 1000 * 0.6 ** at],
  ['led by one', (at) => (at ? 0.9 ** at : 1000)],
])('finds singular values that are %s', async (_, valueAt) => {
  const rows = range(60).map((row) => range(70).map((at) => (at === row ? valueAt(at) : 0)));
  await expectPlainSvd(rows, { rank: 12 });
});

test('is repeatable, more accurate with more iterations, and places its own rows where they are', async () => {
  const rows = madeMatrix(70, 90, 3);
  const run = (iterations) => truncatedSvd(sparseOf(rows), { rank: 5, iterations }, context);
  const plain = singularValues(rows);
  const [rough, close] = [await run(1), await run(8)];
  expect(gap([...close.values], plain)).toBeLessThan(gap([...rough.values], plain) / 100);
  expect(await run(8)).toEqual(close);
  expect(await project(sparseOf(rows), close, context)).toEqual(close.rowVectors);
});

test('refuses what will not fit', async () => {
  const small = { ...context, kernels: createKernels(100_000) };
  await expect(
    truncatedSvd(sparseOf(madeMatrix(200, 200, 1)), { rank: 100 }, small),
  ).rejects.toThrow(/200 by 200 in 100 dimensions would need .* of memory/);
});
