// From distances to the probabilities that the map is to imitate.
import { decay, logarithm, sumOfLanes } from './arithmetic';
import { keyOf, valueOf } from './heap';
import { edgeRows, edgeStarts, edgeWeights, marks, nearest, rows, scratch, wanted } from './state';

/** Keeps weights clear of the subnormal numbers, on which processors are slow. */
const STEEPEST: f32 = 30;
const MOST_TRIES = 64;
const ENTROPY_TOLERANCE = 1e-5;

/** Gives a row's neighbours Gaussian probabilities, with the width that has this perplexity. */
export function calibrate(row: i32, perplexity: f64): void {
  const own = nearest.from(row * wanted);
  const padded = (wanted + 3) & ~3;
  const gaps = scratch;
  const weights = scratch.from(padded);
  const least = valueOf(own[0]);
  const range = max<f32>(valueOf(own[wanted - 1]) - least, 1e-37);
  for (let at = 0; at < padded; at++)
    gaps[at] = at < wanted ? (valueOf(own[at]) - least) / range : 1e30;

  const target = logarithm(perplexity);
  let precision: f32 = 8;
  let low: f32 = 0;
  let high: f32 = Infinity;
  let total: f32 = 0;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    let totals = f32x4.splat(0);
    let energies = totals;
    for (let at = 0; at < padded; at += 4) {
      const energy = f32x4.pmin(
        f32x4.mul(gaps.lanes(at), f32x4.splat(precision)),
        f32x4.splat(STEEPEST),
      );
      const weight = decay(energy);
      weights.setLanes(at, weight);
      totals = f32x4.add(totals, weight);
      energies = f32x4.add(energies, f32x4.mul(weight, energy));
    }
    total = sumOfLanes(totals);
    const excess = logarithm(total) + sumOfLanes(energies) / total - target;
    if (abs(excess) < ENTROPY_TOLERANCE) break;
    if (excess > 0) low = precision;
    else high = precision;
    precision = high == Infinity ? 3 * precision : (low + high) / 2;
  }
  for (let at = 0; at < wanted; at++) own[at] = keyOf(<i32>own[at], weights[at] / total);
}

function addEdge(row: i32, other: i32, weight: f32): void {
  const at = marks[row];
  marks[row] = at + 1;
  edgeRows[at] = other;
  edgeWeights[at] = weight;
}

/** Lists each pair at both its rows. The weights sum to 1, and each list is padded to fours. */
export function symmetrise(): void {
  marks.clear(rows);
  for (let at = 0; at < rows * wanted; at++) marks[<i32>nearest[at]]++;
  for (let row = 0, start = 0; row < rows; row++) {
    const room = (wanted + marks[row] + 3) & ~3;
    edgeStarts[row] = marks[row] = start;
    start += room;
  }
  const share = <f32>0.5 / <f32>rows;
  for (let row = 0; row < rows; row++) {
    for (let at = row * wanted; at < (row + 1) * wanted; at++) {
      addEdge(row, <i32>nearest[at], share * valueOf(nearest[at]));
      addEdge(<i32>nearest[at], row, share * valueOf(nearest[at]));
    }
  }
  for (let row = 0; row < rows; row++) {
    for (let at = marks[row]; at % 4 != 0; at++) edgeRows[at] = -1;
    edgeStarts[row] = (marks[row] + 3) & ~3;
    marks[row] = -1;
  }
  mergeMutualEdges();
}

/** `edgeStarts` holds the ends of the lists until they are closed up. */
function mergeMutualEdges(): void {
  let kept = 0;
  for (let row = 0, at = 0; row < rows; row++) {
    const start = kept;
    for (const end = edgeStarts[row]; at < end; at++) {
      const other = edgeRows[at];
      if (other < 0) continue;
      if (marks[other] >= start) edgeWeights[marks[other]] += edgeWeights[at];
      else {
        marks[other] = kept;
        edgeRows[kept] = other;
        edgeWeights[kept++] = edgeWeights[at];
      }
    }
    for (; kept % 4 != 0; kept++) {
      edgeRows[kept] = row;
      edgeWeights[kept] = 0;
    }
    edgeStarts[row] = start;
  }
  edgeStarts[rows] = kept;
}
