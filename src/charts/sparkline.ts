import { line, max } from 'd3';

/** The path of a small line chart from zero to the highest value. Gaps, marked NaN, are bridged. */
export function sparkline(values: readonly number[], width: number, height: number): string {
  const highest = max(values) || 1;
  const points = values.flatMap((value, at): [number, number][] =>
    Number.isNaN(value)
      ? []
      : [[(width * at) / Math.max(1, values.length - 1), 1 + (height - 2) * (1 - value / highest)]],
  );
  return line().digits(1)(points) ?? '';
}
