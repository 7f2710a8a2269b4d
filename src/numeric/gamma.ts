// The gamma function's logarithm and its derivative, for positive arguments.
import { portableLog } from './portable-log';

/** From here up, the asymptotic series are good to the last digits. */
const SERIES_FROM = 15;
const HALF_LOG_TWO_PI = 0.9189385332046728;

/** ln Γ(x): Stirling's series, reached by Γ(x + 1) = x·Γ(x). */
export function logGamma(x: number): number {
  let product = 1;
  for (; x < SERIES_FROM; x++) product *= x;
  const s = 1 / (x * x);
  const series = 1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188)));
  return (x - 0.5) * portableLog(x) - x + HALF_LOG_TWO_PI + series / x - portableLog(product);
}

/** ψ(x): its asymptotic series, reached by ψ(x + 1) = ψ(x) + 1/x. */
export function digamma(x: number): number {
  let steps = 0;
  for (; x < SERIES_FROM; x++) steps += 1 / x;
  const s = 1 / (x * x);
  const series = s * (1 / 12 - s * (1 / 120 - s * (1 / 252 - s * (1 / 240 - s / 132))));
  return portableLog(x) - 0.5 / x - series - steps;
}
