// Finding the row that names a table's columns.
import { counted } from '../../core/wording';
import { parseTime } from '../times/parse';
import {
  type Batch,
  type RecordContext,
  type Records,
  type Row,
  firstRows,
  startingWith,
} from './contract';
import { isHeading, isUsualName } from './names';
import { areNumbers, isGap, isNumber } from './numbers';

const SAMPLE_ROWS = 200;
const MAX_TITLE_ROWS = 20;

export function isBlank(row: Row): boolean {
  for (const cell of row) if (cell?.trim()) return false;
  return true;
}

/** The commonest number of cells, and the share of rows that have it. */
export function usualWidth(rows: readonly Row[]): { width: number; share: number } {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [[width, count] = [0, 0]] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  return { width, share: count / Math.max(rows.length, 1) };
}

const cellsOf = (row: Row): string[] => row.map((cell) => cell?.trim() ?? '').filter(Boolean);
const isValue = (cell: string): boolean =>
  /^[-+]?[\d.,]+$/.test(cell) || isNumber(cell) || parseTime(cell).kind !== 'unreadable';
const couldBeName = (cell: string): boolean => cell.length <= 200 && !isValue(cell);

/** pandas calls unnamed columns 0, 1, 2 and so on. */
const isNumbering = (cells: readonly string[], below: readonly string[]): boolean =>
  cells.length > 1 &&
  cells.every((cell, index) => cell === String(index)) &&
  below.filter((cell) => /\.\d/.test(cell)).length >= Math.max(1, below.length / 2) &&
  areNumbers(below);

/** Names differ from what stands below them. */
function isHeader(row: Row, below: readonly Row[]): boolean {
  const cells = cellsOf(row);
  const columns = row.map((_, index) => cellsOf(below.map((other) => other[index])));
  if (isNumbering(cells, columns.flat())) return true;
  const isRepeated = row.map((cell, index) => columns[index].includes(cell?.trim() ?? ''));
  const repeats = isRepeated.filter(Boolean).length;
  const headings = row.filter((cell, index) => !isRepeated[index] && isHeading(cell ?? '')).length;
  // A text may happen to be the very word that names its column.
  if (headings > 1 && cells.every(couldBeName)) return true;
  // Files that were joined repeat the whole header.
  if (repeats > 0 && repeats < cells.length) return false;
  const usual = cells.filter((cell) => isUsualName(cell)).length;
  if (!cells.every(couldBeName)) return usual > 1 || (usual > 0 && cells.length > 3);
  if (usual > 0 || (headings > 0 && cells.every((cell) => /^\w+$/.test(cell)))) return true;
  if (row.some((cell, index) => cell && columns[index].length > 0 && columns[index].every(isValue)))
    return true;
  if (row.some((cell, index) => cell && !isGap(cell) && areNumbers(columns[index]))) return true;
  const wordCount = (cell: string): number => cell.split(' ').length;
  return (
    cells.every((cell) => cell.length <= 30 && wordCount(cell) <= 3 && !/[.!?]$/.test(cell)) &&
    columns.some(
      (column) =>
        column.filter((cell) => wordCount(cell) > 3 || cell.length > 30).length > column.length / 2,
    )
  );
}

/** The index of the table's first row, below any title, and whether that row is a header. */
export function findStart(rows: readonly Row[]): { start: number; hasHeader: boolean } {
  const filled = usualWidth(rows.map(cellsOf)).width;
  const { width } = usualWidth(rows);
  const start = rows.slice(0, MAX_TITLE_ROWS).findIndex((row) => {
    const cells = cellsOf(row);
    if (cells.some((cell) => /^(text|tweet|body|content)$/i.test(cell))) return true;
    // A header may leave its first column unnamed, which a title would not.
    if (cells.length === 1 && filled > 1) return !row[0] && row.length === 2;
    return row.length >= width - 1 && cells.length > filled / 2;
  });
  let at = Math.max(start, 0);
  // A title with a delimiter in it has fewer cells than the header, unless it is a `#` comment.
  const named = rows.slice(0, MAX_TITLE_ROWS).findIndex((row) => {
    const cells = cellsOf(row);
    return (
      cells.every(couldBeName) &&
      cells.filter((cell) => isUsualName(cell)).length >= Math.max(2, cells.length / 4)
    );
  });
  if (
    named > at &&
    rows
      .slice(at, named)
      .every((row) => row[0]?.startsWith('# ') || cellsOf(row).length < cellsOf(rows[named]).length)
  )
    at = named;
  return { start: at, hasHeader: rows.length > 0 && isHeader(rows[at], rows.slice(at + 1)) };
}

