// Gaussian components with a full covariance. Λ⁻¹ follows each row by a change of rank one.
import { chiSquared, normal } from '../shared/distributions';
import { Vector, reserve, unplaced } from '../shared/memory';
import { factorise, solveBackward, solveForward } from './cholesky';
import {
  area,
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
import { emptySlot, sizes, slotCount } from './state';

let inverses = unplaced<f64>();
let factor = unplaced<f64>();
/** A row less a mean, and Λ⁻¹ times that. */
let offsets = unplaced<f64>();
let pulls = unplaced<f64>();
let missingColumns = unplaced<i32>();
/** Set by `distanceWithoutGaps`: the log determinant of Λ⁻¹ in the missing columns. */
let missingLogDeterminant: f64 = 0;

export function layOutFull(): void {
  inverses = reserve<f64>(<f64>slotCount * area);
  factor = reserve<f64>(area);
  offsets = reserve<f64>(width);
  pulls = reserve<f64>(width);
  missingColumns = reserve<i32>(width);
}

/** Inverts Λ anew, so that the errors of small changes do not add up. */
export function refreshFull(slot: i32): void {
  memory.copy(factor.addressOf(0), scatterOf(slot).addressOf(0), (<usize>area) << 3);
  logDeterminants[slot] = factorise(factor, width);
  for (let column = 0; column < width; column++) {
    const line = inverses.from(slot * area + column * width);
    line.clear(width);
    line[column] = 1;
    solveForward(factor, width, line);
    solveBackward(factor, width, line);
  }
}

function setOffsets(row: i32, slot: i32): void {
  const values = cells.from(row * width);
  const mean = meanOf(slot);
  for (let column = 0; column < width; column++) offsets[column] = values[column] - mean[column];
}

/** Sets `pulls`, and gives the squared length of `offsets` under Λ⁻¹. */
function distanceIn(slot: i32): f64 {
  const size = width;
  const last = size - 1;
  let distance: f64 = 0;
  for (let i = 0; i < size; i++) {
    const line = inverses.from(slot * area + i * size);
    let pairs = f64x2.splat(0);
    for (let j = 0; j < last; j += 2)
      pairs = f64x2.add(pairs, f64x2.mul(line.lanes(j), offsets.lanes(j)));
    let pull = f64x2.extract_lane(pairs, 0) + f64x2.extract_lane(pairs, 1);
    if (size & 1) pull += line[last] * offsets[last];
    pulls[i] = pull;
    distance += pull * offsets[i];
  }
  return distance;
}

function addOuter(matrix: Vector<f64>, vector: Vector<f64>, times: f64): void {
  const size = width;
  for (let i = 0; i < size; i++) {
    const line = matrix.from(i * size);
    // The product of the two entries comes first, which keeps the matrix exactly symmetric.
    for (let j = 0; j < size; j++) line[j] += times * (vector[i] * vector[j]);
  }
}

export function updateFull(row: i32, slot: i32, sign: i32): void {
  const step = sign / (weightOf(slot) + sign);
  const times = weightOf(slot) * step;
  setOffsets(row, slot);
  const growth = 1 + times * distanceIn(slot);
  const mean = meanOf(slot);
  for (let column = 0; column < width; column++) mean[column] += step * offsets[column];
  addOuter(scatterOf(slot), offsets, times);
  // A far row that comes or goes would leave few correct digits.
  if (growth < 1e-3 || growth > 1e3) return refreshFull(slot);
  addOuter(inverses.from(slot * area), pulls, -times / growth);
  logDeterminants[slot] += Math.log(growth);
}

/**
 * The distance in the columns that the row has, by the Schur complement. It leaves in `factor` the
 * factor L of Λ⁻¹ in the missing columns, and in `pulls` L⁻¹ times their pulls.
 */
function distanceWithoutGaps(row: i32, slot: i32): f64 {
  setOffsets(row, slot);
  let missing = 0;
  for (let column = 0; column < width; column++) {
    if (!gaps[row * width + column]) continue;
    offsets[column] = 0;
    missingColumns[missing++] = column;
  }
  let distance = distanceIn(slot);
  for (let i = 0; i < missing; i++) {
    const line = inverses.from(slot * area + missingColumns[i] * width);
    pulls[i] = pulls[missingColumns[i]];
    for (let j = 0; j <= i; j++) factor[i * missing + j] = line[missingColumns[j]];
  }
  missingLogDeterminant = factorise(factor, missing);
  solveForward(factor, missing, pulls);
  for (let i = 0; i < missing; i++) distance -= pulls[i] * pulls[i];
  return max(0, distance);
}

export function scoreFull(row: i32, slot: i32, skipsGaps: bool): f64 {
  const n = sizes[slot];
  const present = skipsGaps ? width - gapCounts[row] : width;
  let logDeterminant = logDeterminants[slot];
  let distance: f64;
  if (present == width) {
    setOffsets(row, slot);
    distance = distanceIn(slot);
  } else {
    distance = distanceWithoutGaps(row, slot);
    logDeterminant += missingLogDeterminant;
  }
  const growth = 1 + (distance * weightOf(slot)) / (weightOf(slot) + 1);
  const constant = halfGammas[n + present] - halfGammas[n] - present * widenings[n];
  return constant - 0.5 * (logDeterminant + (priorDegrees + n + present) * Math.log(growth));
}

/** Draws the row's missing cells from Student's t, given its others. */
export function fillFull(row: i32, slot: i32): void {
  const missing = gapCounts[row];
  const spread = 1 + 1 / weightOf(slot) + distanceWithoutGaps(row, slot);
  const deviation = Math.sqrt(spread / chiSquared(priorDegrees + sizes[slot] + width - missing));
  for (let i = 0; i < missing; i++) pulls[i] = deviation * normal() - pulls[i];
  solveBackward(factor, missing, pulls);
  for (let i = 0; i < missing; i++)
    cells[row * width + missingColumns[i]] = meanOf(slot)[missingColumns[i]] + pulls[i];
}

export function evidenceOfFull(slot: i32, other: i32): f64 {
  const n = sizes[slot] + sizes[other];
  let evidence = width * evidenceOfSize(n);
  for (let i = 0; i < width; i++) {
    evidence += halfGammas[n + i] - halfGammas[i];
    for (let j = 0; j <= i; j++)
      factor[i * width + j] = joinedScatter(slot, other, i * width + j, i, j);
  }
  const degrees = priorDegrees + width - 1;
  return (
    evidence +
    0.5 * (degrees * logDeterminants[emptySlot] - (degrees + n) * factorise(factor, width))
  );
}
