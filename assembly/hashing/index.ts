// The arithmetic of a neural network, a batch of rows at a time, on matrices that the host places.
// They are row-major, of 32-bit floats, and padded with zeros to a width that is a multiple of 8.
import { seedRandom } from '../shared/random';

export { addScaled, bytesPlaced, place } from '../matrices';
export { adamStep } from './adam';
export {
  addProduct,
  addToRows,
  gatherRows,
  scatterRows,
  spreadRows,
  sumRows,
  thinRows,
  turn,
} from './products';
export {
  addNoise,
  logistic,
  sampleStates,
  softmax,
  subtractTargets,
  throughLogistic,
  throughSoftmax,
} from './units';

export function seed(value: f64): void {
  seedRandom(value, 4);
}
