// The arithmetic of log-linear classifiers. The host lays out the memory, from `firstFree()` on.
export {
  addBias,
  addColumns,
  addDiagonal,
  addScaled,
  combine,
  dot,
  gather,
  sumColumns,
} from './products';
export { loss, probabilities, setShape } from './softmax';

export function firstFree(): usize {
  return __heap_base;
}
