// Files to a corpus.
import { InputError } from '../core/errors';
import type { JobContext } from '../core/jobs';
import { pickOptions, resolveOptions } from '../core/options';
import { decodeUtf8, isWhitespace } from '../core/strings';
import { counted } from '../core/wording';
import { DocumentsBuilder, LimitError } from './builder';
import { decodeText } from './encoding';
import { guessUnit, readPlainText } from './formats/plain-text';
import { unzipped } from './gzip';
import { type Input, chunksOf, isLitter, sizeOf } from './input';
import { type ReadOptions, readOptions } from './options';
import { type Chunks, peek } from './streams';
import type { Corpus } from './table';
import { tokenize } from './tokenize';
import { settleTokenOptions } from './tokenizers';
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
}

const SAMPLE_BYTES = 1 << 16;
const PREVIEW_BYTES = 1 << 18;

function nameOf(inputs: readonly Input[]): string {
  if (inputs.length === 1) return inputs[0].name.split('/').at(-1) ?? '';
  const [folder] = inputs[0].name.split('/');
  const shared = folder && inputs.every(({ name }) => name.startsWith(`${folder}/`));
  return shared ? folder : counted(inputs.length, 'file');
}

export async function readCorpus(request: ReadRequest, context: JobContext): Promise<ReadResult> {
  const options = resolveOptions(readOptions, request.options);
  const inputs = request.inputs.filter(({ name }) => !isLitter(name));
  if (inputs.length === 0) throw new InputError('There are no files to read.');
  const totalBytes = inputs.reduce((sum, input) => sum + sizeOf(input), 0);
  const builder = new DocumentsBuilder(
    request.preview ? PREVIEW_BYTES : totalBytes + inputs.length,
  );
  const hasEnough = (): boolean => !!request.preview && builder.text.bytes.length >= PREVIEW_BYTES;
  let settings: ReadOptions | undefined;
  let bytesRead = 0;

  async function* watched(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      context.progress('Reading', bytesRead / totalBytes);
      bytesRead += chunk.length;
      yield chunk;
    }
  }

  async function* untilEnough(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      yield chunk;
      if (hasEnough()) return;
    }
  }

  async function readFile(input: Input): Promise<void> {
    const { name } = input;
    const warn = (message: string): void =>
      void builder.notes.push({ source: name, message, skipped: false });
    const bytes = await unzipped(watched(chunksOf(input, context)));
    const { encoding, chunks: decoded } = await decodeText(bytes, options.encoding, warn);
    const { head, chunks } = await peek(decoded, SAMPLE_BYTES);
    const split = options.split ?? (inputs.length > 1 ? 'file' : guessUnit(decodeUtf8(head)));
    settings ??= { format: 'text', encoding, split };
    builder.beginSource({ name, format: 'text', encoding, running: true });
    try {
      await readPlainText(untilEnough(chunks), name, split, builder);
    } catch (error) {
      builder.dropSource();
      throw error;
    }
  }

  for (const input of inputs) {
    if (hasEnough()) break;
    try {
      await readFile(input);
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof LimitError) throw error;
      builder.notes.push({ source: input.name, message: error.message, skipped: true });
    }
  }

  const documents = builder.finish(request.name ?? nameOf(inputs));
  if (documents.text.bytes.every(isWhitespace)) {
    const failure = documents.notes.find(({ skipped }) => skipped);
    if (failure) throw new InputError(`${failure.source}: ${failure.message}.`);
    throw new InputError(`${documents.name}: there is no text in it. Choose a file that has some.`);
  }
  const { bytes } = documents.text;
  const given = resolveOptions(tokenOptions, pickOptions(tokenOptions, options));
  const settled = await settleTokenOptions(given, {
    sample: decodeUtf8(bytes.subarray(0, SAMPLE_BYTES)),
  });
  const tokens = await tokenize(documents.text, settled, context);
  return { corpus: { documents, tokens }, settings: { ...settings, ...settled } };
}