function distinctNames(header: Row, width: number): string[] {
  const names = new Set<string>();
  // Counting from 2 each time would be slow where thousands of columns share a name.
  const nextCopies = new Map<string, number>();
  for (let index = 0; index < width; index++) {
    const name = header[index]?.trim() || `column ${index + 1}`;
    let [unique, copy] = [name, nextCopies.get(name) ?? 2];
    while (names.has(unique)) unique = `${name} ${copy++}`;
    nextCopies.set(name, copy);
    names.add(unique);
  }
  return [...names];
}

/** Files that were joined repeat their header, which is not a document. */
async function* withoutRepeats(
  batches: AsyncIterable<Batch>,
  header: Row,
  context: RecordContext,
): AsyncIterable<Batch> {
  const isRepeat = (row: Row): boolean =>
    row[1] === header[1] &&
    header.every((cell, index) => index === 0 || row[index] === cell) &&
    row[0]?.replace('\uFEFF', '') === header[0];
  let repeats = 0;
  for await (const batch of batches) {
    if (!batch.rows.some(isRepeat)) {
      yield batch;
      continue;
    }
    const rows = batch.rows.filter((row) => !isRepeat(row));
    repeats += batch.rows.length - rows.length;
    yield { rows, numbers: batch.numbers.filter((_, index) => !isRepeat(batch.rows[index])) };
  }
  if (repeats > 0) context.summarise(`${counted(repeats, 'row')} repeating the header`, true);
}

/** `batches` has no blank rows. */
export async function withHeader(
  batches: AsyncIterable<Batch>,
  context: RecordContext,
): Promise<Records> {
  const chosen = context.options.headerRow;
  const { first, rest } = await firstRows(batches, SAMPLE_ROWS + (chosen ?? 0));
  const { start, hasHeader } =
    chosen === undefined
      ? findStart(first.rows.slice(0, SAMPLE_ROWS))
      : { start: first.numbers.filter((number) => number < chosen).length, hasHeader: chosen > 0 };
  if (chosen === undefined && start > 0) {
    context.summarise(
      `${counted(start, 'row')} above the table, taken for a title. If that is wrong, set the header row (--header-row)`,
      true,
    );
  }
  if (chosen === undefined && !hasHeader && first.rows.length > 0) {
    context.summarise(
      'no row seems to name the columns, so they are numbered. If one does, set the header row (--header-row)',
    );
  }
  const from = start + Number(hasHeader);
  const body = { rows: first.rows.slice(from), numbers: first.numbers.slice(from) };
  const { width, share } = usualWidth(body.rows.slice(0, SAMPLE_ROWS));
  let header = (hasHeader && first.rows[start]) || [];
  // R writes row names without a name above them.
  if (
    header.length > 0 &&
    width === header.length + 1 &&
    share === 1 &&
    body.rows.every((row) => /^\d+$/.test(row[0] ?? '') && row.at(-1)) &&
    body.rows[0][0] === '1' &&
    !isUsualName(header[0] ?? '', 'id')
  ) {
    header = ['', ...header];
  }
  while (
    header.length > 1 &&
    !header.at(-1)?.trim() &&
    !body.rows.some((row) => row[header.length - 1]?.trim())
  ) {
    header = header.slice(0, -1);
  }
  const all = startingWith(body, rest);
  return {
    columns: distinctNames(header, header.length || width),
    batches: header.length > 1 ? withoutRepeats(all, header, context) : all,
    unit: 'row',
    settings: { headerRow: hasHeader ? first.numbers[start] : 0 },
  };
}
