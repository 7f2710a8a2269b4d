import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contingencyOf, majorityScores, matchedScores, pairScores } from './agreement';

test('pair scores equal a count over all pairs', () => {
  const items = fc.array(
    fc.tuple(fc.integer({ min: -1, max: 3 }), fc.integer({ min: -1, max: 2 })),
  );
  fc.assert(
    fc.property(items, (all) => {
      const known = all.filter(([, sense]) => sense >= 0);
      let [tp, fp, fn, tn] = [0, 0, 0, 0];
      known.forEach(([cluster, sense], at) => {
        for (const [otherCluster, otherSense] of known.slice(0, at)) {
          const isTogether = cluster >= 0 && cluster === otherCluster;
          if (sense === otherSense) [tp, fn] = isTogether ? [tp + 1, fn] : [tp, fn + 1];
          else [fp, tn] = isTogether ? [fp + 1, tn] : [fp, tn + 1];
        }
      });
      const scores = pairScores(
        contingencyOf(...[0, 1].map((side) => all.map((item) => item[side]))),
      );
      if (fp + fn === 0)
        return void expect(scores).toEqual({ rand: 1, adjustedRand: 1, jaccard: 1 });
      expect(scores.rand).toBeCloseTo((tp + tn) / (tp + tn + fp + fn), 12);
      expect(scores.jaccard).toBeCloseTo(tp / (tp + fp + fn), 12);
      const spread = (tp + fn) * (fn + tn) + (tp + fp) * (fp + tn);
      expect(scores.adjustedRand).toBeCloseTo((2 * (tp * tn - fn * fp)) / spread, 12);
    }),
    { seed: 1 },
  );
});

test('matching is one to one, and the majority is not', () => {
  const table = contingencyOf([0, 0, 0, 1, 1, 2, 2, 2, -1], [0, 0, 0, 0, 0, 1, 1, 0, 1]);
  expect(matchedScores(table)).toMatchObject({
    classes: [0, -1, 1],
    precision: 5 / 6,
    recall: 5 / 9,
  });
  expect(majorityScores(table)).toMatchObject({
    classes: [0, 0, 1],
    precision: 7 / 8,
    recall: 7 / 9,
  });
});
