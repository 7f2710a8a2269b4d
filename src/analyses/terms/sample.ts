// Two periods of the State of the Union addresses, labelled so that one can be set against the other.

const PERIODS = [
  { label: '1974–1981', from: 1974, to: 1981 },
  { label: '1947–1961', from: 1947, to: 1961 },
];

export const SAMPLE_FOREGROUND = PERIODS[0].label;

/** From JSON lines with a `year`, those of the two periods, each with its `period`. */
export function periodLines(addresses: string): string[] {
  return addresses
    .trim()
    .split('\n')
    .flatMap((line) => {
      const address = JSON.parse(line) as { year: number };
      const period = PERIODS.find(({ from, to }) => address.year >= from && address.year <= to);
      return period ? `${JSON.stringify({ ...address, period: period.label })}\n` : [];
    });
}
