import { sharedArray } from '../core/arrays';

/** The indices that `isWanted`, highest count first; equal counts keep their order. */
export function byFallingCount(
  counts: Uint32Array,
  isWanted: (index: number) => boolean = () => true,
): Int32Array {
  // Count and index in one 64-bit key, which the engine sorts natively.
  const keys = new BigUint64Array(counts.length);
  const halves = new Uint32Array(keys.buffer);
  let wanted = 0;
  for (let index = 0; index < counts.length; index++) {
    if (!isWanted(index)) continue;
    halves[2 * wanted] = index;
    halves[2 * wanted++ + 1] = ~counts[index];
  }
  keys.subarray(0, wanted).sort();
  const order = sharedArray<Int32Array>(Int32Array, wanted);
  for (let rank = 0; rank < wanted; rank++) order[rank] = halves[2 * rank];
  return order;
}

/** The indices of the `count` largest values, largest first; equal values keep their order. */
export function topIndices(values: ArrayLike<number>, count: number): number[] {
  const top: number[] = [];
  let least = -Infinity;
  for (let index = 0; index < values.length && count > 0; index++) {
    const value = values[index];
    if (!(value > least)) continue;
    let at = Math.min(top.length, count - 1);
    for (; at > 0 && values[top[at - 1]] < value; at--) top[at] = top[at - 1];
    top[at] = index;
    if (top.length === count) least = values[top[count - 1]];
  }
  return top;
}
