// How tight and how distinct each cluster is, by the cosines of its vectors.
import type { Vectors } from '../../../methods/clustering/types';
import { sumOfSquares } from '../../../numeric/sparse';
import { meanOf } from '../../../numeric/sums';

export interface Profile {
  size: number;
  /** The mean and the deviation of a member's mean cosine with the other members, and with all else. */
  internal: [mean: number, deviation: number];
  external: [mean: number, deviation: number];
  /** Columns with their shares of the centre's squared length, and of its distance from the rest. */
  descriptive: [column: number, share: number][];
  discriminating: [column: number, share: number][];
  /** Its members' mean cosine with those of each earlier cluster, if asked for. */
  links: number[];
}

const LISTED = 10;

/** Sums and dot products of rows that are scaled to a length of 1. */
class UnitRows {
  private readonly starts?: Uint32Array;
  private readonly indices?: Uint32Array;
  private readonly scales: Float64Array;

  constructor(private readonly vectors: Vectors) {
    if ('starts' in vectors) [this.starts, this.indices] = [vectors.starts, vectors.indices];
    this.scales = Float64Array.from({ length: vectors.rows }, (_, row) => {
      return (
        1 / (Math.sqrt(sumOfSquares(vectors.values, this.startOf(row), this.startOf(row + 1))) || 1)
      );
    });
  }

  private startOf(row: number): number {
    return this.starts ? this.starts[row] : row * this.vectors.columns;
  }

  sum(rows: readonly number[]): Float64Array {
    const [{ indices }, { values, columns }] = [this, this.vectors];
    const sums = new Float64Array(columns);
    for (const row of rows) {
      const [start, end, scale] = [this.startOf(row), this.startOf(row + 1), this.scales[row]];
      for (let at = start; at < end; at++)
        sums[indices ? indices[at] : at - start] += scale * values[at];
    }
    return sums;
  }

  dot(row: number, other: Float64Array): number {
    const [{ indices }, { values }] = [this, this.vectors];
    let sum = 0;
    for (let start = this.startOf(row), at = start, end = this.startOf(row + 1); at < end; at++)
      sum += values[at] * other[indices ? indices[at] : at - start];
    return sum * this.scales[row];
  }
}

function spreadOf(values: number[]): [number, number] {
  const mean = meanOf(values);
  return [mean, Math.sqrt(sumOfSquares(values.map((value) => value - mean)) / values.length)];
}

function largestShares(columns: number, valueOf: (column: number) => number): [number, number][] {
  const best: [number, number][] = [];
  let total = 0;
  for (let column = 0; column < columns; column++) {
    const square = valueOf(column) ** 2;
    total += square;
    if (square <= (best[LISTED - 1]?.[1] ?? 0)) continue;
    best.push([column, square]);
    best.sort((a, b) => b[1] - a[1]).splice(LISTED);
  }
  return best.map(([column, square]) => [column, square / total]);
}

export function profilesOf(vectors: Vectors, members: number[][], withLinks: boolean): Profile[] {
  const unit = new UnitRows(vectors);
  const everyone = members.flat();
  const whole = unit.sum(everyone);
  const earlier: Float64Array[] = [];
  return members.map((rows) => {
    const [own, size] = [unit.sum(rows), rows.length];
    const others = everyone.length - size || Infinity;
    const within = rows.map((row) => unit.dot(row, own));
    const links = earlier.map((sums, other) => {
      let product = 0;
      for (let column = 0; column < own.length; column++) product += own[column] * sums[column];
      return product / (size * members[other].length);
    });
    if (withLinks) earlier.push(own);
    return {
      size,
      internal: spreadOf(within.map((sum) => (size > 1 ? (sum - 1) / (size - 1) : 1))),
      external: spreadOf(rows.map((row, at) => (unit.dot(row, whole) - within[at]) / others)),
      descriptive: largestShares(own.length, (column) => own[column]),
      discriminating: largestShares(
        own.length,
        (column) => own[column] / size - (whole[column] - own[column]) / others,
      ),
      links,
    };
  });
}

export function profileTable(profiles: readonly Profile[]): string {
  const row = (cells: (string | number)[]): string =>
    `${cells.map((cell) => String(cell).padStart(7)).join(' ')}\n`;
  const rows = profiles.map(({ size, internal, external }, cluster) =>
    row([cluster, size, ...[...internal, ...external].map((value) => value.toFixed(3))]),
  );
  return row(['cid', 'Size', 'ISim', 'ISdev', 'ESim', 'ESdev']) + rows.join('');
}

export function profileFeatures(profiles: readonly Profile[], names: readonly string[]): string {
  const listed = (shares: [number, number][]): string =>
    shares.map(([column, share]) => `${names[column]} ${(100 * share).toFixed(1)}%`).join(', ');
  return profiles
    .map(
      ({ descriptive, discriminating }, cluster) =>
        `\nCluster ${cluster}\n     Descriptive: ${listed(descriptive)}\n  Discriminating: ${listed(discriminating)}\n`,
    )
    .join('');
}
