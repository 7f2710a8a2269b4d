// Gaussian components within which the columns are independent.
import { chiSquared, normal } from '../shared/distributions';
import {
  cells,
  evidenceOfSize,
  gapCounts,
  gaps,
  halfGammas,
  joinedScatter,
  logDeterminants,
  meanOf,
  priorDegrees,
  scatterOf,
  weightOf,
  widenings,
  width,
} from './normal';
import { emptySlot, sizes } from './state';

/** Factors are multiplied, to save logarithms, for as long as the product stays within this. */
const SAFE = 1e200;

export function refreshDiagonal(slot: i32): void {
  const scatter = scatterOf(slot);
  let sum: f64 = 0;
  let product: f64 = 1;
  for (let column = 0; column < width; column++) {
    product *= scatter[column];
    if (product < SAFE && product > 1 / SAFE) continue;
    sum += Math.log(product);
    product = 1;
  }
  logDeterminants[slot] = sum + Math.log(product);
}

export function updateDiagonal(row: i32, slot: i32, sign: i32): void {
  const values = cells.from(row * width);
  const mean = meanOf(slot);
  const scatter = scatterOf(slot);
  const weight = weightOf(slot);
  const step = sign / (weight + sign);
  for (let column = 0; column < width; column++) {
    const offset = values[column] - mean[column];
    mean[column] += step * offset;
    scatter[column] += weight * step * offset * offset;
  }
  refreshDiagonal(slot);
}

export function scoreDiagonal(row: i32, slot: i32, skipsGaps: bool): f64 {
  const values = cells.from(row * width);
  const mean = meanOf(slot);
  const scatter = scatterOf(slot);
  const n = sizes[slot];
  const shrinking = weightOf(slot) / (weightOf(slot) + 1);
  const missing = skipsGaps ? gapCounts[row] : 0;
  let logDeterminant = logDeterminants[slot];
  let sum: f64 = 0;
  let product: f64 = 1;
  for (let column = 0; column < width; column++) {
    if (missing > 0 && gaps[row * width + column]) {
      logDeterminant -= Math.log(scatter[column]);
      continue;
    }
    const offset = values[column] - mean[column];
    product *= 1 + (shrinking * offset * offset) / scatter[column];
    if (product < SAFE) continue;
    sum += Math.log(product);
    product = 1;
  }
  const each = halfGammas[n + 1] - halfGammas[n] - widenings[n];
  const distance = (priorDegrees + n + 1) * (sum + Math.log(product));
  return (width - missing) * each - 0.5 * (logDeterminant + distance);
}

export function fillDiagonal(row: i32, slot: i32): void {
  const widening = 1 + 1 / weightOf(slot);
  for (let column = 0; column < width; column++) {
    if (!gaps[row * width + column]) continue;
    const variance = (widening * scatterOf(slot)[column]) / chiSquared(priorDegrees + sizes[slot]);
    cells[row * width + column] = meanOf(slot)[column] + Math.sqrt(variance) * normal();
  }
}

export function evidenceOfDiagonal(slot: i32, other: i32): f64 {
  const n = sizes[slot] + sizes[other];
  let logDeterminant: f64 = 0;
  for (let column = 0; column < width; column++)
    logDeterminant += Math.log(joinedScatter(slot, other, column, column, column));
  return (
    width * (evidenceOfSize(n) + halfGammas[n] - halfGammas[0]) +
    0.5 * (priorDegrees * logDeterminants[emptySlot] - (priorDegrees + n) * logDeterminant)
  );
}
