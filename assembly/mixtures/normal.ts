// What Gaussian components have in common, whether their covariance is full or diagonal.
// Mean and covariance are integrated over a normal-inverse-Wishart prior that is centred on zero.
import { logGamma } from '../shared/log-gamma';
import { Vector, reserve, unplaced } from '../shared/memory';
import { rowCount, sizes, slotCount } from './state';

/** Input: row after row. A cell that `gaps` marks holds the last value that was drawn for it. */
export let cells = unplaced<f64>();
export let gaps = unplaced<u8>();
export let gapCounts = unplaced<i32>();
/** Input: the prior's scale matrix Λ₀, or its diagonal. */
export let priorScatter = unplaced<f64>();

export let width = 0;
/** How many numbers a scale matrix has. */
export let area = 0;
/** κ₀: how many rows the prior on a mean is worth. */
export let priorWeight: f64 = 0;
/** The degrees of freedom of an empty component's Student's t. Each row adds one. */
export let priorDegrees: f64 = 0;

/** By slot: the posterior mean, the posterior scale matrix Λ, and ln |Λ|. */
let means = unplaced<f64>();
let scatters = unplaced<f64>();
export let logDeterminants = unplaced<f64>();
/** For each n: ln Γ((priorDegrees + n) / 2), and ½ ln(π (κ + 1) / κ) where κ = κ₀ + n. */
export let halfGammas = unplaced<f64>();
export let widenings = unplaced<f64>();

export function layOutNormal(columns: i32, numbers: i32): void {
  width = columns;
  area = numbers;
  cells = reserve<f64>(<f64>rowCount * width);
  gaps = reserve<u8>(<f64>rowCount * width);
  gapCounts = reserve<i32>(rowCount);
  priorScatter = reserve<f64>(area);
  means = reserve<f64>(<f64>slotCount * width);
  scatters = reserve<f64>(<f64>slotCount * area);
  logDeterminants = reserve<f64>(slotCount);
  halfGammas = reserve<f64>(rowCount + width + 1);
  widenings = reserve<f64>(rowCount + 1);
}

export function setNormalPrior(weight: f64, degrees: f64): void {
  priorWeight = weight;
  priorDegrees = degrees;
  for (let n = 0; n <= rowCount + width; n++) halfGammas[n] = logGamma((degrees + n) / 2);
  for (let n = 0; n <= rowCount; n++)
    widenings[n] = 0.5 * Math.log((Math.PI * (weight + n + 1)) / (weight + n));
  for (let row = 0; row < rowCount; row++) {
    gapCounts[row] = 0;
    for (let at = row * width; at < (row + 1) * width; at++) gapCounts[row] += gaps[at];
  }
}

export function meanOf(slot: i32): Vector<f64> {
  return means.from(slot * width);
}

export function scatterOf(slot: i32): Vector<f64> {
  return scatters.from(slot * area);
}

/** κ: how many rows the slot's mean is worth. */
export function weightOf(slot: i32): f64 {
  return priorWeight + sizes[slot];
}

export function clearNormal(slot: i32): void {
  meanOf(slot).clear(width);
  memory.copy(scatterOf(slot).addressOf(0), priorScatter.addressOf(0), (<usize>area) << 3);
}

/** The entry `at` of Λ, which is for columns `i` and `j`, if the two slots were one. */
export function joinedScatter(slot: i32, other: i32, at: i32, i: i32, j: i32): f64 {
  const weight = weightOf(slot);
  const otherWeight = weightOf(other);
  const mean = meanOf(slot);
  const otherMean = meanOf(other);
  const sums =
    (weight * mean[i] + otherWeight * otherMean[i]) *
    (weight * mean[j] + otherWeight * otherMean[j]);
  const products = weight * mean[i] * mean[j] + otherWeight * otherMean[i] * otherMean[j];
  const own = scatterOf(slot)[at] + scatterOf(other)[at] - priorScatter[at];
  return own + products - sums / (weight + sizes[other]);
}

/** The part of the log evidence of n rows that does not depend on their values, for one column. */
export function evidenceOfSize(n: i32): f64 {
  return 0.5 * (Math.log(priorWeight / (priorWeight + n)) - n * Math.log(Math.PI));
}
