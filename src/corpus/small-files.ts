// Many small files that are not a corpus: loose, in folders or in archives.
import type { JobContext } from '../core/jobs';
import { decodeUtf8 } from '../core/strings';
import { type FoundFile, type Visitor, visitFiles } from './archives/files';
import { decodeText } from './encoding';
import { type Input, chunksOf, isLitter, sizeOf } from './input';
import { MAX_HELD_BYTES, atMost } from './limits';
import { Notes } from './notes';
import { peek, readAll } from './streams';
import type { Note } from './table';

export interface SmallFile {
  name: string;
  /** However it was encoded. A workbook's first sheet is given as quoted, tab-separated text. */
  text: string;
}

const LARGEST_PRELOADED = 1 << 14;
const PRELOADED_AT_ONCE = 64;
const GLIMPSED_FILES = 24;
const GLIMPSED_CHARACTERS = 4096;
/** A workbook's strings must all be read before its first row. */
const LARGEST_GLIMPSED_WORKBOOK = 8 << 20;

const quotedCell = (cell: string): string =>
  /["\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;

async function sheetText(file: FoundFile, notes: Notes, limit?: number): Promise<string> {
  const bytes = limit
    ? (await peek(file.chunks, LARGEST_GLIMPSED_WORKBOOK)).head
    : await readAll(atMost(file.chunks, MAX_HELD_BYTES));
  if (limit && bytes.length >= LARGEST_GLIMPSED_WORKBOOK) return '';
  const { readXlsx } = await import('./formats/documents/xlsx');
  const note = (message: string): void => notes.add(file.name, message);
  let text = '';
  for await (const row of readXlsx(bytes, { name: file.name, note })) {
    text += `${row.map(quotedCell).join('\t')}\n`;
    if (limit && text.length > limit) break;
  }
  return text;
}

async function textOf(file: FoundFile, notes: Notes, limit?: number): Promise<string> {
  if (file.format === 'xlsx') return sheetText(file, notes, limit);
  if (file.format) return '';
  const { chunks } = await decodeText(file.chunks, undefined, () => undefined);
  if (limit) return decodeUtf8((await peek(chunks, limit)).head);
  return decodeUtf8(await readAll(atMost(chunks, MAX_HELD_BYTES)));
}

function visitInputs(inputs: Input[], context: JobContext, visitor: Visitor): Promise<void> {
  const members = inputs
    .filter(({ name }) => !isLitter(name))
    .map((input) => ({
      name: input.name,
      size: sizeOf(input),
      open: () => chunksOf(input, context),
      whole: 'data' in input && typeof input.data !== 'string' ? input.data : undefined,
    }));
  return visitFiles('The files', members, visitor);
}

/** A browser takes milliseconds to hand over a file, however small, but can fetch many at once. */
async function preloaded(inputs: Input[], context: JobContext): Promise<Input[]> {
  async function load(input: Input): Promise<Input> {
    const data = 'data' in input && input.data;
    if (!(data instanceof Blob) || data.size > LARGEST_PRELOADED) return input;
    // One that fails is named when its turn comes.
    const bytes = await data.arrayBuffer().catch(() => undefined);
    return bytes ? { name: input.name, data: new Uint8Array(bytes) } : input;
  }
  const loaded: Input[] = [];
  for (let at = 0; at < inputs.length; at += PRELOADED_AT_ONCE) {
    context.progress('Opening the files', at / inputs.length);
    loaded.push(...(await Promise.all(inputs.slice(at, at + PRELOADED_AT_ONCE).map(load))));
  }
  return loaded;
}

/** The text of each wanted file, in natural order within an archive, and notes on the unreadable. */
export async function readSmallFiles(
  inputs: Input[],
  context: JobContext,
  isWanted: (name: string) => boolean = () => true,
): Promise<{ files: SmallFile[]; notes: Note[] }> {
  const files: SmallFile[] = [];
  const notes = new Notes();
  await visitInputs(await preloaded(inputs, context), context, {
    notes,
    isPreview: false,
    async read(file) {
      if (isWanted(file.name)) files.push({ name: file.name, text: await textOf(file, notes) });
    },
    hasEnough: () => false,
    passOver: () => undefined,
    progress: (fraction) => context.progress('Reading', fraction),
  });
  return { files, notes: notes.finish('The files') };
}

/** The names of the files, and the start of the first few. The rest have no text. */
export async function glimpseFiles(inputs: Input[], context: JobContext): Promise<SmallFile[]> {
  const files: SmallFile[] = [];
  const notes = new Notes();
  await visitInputs(inputs, context, {
    notes,
    isPreview: true,
    async read(file) {
      const glimpse = { name: file.name, text: '' };
      files.push(glimpse);
      glimpse.text = await textOf(file, notes, GLIMPSED_CHARACTERS);
      glimpse.text = glimpse.text.slice(0, GLIMPSED_CHARACTERS);
    },
    hasEnough: () => files.length >= GLIMPSED_FILES,
    passOver: (name) => files.push({ name, text: '' }),
    progress: () => context.progress('Looking at the files'),
  });
  return files;
}
