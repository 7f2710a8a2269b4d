// Users' text stays text wherever it is written.

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function csvCell(value: string | number): string {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : '';
  // A spreadsheet would run such a cell as a formula.
  const inert =
    /^[=+\-@\t\r]/.test(value) && !/^[-+]?\d+(\.\d+)?$/.test(value) ? `'${value}` : value;
  return /[",;\r\n\t]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csvRow(cells: readonly (string | number)[], ending = '\r\n'): string {
  return cells.map(csvCell).join(',') + ending;
}

/** Starts a CSV file meant for spreadsheets: without it, Excel does not read UTF-8. */
export const BYTE_ORDER_MARK = '\uFEFF';
