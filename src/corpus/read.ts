// Files to a corpus.
import { InputError } from '../core/errors';
import type { JobContext } from '../core/jobs';
import { pickOptions, resolveOptions } from '../core/options';
import { decodeUtf8, isWhitespace } from '../core/strings';
import { counted } from '../core/wording';
import { zoneNamed } from '../core/zones';
import { memberOf, visitFiles } from './archives/files';
import { DocumentsBuilder } from './builder';
import { namesSide, sidesNamedBy } from './formats/aligned-names';
import { type Input, isLitter, sizeOf } from './input';
import { type ReadOptions, readOptions } from './options';
import { readFile } from './read-file';
import type { Corpus, Tokens } from './table';
import { tokenize } from './tokenize';
import { settleTokenOptions } from './tokenizers';
import { stopListWarning } from './tokenizers/notes';
import { tokenOptions } from './tokenizers/options';

export interface ReadRequest {
  inputs: Input[];
  options: ReadOptions;
  /** What to call the corpus. The default comes from the files' names. */
  name?: string;
  /** Read only enough to show what the options do. */
  preview?: boolean;
}

export interface ReadResult {
  corpus: Corpus;
  /** The options with the guesses filled in, as they were for the first file. */
  settings: ReadOptions;
  /** The columns that the files have, for the user to choose among. */
  columns: string[];
}

const SAMPLE_BYTES = 1 << 16;
const PREVIEW_BYTES = 1 << 18;
const PREVIEW_DOCUMENTS = 5000;
const PREVIEW_FILES = 50;

function nameOf(inputs: readonly Input[]): string {
  if (inputs.length === 1) return inputs[0].name.split('/').at(-1) ?? '';
  const folders = inputs[0].name.split('/').slice(0, -1);
  while (
    folders.length > 0 &&
    !inputs.every(({ name }) => name.startsWith(`${folders.join('/')}/`))
  )
    folders.pop();
  const folder = folders.at(-1) ?? '';
  return /^\.*$/.test(folder) ? counted(inputs.length, 'file') : folder;
}

/** Unless it is asked for, only plain files whose names differ by just a language are tried. */
export function mayBeAligned(inputs: readonly Input[], { format, split }: ReadOptions): boolean {
  if (format ?? split) return format === 'aligned';
  if (inputs.length !== 2) return false;
  const names = inputs.map(({ name }) => name.replace(/\.gz$/i, ''));
  const isPlain = (name: string): boolean =>
    /\.(?:txt|tok|conllu)$/i.test(name) || namesSide(name.split(/[./]/).at(-1) ?? '');
  return names.every(isPlain) && sidesNamedBy(names) !== undefined;
}

function countEmpty({ offsets }: Tokens): number {
  let empty = 0;
  for (let at = 1; at < offsets.length; at++) if (offsets[at] === offsets[at - 1]) empty++;
  return empty;
}

export async function readCorpus(request: ReadRequest, context: JobContext): Promise<ReadResult> {
  const options = resolveOptions(readOptions, request.options);
  const { timezone = 'UTC' } = options;
  // A misspelt zone is refused before any long work.
  zoneNamed(timezone);
  const isPreview = !!request.preview;
  const inputs = request.inputs.filter(({ name }) => !isLitter(name));
  if (inputs.length === 0) throw new InputError('There are no files to read.');
  const name = request.name ?? nameOf(inputs);
  const totalBytes = inputs.reduce((sum, input) => sum + sizeOf(input), 0);
  const builder = new DocumentsBuilder(isPreview ? PREVIEW_BYTES : totalBytes + inputs.length);
  const { notes } = builder;
  const columns = new Set<string>();
  const unread: string[] = [];
  let settings: ReadOptions = {};
  let fileCount = 0;
  let postCount = 0;
  const hasEnough = (): boolean =>
    isPreview &&
    (builder.text.bytes.length >= PREVIEW_BYTES ||
      builder.count >= PREVIEW_DOCUMENTS ||
      fileCount >= PREVIEW_FILES);

  const aligned = mayBeAligned(inputs, options)
    ? await (
        await import('./formats/aligned')
      ).readAligned(inputs, options, builder, context, hasEnough)
    : undefined;
  await visitFiles(name, aligned ? [] : inputs.map((input) => memberOf(input, context)), {
    notes,
    isPreview,
    hasEnough,
    passOver: (file) => void unread.push(file),
    progress: (fraction) => context.progress('Reading', fraction),
    async read(file) {
      const before = builder.count;
      const found = await readFile(file, options, builder, hasEnough);
      fileCount++;
      settings = { ...found.settings, ...settings };
      for (const column of found.columns) columns.add(column);
      if (found.isPosts) postCount += builder.count - before;
    },
  });

  const documents = builder.finish(name, timezone, unread);
  const { bytes } = documents.text;
  if (bytes.every(isWhitespace)) {
    const failure = notes.finish(name).find(({ skipped }) => skipped);
    if (failure) throw new InputError(`${failure.source}: ${failure.message}.`);
    throw new InputError(`${name}: there is no text in it. Choose a file that has some.`);
  }
  const given = resolveOptions(tokenOptions, pickOptions(tokenOptions, options));
  const settled = await settleTokenOptions(given, {
    sample: decodeUtf8(bytes.subarray(0, SAMPLE_BYTES)),
    isPosts: postCount > builder.count / 2,
  });
  const tokens = await tokenize(documents.text, settled, context);
  const doubt = stopListWarning(settled);
  if (doubt) notes.addSummary(name, doubt);
  if (!isPreview && tokens.options.phraseList === '')
    notes.addSummary(name, 'no phrase occurs often enough to be made a token (--phrase-min-count)');
  const empty = countEmpty(tokens);
  if (empty > 0) {
    const subject = counted(empty, isPreview ? 'previewed document' : 'document');
    notes.addSummary(
      name,
      `${subject} ${empty === 1 ? 'has no tokens but keeps its row' : 'have no tokens but keep their rows'}`,
    );
  }
  return {
    corpus: { documents: { ...documents, notes: notes.finish(name) }, tokens },
    settings: {
      ...settings,
      ...aligned,
      timezone,
      dateOrder: builder.times?.dateOrder,
      ...settled,
    },
    columns: [...columns],
  };
}
