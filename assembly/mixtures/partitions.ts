// The prior on which rows go together: a finite Dirichlet's, or the Dirichlet process's.
import { gamma, logDirichlet } from '../shared/distributions';
import { logGamma } from '../shared/log-gamma';
import { reserve, unplaced } from '../shared/memory';
import { uniform } from '../shared/random';
import { capacity, occupied, rowCount, setCapacity, sizes } from './state';

/** The number of components of a finite mixture, or 0 for the Dirichlet process. */
export let finite = 0;
/** The concentration of the process, or each component's shape in a finite mixture. */
export let alpha: f64 = 1;
/** A finite mixture's weights, as last drawn. */
export let logWeights = unplaced<f64>();
/** For each n, the process's log weight for a component of n rows. */
let logSizes = unplaced<f64>();

export function layOutPartitions(): void {
  logWeights = reserve<f64>(capacity + 2);
  logSizes = reserve<f64>(rowCount + 1);
}

export function setPartitionPrior(components: i32, concentration: f64): void {
  finite = components;
  if (finite) setCapacity(finite);
  alpha = concentration;
  for (let n = 0; n <= rowCount; n++) logSizes[n] = Math.log(n == 0 ? alpha : n);
}

function assigned(): f64 {
  let rows = 0;
  for (let slot = 0; slot < capacity; slot++) rows += sizes[slot];
  return rows;
}

export function logWeightOf(slot: i32): f64 {
  return finite ? logWeights[slot] : logSizes[sizes[slot]];
}

/** Without `isDrawn`, the weights' posterior means. */
export function setWeights(isDrawn: bool): void {
  if (!finite) return;
  for (let slot = 0; slot < capacity; slot++)
    logWeights[slot] = isDrawn ? alpha + sizes[slot] : Math.log(alpha + sizes[slot]);
  if (isDrawn) logDirichlet(logWeights, capacity);
}

/** Escobar and West's step, for a Gamma prior on the process's concentration. */
export function drawConcentration(shape: f64, rate: f64): void {
  const rows = assigned();
  logWeights[0] = alpha + 1;
  logWeights[1] = rows;
  logDirichlet(logWeights, 2);
  const newRate = rate - logWeights[0];
  const newShape = shape + occupied() - 1;
  const odds = newShape / (rows * newRate);
  alpha = gamma(uniform() * (1 + odds) < odds ? newShape + 1 : newShape, newRate);
  logSizes[0] = Math.log(alpha);
}

/** What a component of n rows adds to the log prior. */
export function logPriorOfSize(n: i32): f64 {
  return finite ? logGamma(alpha + n) - logGamma(alpha) : logGamma(n);
}

/** What one more component adds to it, when there are `count` already. */
export function logPriorOfAnother(count: i32): f64 {
  return Math.log(finite ? finite - count : alpha);
}

/** Of the partition, however its components are numbered. */
export function logPrior(): f64 {
  const mass = finite ? finite * alpha : alpha;
  let sum = logGamma(mass) - logGamma(mass + assigned());
  for (let slot = 0, count = 0; slot < capacity; slot++)
    if (sizes[slot] > 0) sum += logPriorOfAnother(count++) + logPriorOfSize(sizes[slot]);
  return sum;
}
