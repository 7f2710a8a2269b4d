// The columns of a corpus that hold measurements, as a matrix.
import { InputError, UsageError } from '../core/errors';
import { allStrings } from '../core/strings';
import { counted, quoted } from '../core/wording';
import type { DenseMatrix } from '../numeric/dense';
import { isGap, isNumber, numbersOf } from './records/numbers';
import type { Documents, Field } from './table';

export interface NumericColumn {
  name: string;
  /** For each row that was asked for; NaN where a cell is missing. */
  values: Float64Array;
  centre: number;
  /** The standard deviation, unless a few far values would make that much too large. */
  scale: number;
}

export interface NumericTable {
  columns: NumericColumn[];
  /** Each value less its column's centre, over its scale; NaN where a cell is missing. */
  matrix: DenseMatrix;
  /** What was left out, or taken as missing. */
  notes: string[];
}

export interface TableRequest {
  /** The documents, ascending. The default is all. */
  rows?: Uint32Array;
  /** The default is every column of numbers but those that count the rows or sort them in two. */
  names?: readonly string[];
  /** The columns of an earlier table. Exactly these are read, with the same centres and scales. */
  like?: readonly Omit<NumericColumn, 'values'>[];
}

/** A column with more cells of other text than this is not one of numbers. */
const STRAY_SHARE = 0.1;
/** In scales. Farther values are held here, where their squares do not drown all the others. */
const FARTHEST = 1000;
const MOST_NAMED = 6;

function listOf(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).map(quoted).join(', ') + more;
}

function fieldNamed({ name: corpus, fields }: Documents, wanted: string): Field {
  const field =
    fields.find(({ name }) => name === wanted) ??
    fields.find(({ name }) => [wanted, `column ${wanted}`].some((one) => isAlike(one, name)));
  if (field) return field;
  const choice =
    fields.length > 0 ? `Choose among ${listOf(fields.map(({ name }) => name))}. ` : '';
  throw new UsageError(
    `${corpus} has no free column ${quoted(wanted)}. ${choice}One that is read as the text, time, id or label is not free.`,
  );
}

const isAlike = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function measured(name: string, values: Float64Array): NumericColumn & { levels: number } {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const quantile = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  const levels = sorted.reduce((count, value, at) => count + Number(value !== sorted[at - 1]), 0);
  // Squares are taken in units of the range, so that they neither overflow nor vanish.
  const [median, range] = [quantile(0.5), quantile(1) / 2 - quantile(0) / 2 || 1];
  const meanOf = (term: (value: number) => number): number =>
    sorted.reduce((sum, value) => sum + term(value), 0) / sorted.length;
  const shift = meanOf((value) => (value - median) / range);
  const deviation = range * Math.sqrt(meanOf((value) => ((value - median) / range - shift) ** 2));
  const bulk = 3 * (quantile(0.9) - quantile(0.1));
  const [centre, scale] =
    bulk > 0 && bulk < deviation ? [median, bulk] : [median + range * shift, deviation || 1];
  return { name, values, centre, scale, levels };
}

/** A first column that is the row's number, or any that says it is one. */
function countsRows(name: string, values: Float64Array, isFirst: boolean): boolean {
  const isNamed = /^(id|idx|index|row|no\.?|nr|#|unnamed: 0)$|[\s_.]id$/i.test(name);
  if (isNamed || /[a-z]I[dD]$/.test(name)) return true;
  return isFirst && values.length > 9 && values.every((value, at) => value === values[0] + at);
}

export function numericTable(documents: Documents, request: TableRequest = {}): NumericTable {
  const { rows, names, like } = request;
  if (like) {
    const same = like.map((column) => {
      const all = numbersOf(allStrings(fieldNamed(documents, column.name).values));
      return { ...column, values: rows ? Float64Array.from(rows, (row) => all[row]) : all };
    });
    return tableOf(same, []);
  }
  const fields = names?.map((name) => fieldNamed(documents, name)) ?? documents.fields;
  const notes: string[] = [];
  const strays: string[] = [];
  let columns = [...new Set(fields)].flatMap(({ name, values: table }) => {
    const cells = allStrings(table);
    const others = cells.filter((cell) => !isNumber(cell) && !isGap(cell));
    const all = numbersOf(cells);
    const values = rows ? Float64Array.from(rows, (row) => all[row]) : all;
    const numbers = all.reduce((count, value) => count + Number(!Number.isNaN(value)), 0);
    if (values.every(Number.isNaN) || (!names && others.length > STRAY_SHARE * numbers)) {
      if (names) throw new InputError(`The column ${quoted(name)} holds no numbers.`);
      return [];
    }
    if (others.length > 0)
      strays.push(`${counted(others.length, 'cell')} of ${quoted(name)}, as ${quoted(others[0])}`);
    const isCounter = countsRows(name, all, name === fields[0].name);
    return { ...measured(name, values), isCounter };
  });
  if (columns.length === 0) {
    throw new InputError(
      `${documents.name}: it has no column of numbers. If it is a table, set its format and delimiter (--format csv, --delimiter).`,
    );
  }

  /** Unless that would leave none. */
  function leaveOut(reason: string, test: (column: (typeof columns)[0]) => boolean): void {
    const left = columns.filter(test).map(({ name }) => name);
    if (left.length === 0 || left.length === columns.length) return;
    columns = columns.filter((column) => !test(column));
    notes.push(`Left out ${reason}: ${listOf(left)}.`);
  }
  if (!names) leaveOut('as identifying the rows', ({ isCounter }) => isCounter);
  leaveOut('as the same in every row', ({ levels }) => levels === 1);
  if (!names && columns.filter(({ levels }) => levels > 9).length >= 2)
    leaveOut('as having only two values, unless asked for by name', ({ levels }) => levels === 2);
  if (strays.length > 0)
    notes.push(`Not numbers, and so taken as missing: ${strays.slice(0, MOST_NAMED).join('; ')}.`);
  return tableOf(columns, notes);
}

function tableOf(columns: readonly NumericColumn[], notes: string[]): NumericTable {
  const matrix = { rows: columns[0].values.length, columns: columns.length };
  const standard = new Float32Array(matrix.rows * matrix.columns);
  columns.forEach(({ values, centre, scale }, column) => {
    for (let row = 0; row < matrix.rows; row++) {
      const score = (values[row] - centre) / scale;
      standard[row * matrix.columns + column] = Math.max(-FARTHEST, Math.min(FARTHEST, score));
    }
  });
  return {
    columns: columns.map(({ name, values, centre, scale }) => ({ name, values, centre, scale })),
    matrix: { ...matrix, values: standard },
    notes,
  };
}
