// Text to tokens. A kernel finds and numbers the forms; the tokeniser sees each distinct one once.
import { Growable, sharedArray } from '../core/arrays';
import { InputError } from '../core/errors';
import type { JobContext } from '../core/jobs';
import type { KernelVariable } from '../core/kernels';
import { type StringTable, decodeUtf8 } from '../core/strings';
import { Lexicon, PIECE_SIZE } from './lexicon';
import { SpanWriter } from './spans';
import type { Tokens } from './table';
import { createTokenizer } from './tokenizers';
import type { TokenOptions } from './tokenizers/options';

interface FormsKernel {
  start(): void;
  prepareWindow(length: number): void;
  split(length: number): number;
  textWindow: KernelVariable;
  foundForms: KernelVariable;
  foundStarts: KernelVariable;
  spellings: KernelVariable;
  spellingBytes: KernelVariable;
}

const WINDOW_BYTES = 1 << 16;

export function isWhitespace(byte: number): boolean {
  return byte === 32 || (byte >= 9 && byte <= 13);
}

/** Expands forms into tokens and notes where each document's tokens begin. */
class TokenWriter {
  readonly types: Growable<Uint32Array>;
  readonly spans: SpanWriter;
  readonly offsets: Uint32Array;
  private document = 0;
  /** The places of one window's tokens. */
  private starts = new Uint32Array(0);
  private lengths = new Uint32Array(0);

  constructor(
    private readonly text: StringTable,
    private readonly lexicon: Lexicon,
  ) {
    const expected = text.bytes.length / 3 + WINDOW_BYTES;
    this.types = new Growable<Uint32Array>(Uint32Array, expected);
    this.spans = new SpanWriter(expected);
    this.offsets = sharedArray<Uint32Array>(Uint32Array, text.offsets.length);
  }

  /** `base` and `bytes` give the window's place in the text, which `starts` are relative to. */
  addWindow(base: number, bytes: number, forms: Int32Array, starts: Int32Array): void {
    // No token is shorter than a byte.
    this.types.reserve(bytes);
    if (this.starts.length < bytes)
      [this.starts, this.lengths] = [new Uint32Array(2 * bytes), new Uint32Array(2 * bytes)];
    const { starts: tokenStarts, lengths, offsets } = this;
    const types = this.types.values;
    const first = this.types.length;
    const pieces = this.lexicon.pieces.values;
    const pieceStarts = this.lexicon.pieceStarts.values;
    const documentStarts = this.text.offsets;
    let { document } = this;
    let count = 0;
    for (let i = 0; i < forms.length; i++) {
      const start = base + starts[i];
      while (start >= documentStarts[document + 1]) offsets[++document] = first + count;
      const end = pieceStarts[forms[i] + 1];
      for (let piece = pieceStarts[forms[i]]; piece < end; piece += PIECE_SIZE, count++) {
        types[first + count] = pieces[piece];
        tokenStarts[count] = start + pieces[piece + 1];
        lengths[count] = pieces[piece + 2];
      }
    }
    this.document = document;
    this.types.length += count;
    this.spans.add(tokenStarts, lengths, count);
  }

  finishOffsets(): Uint32Array {
    return this.offsets.fill(this.types.length, this.document + 1);
  }
}

export function countTypes(types: Uint32Array, typeCount: number): Uint32Array {
  const counts = sharedArray<Uint32Array>(Uint32Array, typeCount);
  for (let i = 0; i < types.length; i++) counts[types[i]]++;
  return counts;
}

export async function tokenize(
  text: StringTable,
  options: TokenOptions,
  context: JobContext,
  windowBytes = WINDOW_BYTES,
): Promise<Tokens> {
  const kernel = await context.kernels.start<FormsKernel>('forms');
  const forms = kernel.exports;
  const lexicon = new Lexicon(createTokenizer(options));
  const writer = new TokenWriter(text, lexicon);
  const { bytes } = text;

  function splitWindow(start: number, end: number): number {
    try {
      // Rounded up, so that the kernel need not find new room for each slightly longer window.
      forms.prepareWindow(Math.ceil((end - start) / windowBytes) * windowBytes);
      kernel.view(Uint8Array, forms.textWindow, end - start).set(bytes.subarray(start, end));
      return forms.split(end - start);
    } catch {
      throw new InputError(
        'The text has too many distinct words for the memory. Use a part of it.',
      );
    }
  }

  forms.start();
  for (let start = 0, end; start < bytes.length; start = end) {
    context.progress('Finding words', start / bytes.length);
    end = Math.min(start + windowBytes, bytes.length);
    while (!isWhitespace(bytes[end - 1])) end++;

    const knownBytes = forms.spellingBytes.value;
    const found = splitWindow(start, end);
    const spellings = kernel.view(Uint8Array, forms.spellings, forms.spellingBytes.value);
    for (const form of decodeUtf8(spellings, knownBytes).split('\n').slice(0, -1)) {
      lexicon.addForm(form);
    }
    writer.addWindow(
      start,
      end - start,
      kernel.view(Int32Array, forms.foundForms, found),
      kernel.view(Int32Array, forms.foundStarts, found),
    );
  }

  const types = writer.types.finish();
  return {
    vocabulary: lexicon.vocabulary.finish(),
    counts: countTypes(types, lexicon.vocabulary.count),
    types,
    offsets: writer.finishOffsets(),
    spans: writer.spans.finish(),
    options,
  };
}
