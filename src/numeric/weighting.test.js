import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  denseOf,
  gap,
  range,
  sparseOf,
  sum,
  turned,
  unitsOfTexts,
} from '../../tests/support/plain-matrices';
import { countMatrix, transposed, withUnitRows } from './sparse';
import { globalWeights, weighted } from './weighting';

const anyTexts = fc.array(fc.array(fc.nat(5)), { minLength: 2 });

test('counts, turns and weights a matrix as the formulas say', () => {
  fc.assert(
    fc.property(anyTexts, (texts) => {
      const { types, offsets } = unitsOfTexts(texts, 6);
      const counts = countMatrix(types, offsets, 6);
      const plain = texts.map((text) =>
        range(6).map((word) => text.filter((one) => one === word).length),
      );
      const words = turned(plain);
      expect(denseOf(counts)).toEqual(plain);
      expect(denseOf(transposed(counts))).toEqual(words);
      const idf = words.map(
        (word) => 1 + Math.log((1 + texts.length) / (1 + sum(word.map(Math.sign)))),
      );
      const tfidf = plain.map((row) => row.map((count, word) => count * idf[word]));
      expect(gap(denseOf(weighted(counts, 'tfidf')), tfidf)).toBeLessThan(1e-5);
      const spreads = words.map((word) =>
        sum(word.map((count) => count && (count / sum(word)) * Math.log2(count / sum(word)))),
      );
      const logEntropy = plain.map((row) =>
        row.map(
          (count, word) => Math.log2(1 + count) * (1 + spreads[word] / Math.log2(texts.length)),
        ),
      );
      expect(gap(denseOf(weighted(counts, 'logentropy')), logEntropy)).toBeLessThan(4e-4);
    }),
    { seed: 1 },
  );
});

test.each(['tfidf', 'logentropy'])(
  '%s keeps a single text, and words that are in every text',
  (weighting) => {
    for (const rows of [
      [[3, 3]],
      [
        [3, 3],
        [3, 3],
      ],
    ]) {
      const { values } = withUnitRows(weighted(sparseOf(rows), weighting));
      for (const value of values) expect(value).toBeCloseTo(Math.SQRT1_2);
    }
  },
);

test('new text takes the weights of the old', () => {
  const weights = globalWeights(
    sparseOf([
      [1, 2, 0],
      [0, 2, 0],
    ]),
    'logentropy',
  );
  expect(
    gap(denseOf(weighted(sparseOf([[3, 1, 7]]), 'logentropy', weights)), [[2, 1e-4, 0]]),
  ).toBeLessThan(1e-9);
});
