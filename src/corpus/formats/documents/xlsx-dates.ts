// A spreadsheet stores a date as a number of days, and only the cell's style says that it is one.
import type { OfficeFile } from './office';

export type Shown = 'date' | 'time' | undefined;

const DAY_MS = 86_400_000;
const DAYS_TO_1970 = { 1900: 25_569, 1904: 24_107 };
const LAST_DAY = 2_958_465;

function builtIn(id: number): Shown {
  const within = (low: number, high: number): boolean => id >= low && id <= high;
  if (within(18, 21) || within(32, 33) || id === 45 || id === 47) return 'time';
  return within(14, 22) || within(27, 36) || within(50, 58) ? 'date' : undefined;
}

function custom(code: string): Shown {
  // [h] counts elapsed hours, which is no time of day.
  if (/\[(?:h+|m+|s+)\]/i.test(code)) return;
  const letters = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, '');
  if (/[dy]|mmm/i.test(letters)) return 'date';
  return /[hs]/i.test(letters) ? 'time' : undefined;
}

/** What each cell style shows a number as. */
export function readStyles(file: OfficeFile, path: string): Shown[] {
  const codes = new Map<string | undefined, string | undefined>();
  const styles: Shown[] = [];
  let section = '';
  file.read(path, {
    open(name, { numFmtId, formatCode }) {
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      if (name === 'numFmt' && section === 'numFmts') codes.set(numFmtId, formatCode);
      if (name !== 'xf' || section !== 'cellXfs') return;
      const code = codes.get(numFmtId);
      styles.push(code === undefined ? builtIn(Number(numFmtId)) : custom(code));
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return styles;
}

/** ISO 8601 without a zone, or the number as written if it is no date. */
export function dateText(written: string, shown: Shown, epoch: 1900 | 1904): string {
  const serial = Number(written);
  if (!shown || written === '' || !(serial >= 0 && serial < LAST_DAY)) return written;
  // Excel counts a 29 February 1900, which never was.
  const days = serial - DAYS_TO_1970[epoch] + (epoch === 1900 && serial < 60 ? 1 : 0);
  const iso = new Date(Math.round(days * DAY_MS)).toISOString().replace(/(?:\.000)?Z$/, '');
  return shown === 'time' && serial < 1
    ? iso.slice(11)
    : iso.replace('T00:00:00', (midnight) => (iso.includes('.') ? midnight : ''));
}
