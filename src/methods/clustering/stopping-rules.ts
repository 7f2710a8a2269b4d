// The rules of clusterstopping.pl, with its rounding. Arrays are by the number of clusters less one.
import type { Criterion, Expected } from './types';

export interface Verdict {
  scores: number[];
  choice: number;
}

/** The original reads the criterion from CLUTO's report, which has three significant digits. */
export const asReported = (value: number): number => Number(value.toExponential(2));

const rounded = (value: number): number => Number(value.toFixed(4));
const meanOf = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export function spreadOf(values: number[]): { mean: number; deviation: number } {
  const mean = rounded(meanOf(values));
  return {
    mean,
    deviation: rounded(Math.sqrt(meanOf(values.map((value) => (value - mean) ** 2)))),
  };
}

/** Whether the last value gained no more than `delta` units of the third digit. */
export function hasLevelled(values: number[], criterion: Criterion, delta?: number): boolean {
  if (values.length < 2) return false;
  const [before, last] = values.slice(-2);
  // After a change of magnitude, the unit follows one step late.
  const exponent = Number(before.toExponential(2).split('e')[1]);
  const units = (criterion === 'e1' ? before - last : last - before) / 10 ** (exponent - 2);
  return units <= (delta ?? (exponent >= 2 ? 0 : 1)) + 1e-6;
}

export function pk1(values: number[], criterion: Criterion, threshold: number): Verdict {
  const { mean, deviation } = spreadOf(values);
  const scores = values.map((value, at) =>
    at > 0 && deviation > 0 ? rounded((value - mean) / deviation) : NaN,
  );
  const first = scores.findIndex((score) =>
    criterion === 'e1' ? score < threshold : score > threshold,
  );
  return { scores, choice: Math.max(1, first) };
}

/** The least of the eligible scores that lie more than a deviation from the mean. */
function leastOutlier(ratios: number[], isEligible: (score: number) => boolean): Verdict {
  const scores = ratios.map((ratio) => (Number.isFinite(ratio) ? rounded(ratio) : NaN));
  const { mean, deviation } = spreadOf(scores.filter((score) => !Number.isNaN(score)));
  const outliers = scores.filter(
    (score) =>
      (score < rounded(mean - deviation) || score > rounded(mean + deviation)) && isEligible(score),
  );
  return { scores, choice: Math.max(1, scores.indexOf(Math.min(...outliers)) + 1) };
}

export const pk2 = (values: number[], criterion: Criterion): Verdict =>
  leastOutlier(
    values.map((value, at) =>
      criterion === 'e1' ? values[at - 1] / value : value / values[at - 1],
    ),
    (score) => score >= 1,
  );

export const pk3 = (values: number[], criterion: Criterion): Verdict =>
  leastOutlier(
    values.map((value, at) => (2 * value) / (values[at - 1] + values[at + 1])),
    (score) => (criterion === 'e1' ? score < 1 : score >= 1),
  );

/** `references` has a curve like `values` for each reference. */
export function gap(
  values: number[],
  criterion: Criterion,
  references: number[][],
  percentage: number,
): Verdict & { expected: Expected } {
  const samples = values.map((_, at) => references.map((curve) => curve[at]).sort((a, b) => a - b));
  const spreads = samples.map(spreadOf);
  const errors = spreads.map(({ deviation }) =>
    rounded(deviation * Math.sqrt(1 + 1 / references.length)),
  );
  const scores = values.map((value, at) => rounded(value - spreads[at].mean));
  const first = scores.findIndex((score, at) => {
    if (criterion === 'e1') return at > 0 && score <= scores[at + 1] + errors[at + 1];
    if ((criterion === 'h1' || criterion === 'h2') && (at === 0 || score < 0)) return false;
    return score >= scores[at + 1] - errors[at + 1];
  });
  const quantiles = (share: number): number[] =>
    samples.map((sample) =>
      meanOf(
        [Math.floor, Math.ceil].map(
          (round) => sample[Math.max(0, round(rounded(sample.length * share)) - 1)],
        ),
      ),
    );
  const tail = (1 - percentage / 100) / 2;
  return {
    scores,
    choice: Math.max(1, first + 1),
    expected: {
      values: spreads.map(({ mean }) => mean),
      deviations: spreads.map(({ deviation }) => deviation),
      errors,
      lows: quantiles(tail),
      highs: quantiles(1 - tail),
      references,
    },
  };
}
