// Draws from the continuous distributions that Gibbs samplers need.
import { Vector } from './memory';
import { uniform } from './random';

/** Mean 0 and variance 1, by Marsaglia's polar method. */
export function normal(): f64 {
  let across: f64;
  let square: f64;
  do {
    across = 2 * uniform() - 1;
    const down = 2 * uniform() - 1;
    square = across * across + down * down;
  } while (square >= 1);
  return across * Math.sqrt((-2 * Math.log(square)) / square);
}

/** The logarithm of a Gamma draw of rate 1, by Marsaglia and Tsang. A small shape's draw underflows. */
function logOfGammaDraw(shape: f64): f64 {
  if (shape < 1) return logOfGammaDraw(shape + 1) + Math.log(uniform()) / shape;
  const centre = shape - 1.0 / 3.0;
  const step = 1 / Math.sqrt(9 * centre);
  while (true) {
    const deviate = normal();
    const root = 1 + step * deviate;
    if (root <= 0) continue;
    const cube = root * root * root;
    if (Math.log(uniform()) < 0.5 * deviate * deviate + centre * (1 - cube + Math.log(cube)))
      return Math.log(centre * cube);
  }
}

/** Its mean is shape / rate, and its variance shape / rate². The scale is 1 / rate. */
export function gamma(shape: f64, rate: f64): f64 {
  return Math.exp(logOfGammaDraw(shape)) / rate;
}

export function chiSquared(degrees: f64): f64 {
  return gamma(degrees / 2, 0.5);
}

/** Replaces the shapes of a Dirichlet distribution by the logarithms of a draw from it. */
export function logDirichlet(shapes: Vector<f64>, count: i32): void {
  let largest = -Infinity;
  for (let at = 0; at < count; at++) {
    shapes[at] = logOfGammaDraw(shapes[at]);
    largest = max(largest, shapes[at]);
  }
  let total: f64 = 0;
  for (let at = 0; at < count; at++) total += Math.exp(shapes[at] - largest);
  const logTotal = largest + Math.log(total);
  for (let at = 0; at < count; at++) shapes[at] -= logTotal;
}
