// A quick k-means, from which a chain starts.
import type { DenseMatrix } from '../../numeric/dense';
import type { Random } from '../../numeric/random';

const ROUNDS = 8;

/** The cluster of each row. Missing cells, which are NaN, count for nothing. */
export function kMeans(points: DenseMatrix, count: number, random: Random): Int32Array {
  const { rows, columns, values } = points;
  const centres = new Float64Array(count * columns);
  const clusters = new Int32Array(rows);
  const distances = new Float64Array(rows).fill(Infinity);

  function approach(cluster: number): void {
    for (let row = 0; row < rows; row++) {
      const nearest = distances[row];
      let distance = 0;
      for (let column = 0; column < columns && distance < nearest; column++) {
        const offset = values[row * columns + column] - centres[cluster * columns + column];
        if (!Number.isNaN(offset)) distance += offset * offset;
      }
      if (distance >= nearest) continue;
      distances[row] = distance;
      clusters[row] = cluster;
    }
  }

  // k-means++: each centre is a row, drawn by its squared distance from the earlier ones.
  for (let cluster = 0, row = random.below(rows); cluster < count; cluster++) {
    for (let column = 0; column < columns; column++)
      centres[cluster * columns + column] = values[row * columns + column] || 0;
    approach(cluster);
    let rest = random.uniform() * distances.reduce((sum, distance) => sum + distance);
    for (row = 0; row < rows - 1 && rest >= distances[row]; row++) rest -= distances[row];
  }

  for (let round = 0; round < ROUNDS; round++) {
    const [sums, counts] = [0, 1].map(() => new Float64Array(centres.length));
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const value = values[row * columns + column];
        if (Number.isNaN(value)) continue;
        sums[clusters[row] * columns + column] += value;
        counts[clusters[row] * columns + column]++;
      }
    }
    counts.forEach((size, at) => size > 0 && (centres[at] = sums[at] / size));
    distances.fill(Infinity);
    for (let cluster = 0; cluster < count; cluster++) approach(cluster);
  }
  return clusters;
}
