import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stratifiedFolds } from './folds';
import { Random } from './random';

test('folds are even, in all and within each class', () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(3), { size: 'medium' }),
      fc.integer({ min: 2, max: 7 }),
      (classes, folds) => {
        const foldOf = stratifiedFolds(classes, folds, new Random(1));
        for (const only of [undefined, 0, 1, 2, 3]) {
          const sizes = new Array(folds).fill(0);
          classes.forEach((own, item) => (sizes[foldOf[item]] += +(own === (only ?? own))));
          expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
        }
      },
    ),
    { seed: 1 },
  );
});
