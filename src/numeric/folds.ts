import type { Random } from './random';

/** A fold for each item. Folds differ in size by one at most, in all and within each class. */
export function stratifiedFolds(
  classes: ArrayLike<number>,
  folds: number,
  random: Random,
): Uint32Array {
  const order = random.shuffle(Array.from(classes, (_, item) => item));
  order.sort((one, other) => classes[one] - classes[other]);
  const foldOf = new Uint32Array(order.length);
  order.forEach((item, place) => (foldOf[item] = place % folds));
  return foldOf;
}
