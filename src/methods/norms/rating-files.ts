// Files, however they were saved or packed, as JSON text or as rows of cells.
import { InputError } from '../../core/errors';
import type { JobContext } from '../../core/jobs';
import { decodeUtf8 } from '../../core/strings';
import { type FoundFile, visitFiles } from '../../corpus/archives/files';
import { decodeText } from '../../corpus/encoding';
import { type Input, chunksOf, isLitter, sizeOf } from '../../corpus/input';
import { atMost } from '../../corpus/limits';
import { Notes } from '../../corpus/notes';
import type { Batch } from '../../corpus/records/contract';
import { peek, piecesOf, readAll } from '../../corpus/streams';
import type { Notice, Notify } from './ratings';

const SAMPLE_BYTES = 1 << 16;
/** Under the longest string that a JavaScript engine makes. */
const MOST_BYTES = 500_000_000;
const MOST_NOTICES_FOR_A_FILE = 1000;

export type Content = { json: string } | { table: Batch };

async function contentOf({ name, format, chunks }: FoundFile, note: Notify): Promise<Content> {
  const table: Batch = { rows: [], numbers: [] };
  const bytes = atMost(chunks, MOST_BYTES);
  if (format === 'xlsx') {
    const { readXlsx } = await import('../../corpus/formats/documents/xlsx');
    for await (const row of readXlsx(await readAll(bytes), { name, note }))
      table.numbers.push(table.rows.push(row));
    return { table };
  }
  if (format) throw new InputError('it is a document, not a response file or a table');
  const start = await peek((await decodeText(bytes, undefined, note)).chunks, SAMPLE_BYTES);
  const head = decodeUtf8(start.head);
  if (head.trim() === '') throw new InputError('it is empty');
  if (head.trimStart().startsWith('{')) return { json: decodeUtf8(await readAll(start.chunks)) };

  const { readDelimited } = await import('../../corpus/formats/delimited');
  const end = start.head.length < SAMPLE_BYTES ? head.length : head.lastIndexOf('\n');
  // The header is found later, by names that the shared reader does not know.
  const context = { name, note, summarise: note, options: { headerRow: 0 } };
  const sample = `${head.slice(0, end)}\n`;
  const { batches } = await readDelimited(piecesOf(start.chunks), sample, 'csv', context);
  for await (const { rows, numbers } of batches) {
    for (const row of rows) table.rows.push(row);
    for (const number of numbers) table.numbers.push(number);
  }
  return { table };
}

/** Hands over each file in turn. One that cannot be read, or that `take` refuses, gets a notice. */
export async function eachFile(
  inputs: readonly Input[],
  context: JobContext,
  notices: Notice[],
  take: (content: Content, file: string, notify: Notify) => void,
): Promise<void> {
  const notes = new Notes();
  const members = inputs
    .filter(({ name }) => !isLitter(name))
    .map((input) => ({
      name: input.name,
      size: sizeOf(input),
      open: () => chunksOf(input, context),
    }));
  await visitFiles('The files', members, {
    notes,
    isPreview: false,
    hasEnough: () => false,
    passOver: () => undefined,
    progress: (fraction) => context.progress('Reading the ratings', fraction),
    async read(found) {
      const file = found.name;
      let count = 0;
      const notify: Notify = (message, isLeftOut = false) => {
        if (++count <= MOST_NOTICES_FOR_A_FILE) notices.push({ file, message, isLeftOut });
        if (count === MOST_NOTICES_FOR_A_FILE + 1)
          notices.push({ file, message: 'further faults, too many to list', isLeftOut: true });
      };
      take(await contentOf(found, notify), file, notify);
    },
  });
  for (const { source, message, skipped } of notes.finish('The files'))
    notices.push({ file: source, message, isLeftOut: skipped });
}

/** A cell as text, without the mark that kept a spreadsheet from running it. */
export function textOf(cell = ''): string {
  const text = cell.trim();
  const bare = text[0] === "'" && /^'[=+\-@]/.test(text) ? text.slice(1) : text;
  return /[^ -~]/.test(bare) ? bare.normalize() : bare;
}
