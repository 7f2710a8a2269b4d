// The posterior of a mixture over every partition of a few rows, from the textbook's formulas.
import { logGamma } from '../../src/numeric/gamma';
import { Random } from '../../src/numeric/random';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const upTo = (count) => [...Array(count).keys()];

/** Each as the component of every row, numbered in order of appearance. */
export function partitionsOf(rows) {
  if (rows === 0) return [[]];
  return partitionsOf(rows - 1).flatMap((rest) =>
    upTo(Math.max(-1, ...rest) + 2).map((component) => [...rest, component]),
  );
}

export const blocksOf = (partition, rows) =>
  [...new Set(partition)].map((own) => rows.filter((_, row) => partition[row] === own));

/** `components` is 0 for the Dirichlet process. */
export function logPrior(sizes, components, alpha) {
  const mass = components ? components * alpha : alpha;
  const each = sizes.map((size, at) =>
    components
      ? Math.log(Math.max(0, components - at)) + logGamma(alpha + size) - logGamma(alpha)
      : Math.log(alpha) + logGamma(size),
  );
  return logGamma(mass) - logGamma(mass + sum(sizes)) + sum(each);
}

export function wordEvidence(rows, beta) {
  const totals = rows[0].map((_, word) => sum(rows.map((row) => row[word])));
  const mass = beta * totals.length;
  const each = totals.map((total) => logGamma(beta + total) - logGamma(beta));
  return logGamma(mass) - logGamma(mass + sum(totals)) + sum(each);
}

function determinant(matrix) {
  const minor = (column) => matrix.slice(1).map((line) => line.filter((_, at) => at !== column));
  if (matrix.length === 1) return matrix[0][0];
  return sum(matrix[0].map((value, at) => (-1) ** at * value * determinant(minor(at))));
}

/** Of a normal-inverse-Wishart prior, with `scatter` as a square. A missing cell is integrated over. */
export function normalEvidence(rows, { weight, degrees, scatter }) {
  const gap = rows.flat().findIndex(Number.isNaN);
  const [n, width] = [rows.length, scatter.length];
  if (gap >= 0) {
    // The cell is the tangent of an angle, so that a few steps reach far into the tails.
    const STEPS = 40;
    const densities = upTo(STEPS).map((step) => {
      const value = Math.tan(Math.PI * ((step + 0.5) / STEPS - 0.5));
      const filled = rows.map((row, at) => row.map((x, i) => (at * width + i === gap ? value : x)));
      return (1 + value ** 2) * Math.exp(normalEvidence(filled, { weight, degrees, scatter }));
    });
    return Math.log((sum(densities) * Math.PI) / STEPS);
  }
  const mean = upTo(width).map((i) => sum(rows.map((row) => row[i])) / n);
  const posterior = scatter.map((line, i) =>
    line.map(
      (value, j) =>
        value +
        sum(rows.map((row) => (row[i] - mean[i]) * (row[j] - mean[j]))) +
        ((weight * n) / (weight + n)) * mean[i] * mean[j],
    ),
  );
  const nu = degrees + width - 1;
  return (
    sum(upTo(width).map((i) => logGamma((nu + n - i) / 2) - logGamma((nu - i) / 2))) +
    (width / 2) * (Math.log(weight / (weight + n)) - n * Math.log(Math.PI)) +
    (nu * Math.log(determinant(scatter)) - (nu + n) * Math.log(determinant(posterior))) / 2
  );
}

export function diagonalEvidence(rows, prior) {
  const each = prior.scatter.map((value, column) => {
    const present = rows.map((row) => [row[column]]).filter(([cell]) => !Number.isNaN(cell));
    return present.length > 0 ? normalEvidence(present, { ...prior, scatter: [[value]] }) : 0;
  });
  return sum(each);
}

/** A table of rows drawn around each centre in turn, labelled with its number. */
export function blobsCsv(centres, size, { seed = 1, cell = (value) => value.toFixed(2) } = {}) {
  const random = new Random(seed);
  const normal = () =>
    Math.sqrt(-2 * Math.log(random.uniform())) * Math.cos(2 * Math.PI * random.uniform());
  const rows = upTo(size).flatMap(() =>
    centres.map((centre, at) => [...centre.map((mean) => cell(mean + normal(), random)), at]),
  );
  return `${[...'xyzuvw'.slice(0, centres[0].length)]},label\n${rows.join('\n')}\n`;
}

const SENSES = [
  'queue waiting ticket crowd counter patient cashier morning',
  'rope fishing hook boat anchor knot harbour reel',
  'poem verse rhyme stanza poet metre sonnet page',
].map((words) => words.split(' '));

/** Labelled sentences on three subjects, each with the word "line". */
export function linesCsv(count) {
  const random = new Random(3);
  const rows = upTo(count).map((row) => {
    const words = (length) => upTo(length).map(() => SENSES[row % 3][random.below(8)]);
    return `${row % 3},${['the', ...words(3), 'line', 'and', ...words(3)].join(' ')}`;
  });
  return `label,text\n${rows.join('\n')}\n`;
}
