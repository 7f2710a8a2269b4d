import { Growable, sharedArray } from './arrays';

/** Many strings without an object for each: UTF-8, with a line feed after every string. */
export interface StringTable {
  bytes: Uint8Array;
  /** Where each string starts, and then the end of the last. */
  offsets: Uint32Array;
}

export const LINE_FEED = 10;
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  return encoder.encode(text);
}

export function decodeUtf8(bytes: Uint8Array, start = 0, end = bytes.length): string {
  // Browsers refuse to decode shared memory.
  const unshared = bytes.buffer instanceof ArrayBuffer;
  return decoder.decode(unshared ? bytes.subarray(start, end) : bytes.slice(start, end));
}

export function isWhitespace(byte: number): boolean {
  return byte === 32 || (byte >= 9 && byte <= 13);
}

export function stringCount(table: StringTable): number {
  return table.offsets.length - 1;
}

export function stringAt({ bytes, offsets }: StringTable, index: number): string {
  return decodeUtf8(bytes, offsets[index], offsets[index + 1] - 1);
}

export function allStrings(table: StringTable): string[] {
  const count = stringCount(table);
  const lines = decodeUtf8(table.bytes).split('\n');
  // Splitting is far quicker, and is right unless a string has a line feed of its own.
  if (lines.length === count + 1) return lines.slice(0, count);
  return Array.from({ length: count }, (_, index) => stringAt(table, index));
}

/** Decodes a few thousand at a time, which is far quicker than singly and leaner than all at once. */
export function forEachString(
  { bytes, offsets }: StringTable,
  visit: (text: string, index: number) => void,
): void {
  const BATCH = 4096;
  for (let first = 0; first < offsets.length - 1; first += BATCH) {
    const part = offsets.subarray(first, first + BATCH + 1);
    const batch = {
      bytes: bytes.subarray(part[0], part[part.length - 1]),
      offsets: part.map((offset) => offset - part[0]),
    };
    allStrings(batch).forEach((text, index) => visit(text, first + index));
  }
}

export class StringTableBuilder {
  readonly bytes: Growable<Uint8Array>;
  private readonly offsets = new Growable<Uint32Array>(Uint32Array);

  constructor(expectedBytes?: number) {
    this.bytes = new Growable<Uint8Array>(Uint8Array, expectedBytes);
    this.offsets.push(0);
  }

  get count(): number {
    return this.offsets.length - 1;
  }

  /** Ends the string whose bytes have been appended to `bytes`. */
  endString(): void {
    this.bytes.push(LINE_FEED);
    this.offsets.push(this.bytes.length);
  }

  add(text: string): void {
    this.bytes.reserve(text.length);
    const { values, length } = this.bytes;
    // Most strings are short and ASCII, for which a call to the encoder costs more than a loop.
    let copied = 0;
    for (let code; copied < text.length && (code = text.charCodeAt(copied)) < 0x80; copied++) {
      values[length + copied] = code;
    }
    this.bytes.length += copied;
    if (copied < text.length) this.bytes.append(encodeUtf8(text.slice(copied)));
    this.endString();
  }

  /** For short strings, for which a view and a bulk copy would cost more than this loop. */
  addBytes(source: Uint8Array, start: number, end: number): void {
    this.bytes.reserve(end - start);
    const { values } = this.bytes;
    for (let from = start, to = this.bytes.length; from < end;) values[to++] = source[from++];
    this.bytes.length += end - start;
    this.endString();
  }

  /** Keeps the first `count` strings. */
  truncate(count: number): void {
    this.offsets.length = count + 1;
    this.bytes.length = this.offsets.values[count];
  }

  finish(): StringTable {
    return { bytes: this.bytes.finish(), offsets: this.offsets.finish() };
  }
}

export function stringTableOf(strings: Iterable<string>): StringTable {
  const builder = new StringTableBuilder();
  for (const text of strings) builder.add(text);
  return builder.finish();
}

/** The strings at these indices, in their order, without decoding them. */
export function pickStrings(table: StringTable, indices: ArrayLike<number>): StringTable {
  const offsets = sharedArray<Uint32Array>(Uint32Array, indices.length + 1);
  for (let i = 0; i < indices.length; i++) {
    offsets[i + 1] = offsets[i] + table.offsets[indices[i] + 1] - table.offsets[indices[i]];
  }
  const bytes = sharedArray<Uint8Array>(Uint8Array, offsets[indices.length]);
  for (let i = 0; i < indices.length; i++) {
    for (let to = offsets[i], from = table.offsets[indices[i]]; to < offsets[i + 1];)
      bytes[to++] = table.bytes[from++];
  }
  return { bytes, offsets };
}
