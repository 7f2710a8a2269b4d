// The features that speak for each label.
import { layoutOf } from './layout';
import { indicesWhere } from './matrices';
import type { Classifier, Evidence, Examples, FeaturesForLabels, Model } from './types';

/** The slope of one outcome's log odds, against the average outcome, along each column. */
type Slope = (column: number) => number;

const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** P(h | x, y) for each outcome y, at a row with these features. */
function hiddenShares(
  classifier: Classifier,
  places: Int32Array,
  row: Map<number, number>,
): number[][] {
  const { outcomes, columns, hidden, blocks, weights } = classifier;
  const { width, stride, h, hy } = layoutOf(outcomes.length, hidden, blocks);
  const scores = Float64Array.from(weights.subarray(columns.length * width));
  for (const [column, value] of hidden > 1 ? row : []) {
    if (places[column] < 0) continue;
    for (let at = 0; at < width; at++) scores[at] += value * weights[places[column] * width + at];
  }
  return Array.from(outcomes, (_, y) => {
    const own = Array.from(
      { length: hidden },
      (_, at) => (h < 0 ? 0 : scores[h + at]) + (hy < 0 ? 0 : scores[hy + at * stride + y]),
    );
    const powers = own.map((score) => Math.exp(score - Math.max(...own)));
    return powers.map((power) => power / (hidden * mean(powers)));
  });
}

/** The latent model is not linear, so its slopes are those at `row`. */
function slopeOf(
  classifier: Classifier,
  outcome: number,
  columnCount: number,
  row: Map<number, number>,
): Slope {
  const { outcomes, columns, hidden, blocks, weights } = classifier;
  const { width, stride, y, h, hy } = layoutOf(outcomes.length, hidden, blocks);
  const places = new Int32Array(columnCount).fill(-1);
  columns.forEach((column, place) => (places[column] = place));
  const mixture = new Float64Array(width);
  hiddenShares(classifier, places, row).forEach((shares, other) => {
    const sign = Number(other === outcome) - 1 / outcomes.length;
    if (y >= 0) mixture[y + other] += sign;
    shares.forEach((share, at) => {
      if (h >= 0) mixture[h + at] += sign * share;
      if (hy >= 0) mixture[hy + at * stride + other] += sign * share;
    });
  });
  return (column) => {
    if (places[column] < 0) return 0;
    let sum = 0;
    for (let at = 0, first = places[column] * width; at < width; at++)
      sum += mixture[at] * weights[first + at];
    return sum;
  };
}

/** With groups, the slope for the label's group is added to that within the group. */
function slopesFor(
  { kind, classifiers, columnCount }: Model,
  label: number,
  row: Map<number, number>,
): Slope[] {
  const first = kind === 'coarse-to-fine' ? 1 : 0;
  const own = classifiers.findIndex(({ outcomes }, at) => at >= first && outcomes.includes(label));
  if (own < 0) return [];
  const slope = slopeOf(
    classifiers[own],
    classifiers[own].outcomes.indexOf(label),
    columnCount,
    row,
  );
  return first ? [slope, slopeOf(classifiers[0], own - 1, columnCount, row)] : [slope];
}

function evidenceFor(model: Model, { matrix, labels }: Examples, label: number): Evidence[] {
  const { starts, indices, values } = matrix;
  const rows = indicesWhere(labels.length, (row) => labels[row] === label);
  const counts = new Uint32Array(matrix.columns);
  const average = new Map<number, number>();
  for (const row of rows) {
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      counts[indices[at]]++;
      average.set(indices[at], (average.get(indices[at]) ?? 0) + values[at] / rows.length);
    }
  }
  const slopes = slopesFor(model, label, average);
  return [...average]
    .map(([column, value]) => {
      const weight = slopes.reduce((sum, slope) => sum + slope(column), 0);
      // By the root, so that neither a feature of one row nor one of every row comes first.
      return { column, weight, strength: weight * Math.sqrt(value) };
    })
    .filter(({ weight, strength }) => weight > 0 && strength > 0)
    .sort((one, other) => other.strength - one.strength)
    .map(({ column, weight }) => ({ column, weight, rows: counts[column] }));
}

export const featuresForLabels: FeaturesForLabels = (model, examples, most) =>
  Array.from({ length: model.labelCount }, (_, label) =>
    evidenceFor(model, examples, label).slice(0, most),
  );
