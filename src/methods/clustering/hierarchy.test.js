import { expect, test } from 'vitest';
import { context } from '../../../tests/support/context';
import {
  denseOf,
  groupsOf,
  plainHeight,
  plainSimilarities,
  randomTable,
  range,
} from '../../../tests/support/plain-clustering';
import { CRITERIA, LINKAGES } from './check';
import { agglomerate, cutAtCount, cutAtHeight } from './hierarchy';

test.each([...CRITERIA, ...LINKAGES])('%s: every merge is the best there is', async (criterion) => {
  const withTies = randomTable(9, 6, 12, 0.1).flatMap((row) => [row, row, row]);
  for (const table of [
    withTies,
    ...range(4).map((seed) => randomTable(seed, 19, 8, 0.1 + seed / 4)),
  ]) {
    const similarities = plainSimilarities(table);
    const hierarchy = await agglomerate(denseOf(similarities), criterion, context);
    for (const [merge, height] of hierarchy.heights.entries()) {
      const groups = groupsOf(cutAtCount(hierarchy, table.length - merge));
      const heightOf = (a, b) => plainHeight(similarities, groups, a, b, criterion);
      const best = Math.max(
        ...groups.flatMap((a, at) => groups.slice(0, at).map((b) => heightOf(a, b))),
      );
      const pair = [hierarchy.kept, hierarchy.absorbed].map((rows) =>
        groups.find(([first]) => first === rows[merge]),
      );
      const slack = criterion.startsWith('h') ? 1e-7 : 1e-5 * (1 + Math.abs(best));
      expect(best - heightOf(...pair)).toBeLessThan(slack);
      expect(Math.abs(height - best)).toBeLessThan(slack);
    }
  }
});

test('cuts by count and by height', async () => {
  const points = [0, 10, 1, 13, 30];
  const similarities = denseOf(points.map((a) => points.map((b) => -Math.abs(a - b))));
  const hierarchy = await agglomerate(similarities, 'upgma', context);
  expect([...hierarchy.heights]).toEqual([-1, -3, -11, -24]);
  const cuts = (cut, limits) => limits.map((limit) => cut(hierarchy, limit).join(''));
  expect(cuts(cutAtCount, [9, 4, 3, 2, 0])).toEqual(['01234', '01023', '01012', '00001', '00000']);
  expect(cuts(cutAtHeight, [0, -3, -20, -99])).toEqual(['01234', '01012', '00001', '00000']);
});

test('no rows, one row, and a similarity that is no number', async () => {
  for (const rows of [0, 1]) {
    const values = new Float32Array(rows);
    const hierarchy = await agglomerate({ rows, columns: rows, values }, 'upgma', context);
    expect(cutAtHeight(hierarchy, 0)).toEqual(new Int32Array(rows));
  }
  await expect(agglomerate(denseOf([[NaN]]), 'upgma', context)).rejects.toThrow('not a finite');
});
