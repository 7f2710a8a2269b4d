// The rows of an Excel workbook's first sheet with data.
import { InputError } from '../../../core/errors';
import { quoted } from '../../../core/wording';
import type { ReaderContext } from '../contract';
import { type Attributes, OfficeFile, type PartHandler } from './office';
import { type Shown, dateText, readStyles } from './xlsx-dates';

const MAX_COLUMNS = 16_384;

interface Workbook {
  sheets: { name: string; path: string }[];
  strings: string[];
  styles: Shown[];
  epoch: 1900 | 1904;
}

/** Gathers the value of each `item` element, without formulas and phonetic guides. */
function valuesOf(
  item: string,
  take: (value: string, attributes: Attributes) => void,
): Required<PartHandler> {
  let value = '';
  let itemAttributes: Attributes = {};
  let inValue = false;
  let inGuide = false;
  return {
    open(name, attributes) {
      if (name === item) [value, itemAttributes] = ['', attributes];
      inGuide ||= name === 'rPh';
      inValue = !inGuide && (name === 't' || name === 'v');
    },
    text(text) {
      if (inValue) value += text;
    },
    close(name) {
      inValue = false;
      if (name === 'rPh') inGuide = false;
      if (name === item) take(unescaped(value), itemAttributes);
    },
  };
}

/** Excel writes a character that XML cannot hold as _x000D_. */
function unescaped(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

function readWorkbook(file: OfficeFile): Workbook {
  const main = file.mainPart('xl/workbook.xml');
  const links = file.links(main);
  const book: Workbook = { sheets: [], strings: [], styles: [], epoch: 1900 };
  const hidden: Workbook['sheets'] = [];
  file.read(main, {
    open(tag, attributes) {
      const { name = '', state = 'visible', date1904 } = attributes;
      if (tag === 'workbookPr' && (date1904 === '1' || date1904 === 'true')) book.epoch = 1904;
      if (tag !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const link = links.find((candidate) => candidate.id === id);
      if (link) (state === 'visible' ? book.sheets : hidden).push({ name, path: link.path });
    },
  });
  book.sheets.push(...hidden);
  if (book.sheets.length === 0) throw file.damaged();
  for (const { type, path } of links) {
    if (type === 'styles') book.styles = readStyles(file, path);
    if (type === 'sharedStrings')
      file.read(
        path,
        valuesOf('si', (text) => book.strings.push(text)),
      );
  }
  return book;
}

/** The column of a reference such as AB12, from 0; −1 if it names none. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = 26 * column + (reference.charCodeAt(at) & 31);
  return column - 1;
}

/** Rows without any value are left out. */
function* rowsOf(file: OfficeFile, book: Workbook, path: string): Generator<string[]> {
  const rows: string[][] = [];
  let row: string[] = [];
  let column = -1;
  const cells = valuesOf('c', (value, { r: reference = '', t: type = 'n', s: style = 0 }) => {
    column = Math.max(column + 1, columnOf(reference));
    if (value === '') return;
    let text: string | undefined = value;
    if (type === 's') text = book.strings[Number(value)];
    if (type === 'b') text = value === '1' ? 'TRUE' : 'FALSE';
    if (type === 'n') text = dateText(value, book.styles[Number(style)], book.epoch);
    if (text === undefined || column >= MAX_COLUMNS) throw file.damaged();
    while (row.length < column) row.push('');
    row.push(text);
  });
  const pieces = file.pieces(path, {
    ...cells,
    close(name) {
      cells.close(name);
      if (name !== 'row') return;
      if (row.some(Boolean)) rows.push(row);
      row = [];
      column = -1;
    },
  });
  while (!pieces.next().done) yield* rows.splice(0);
}

// eslint-disable-next-line @typescript-eslint/require-await -- every reader is asynchronous
export async function* readXlsx(
  bytes: Uint8Array,
  context: ReaderContext,
): AsyncIterable<string[]> {
  const file = new OfficeFile(bytes, 'XLSX');
  const book = readWorkbook(file);
  for (const [index, { name, path }] of book.sheets.entries()) {
    const rows = rowsOf(file, book, path);
    const first = rows.next();
    if (first.done) continue;
    const others = book.sheets
      .slice(index + 1)
      .filter((sheet) => !rowsOf(file, book, sheet.path).next().done)
      .map((sheet) => quoted(sheet.name));
    if (others.length > 0) {
      context.note(
        `only the sheet ${quoted(name)} was read; to read ${others.join(', ')}, save each as a file of its own`,
      );
    }
    yield first.value;
    yield* rows;
    return;
  }
  throw new InputError('no sheet has any data; choose another file');
}
