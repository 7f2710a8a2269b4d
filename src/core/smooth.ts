function blurAlong(from: Float32Array, to: Float32Array, step: number): void {
  for (let at = 2 * step, end = from.length - 2 * step; at < end; at++) {
    const [near, far] = [
      from[at - step] + from[at + step],
      from[at - 2 * step] + from[at + 2 * step],
    ];
    to[at] = (6 * from[at] + 4 * near + far) / 16;
  }
}

/**
 * Blurs a grid in place, nearly as a Gaussian of variance 2 would. The four cells nearest an edge
 * are not exact, and those at the sides leak a little into the opposite side.
 */
export function smooth(grid: Float32Array, width: number): void {
  const spare = new Float32Array(grid.length);
  for (let pass = 0; pass < 2; pass++) {
    blurAlong(grid, spare, 1);
    blurAlong(spare, grid, width);
  }
}
