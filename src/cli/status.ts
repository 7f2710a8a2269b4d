// Progress and notes on standard error.
import type { Progress } from '../core/jobs';

const CLEAR_LINE = '\r\x1b[K';
/** How often a log, as opposed to a terminal, gets a line of progress. */
const LOG_INTERVAL_MS = 10_000;

let lastLogged = Date.now();

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}

/** File names can hold control codes, which would break the line or drive the terminal. */
export function note(message: string): void {
  clearProgress();
  process.stderr.write(`${message.replace(/\p{Cc}+/gu, ' ')}\n`);
}

export function showProgress({ stage, fraction }: Progress): void {
  const text =
    fraction === undefined ? `${stage}…` : `${stage} ${Math.floor(100 * Math.min(fraction, 1))}%`;
  if (process.stderr.isTTY) {
    process.stderr.write(CLEAR_LINE + text);
  } else if (Date.now() - lastLogged >= LOG_INTERVAL_MS) {
    lastLogged = Date.now();
    note(text);
  }
}
