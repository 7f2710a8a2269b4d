// Added from first to last, so that the same values always give the same bits.

export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum;
}

/** NaN if there are none. */
export const meanOf = (values: ArrayLike<number>): number => sumOf(values) / values.length;
