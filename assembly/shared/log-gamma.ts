/** ln Γ(x) for x above zero: Stirling's series, from far enough up that it errs by under 1e-13. */
export function logGamma(x: f64): f64 {
  let skipped: f64 = 1;
  for (; x < 15; x += 1) skipped *= x;
  const s = 1 / (x * x);
  const series = (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s / 1680))) / x;
  const value = (x - 0.5) * Math.log(x) - x + 0.9189385332046728 + series;
  return skipped == 1 ? value : value - Math.log(skipped);
}
