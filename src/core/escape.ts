// Users' text stays text wherever it is written.

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Marks text that a spreadsheet would otherwise run as a formula. */
export function inertCell(text: string): string {
  return /^[=+\-@\t\r]/.test(text) && !/^[-+]?\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
}

function csvCell(value: string | number): string {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : '';
  const inert = inertCell(value);
  return /[",;\r\n\t]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export type Cells = readonly (string | number)[];

export function csvRow(cells: Cells, ending = '\r\n'): string {
  return cells.map(csvCell).join(',') + ending;
}

const WELL_QUOTED = /^"(?:[^"]|"")*"$/;

/** The text of a cell that is quoted as CSV quotes; undefined for any other. */
export function unquote(cell: string): string | undefined {
  return WELL_QUOTED.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : undefined;
}

/** Starts a CSV file meant for spreadsheets: without it, Excel does not read UTF-8. */
export const BYTE_ORDER_MARK = '\uFEFF';

/** Graphviz refuses a quoted string of more than 16 kB. */
const LONGEST_LABEL = 1000;

/** Graphviz reads backslash escapes and HTML entities even within quotes. */
export function dotString(text: string): string {
  const short = text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text;
  const escaped = short.replace(/[\\"]/g, '\\$&').replace(/&(?=#?\w+;)/g, '&amp;');
  return `"${escaped.replace(/\p{Cc}/gu, '\uFFFD')}"`;
}
