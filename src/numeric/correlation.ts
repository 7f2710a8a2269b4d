// How alike two equally long series are.

/** From 1 for the least. Equal values share the mean of their ranks. */
export function ranksOf(values: ArrayLike<number>): Float64Array {
  const order = Uint32Array.from(values, (_, at) => at).sort(
    (one, other) => values[one] - values[other],
  );
  const ranks = new Float64Array(order.length);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && values[order[end]] === values[order[start]]) end++;
    for (let at = start; at < end; at++) ranks[order[at]] = (start + end + 1) / 2;
  }
  return ranks;
}

export function dot(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) sum += one[at] * other[at];
  return sum;
}

/** Undefined if either is all zero. */
export function cosine(one: ArrayLike<number>, other: ArrayLike<number>): number | undefined {
  const lengths = Math.sqrt(dot(one, one) * dot(other, other));
  return lengths > 0 ? Math.max(-1, Math.min(1, dot(one, other) / lengths)) : undefined;
}

/** Undefined if either series is constant. */
export function spearman(one: ArrayLike<number>, other: ArrayLike<number>): number | undefined {
  const centred = (values: ArrayLike<number>) =>
    ranksOf(values).map((rank) => rank - (values.length + 1) / 2);
  return cosine(centred(one), centred(other));
}
