// The files of SemEval-2013 Task 11, AMBIENT and MORESQUE: tables whose rows begin with an id.
import Papa from 'papaparse';
import { InputError } from '../../core/errors';
import type { JobContext } from '../../core/jobs';
import { decodeUtf8 } from '../../core/strings';
import { counted, quoted, withCommas } from '../../core/wording';
import { decodeText } from '../../corpus/encoding';
import { unzipped } from '../../corpus/gzip';
import { type Input, chunksOf } from '../../corpus/input';
import { readAll } from '../../corpus/streams';
import { firstLinesOf } from '../contract';
import type { Key } from './result';
import { DOTTED_ID, type FileKind, kindOf } from './signs';

export interface TextFile {
  name: string;
  text: string;
  /** What it looks like. */
  kind?: FileKind;
  notes: string[];
}

const ANY_ID = /^[\w-]+$/;
const LAYOUTS: Record<FileKind, { columns: string[]; ids: RegExp[]; row: string }> = {
  topics: { columns: ['id', 'description'], ids: [ANY_ID], row: 'an id such as 45, and a query' },
  subtopics: {
    columns: ['id', 'description'],
    ids: [DOTTED_ID],
    row: 'an id such as 45.1, and a description',
  },
  results: {
    columns: ['id', 'url', 'title', 'snippet'],
    ids: [DOTTED_ID],
    row: 'an id such as 45.1, an address, a title and a snippet',
  },
  key: {
    columns: ['subtopicid', 'resultid'],
    ids: [/^\S+$/, /./],
    row: 'the id of a sense, and that of a result',
  },
};
const WELL_QUOTED = /^"(?:[^"]|"")*"$/;
const MOST_TITLE_ROWS = 20;

export async function readTextFile(
  input: Input,
  context: JobContext,
  encoding?: string,
): Promise<TextFile> {
  const { name } = input;
  const notes: string[] = [];
  try {
    const bytes = await unzipped(chunksOf(input, context));
    const { chunks } = await decodeText(bytes, encoding, (doubt) =>
      notes.push(`${name}: ${doubt}.`),
    );
    const text = decodeUtf8(await readAll(chunks));
    return { name, text, kind: kindOf(firstLinesOf(text.slice(0, 1 << 12))), notes };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}.`) : error;
  }
}

/** The published files quote nothing, so a quotation mark there never joins lines. */
function cellsOf(text: string, delimiter: string): string[][] {
  if (delimiter !== '\t' && delimiter !== ' ')
    return Papa.parse<string[]>(text, { delimiter }).data;
  return text
    .split('\n')
    .map((line) =>
      (delimiter === ' ' ? line.trim().split(/ +/) : line.split('\t')).map((cell) =>
        WELL_QUOTED.test(cell.trim()) ? cell.trim().slice(1, -1).replaceAll('""', '"') : cell,
      ),
    );
}

/** Each row with a cell for each column of its kind of file, in their usual order. */
export function rowsOf(file: TextFile, kind: FileKind): string[][] {
  const { name, text } = file;
  if (file.kind && file.kind !== kind)
    throw new InputError(
      `${name}: by its header this is the ${file.kind} file, not the ${kind} file.`,
    );
  const { columns, ids, row: layout } = LAYOUTS[kind];
  const isHeader = (line: string): boolean => {
    const names = line.toLowerCase().split(/\W+/);
    return names.length < 20 && columns.every((column) => names.includes(column));
  };
  const lines = text.split('\n', MOST_TITLE_ROWS);
  const headerAt = lines.findIndex(isHeader);
  const first = lines[headerAt] ?? lines.find((line) => line.trim()) ?? '';
  // A header typed with spaces can stand over rows that have tabs.
  const delimiter =
    /\t/.exec(first)?.[0] ??
    /[;,|]/.exec(headerAt < 0 ? first.replace(/ .*/, '') : first)?.[0] ??
    (text.includes('\t') ? '\t' : ' ');
  const header = cellsOf(first, delimiter)[0]?.map((cell) => cell.trim().toLowerCase()) ?? [];
  const isNamed = columns.every((column) => header.includes(column));
  const places = columns.map((column, at) => (isNamed ? header.indexOf(column) : at));
  const last = isNamed ? header.findLastIndex(Boolean) : columns.length - 1;

  const rows: string[][] = [];
  const body = text.slice(lines.slice(0, headerAt + 1).join('\n').length + Number(headerAt >= 0));
  cellsOf(body, delimiter).forEach((cells, at) => {
    while (cells.length > 0 && !cells.at(-1)?.trim()) cells.pop();
    // Files that were joined repeat their header.
    if (
      cells.length === 0 ||
      (cells.length <= header.length && isHeader(cells.join(' ')) && !/\d/.test(cells[0]))
    )
      return;
    const row = places.map((place) =>
      (place === last ? cells.slice(place).join(delimiter) : (cells[place] ?? '')).trim(),
    );
    if (!ids.every((pattern, column) => pattern.test(row[column]))) {
      throw new InputError(
        `${name}: line ${withCommas(headerAt + at + 2)} begins ${quoted(cells.join(' '))}, but should have ${layout}, with tabs between.`,
      );
    }
    rows.push(row);
  });
  if (rows.length === 0)
    throw new InputError(`${name}: it has no rows. Each should have ${layout}.`);
  return rows;
}

/** `ids` has the id of every row. Where a result has several senses, the first counts. */
export function keyFrom(file: TextFile, ids: readonly string[]): Key {
  const senseOf = new Map<string, string>();
  for (const [sense, id] of rowsOf(file, 'key')) if (!senseOf.has(id)) senseOf.set(id, sense);
  const present = new Set(ids);
  const strays = [...senseOf.keys()].filter((id) => !present.has(id));
  if (strays.length === senseOf.size) {
    throw new InputError(
      `${file.name}: it names none of these results. Its ids are like ${quoted(strays[0])}, and theirs like ${quoted(ids[0])}.`,
    );
  }
  const notes = [...file.notes];
  if (strays.length > 0) {
    notes.push(
      `${file.name} names ${counted(strays.length, 'result')} not found here, such as ${quoted(strays[0])}.`,
    );
  }
  if (present.size < ids.length)
    notes.push(`Results that share an id got the same sense from ${file.name}.`);
  return { name: file.name, senses: ids.map((id) => senseOf.get(id) ?? ''), notes };
}
