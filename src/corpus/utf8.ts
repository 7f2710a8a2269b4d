// Checking and repairing UTF-8, without decoding it.
import { Growable } from '../core/arrays';
import { encodeUtf8 } from '../core/strings';
import { type Chunks, concatenate } from './streams';

/** Bytes 0x80 to 0x9F. Some versions of Node decode them as Latin-1 instead. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

export function fromWindows1252(byte: number): string {
  return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
}

const CUT_SHORT = -1;
const INVALID = 0;

/** The length of the multi-byte character at `at`, or one of the two values above. */
function characterLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0xc2 || lead > 0xf4) return INVALID;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // These limits on the second byte exclude overlong forms, surrogates and values past U+10FFFF.
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let i = 1; i < length; i++, low = 0x80, high = 0xbf) {
    if (at + i === bytes.length) return CUT_SHORT;
    if (bytes[at + i] < low || bytes[at + i] > high) return INVALID;
  }
  return length;
}

function nextNonAscii(bytes: Uint8Array, words: DataView, at: number): number {
  const lastEight = bytes.length - 8;
  while (
    at <= lastEight &&
    !((words.getInt32(at, true) | words.getInt32(at + 4, true)) & 0x80808080)
  ) {
    at += 8;
  }
  while (at < bytes.length && bytes[at] < 0x80) at++;
  return at;
}

export interface Utf8Scan {
  /** The multi-byte characters that are valid. */
  characters: number;
  /** The positions of bytes that belong to no character. */
  strays: number[];
  /** Where a last, unfinished character starts, or the length. */
  end: number;
}

export function scanUtf8(bytes: Uint8Array): Utf8Scan {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const strays: number[] = [];
  let characters = 0;
  let at = 0;
  while ((at = nextNonAscii(bytes, words, at)) < bytes.length) {
    const length = characterLength(bytes, at);
    if (length === CUT_SHORT) break;
    if (length === INVALID) strays.push(at);
    else characters++;
    at += length || 1;
  }
  return { characters, strays, end: at };
}

function repair(bytes: Uint8Array, strays: readonly number[]): Uint8Array {
  const repaired = new Growable<Uint8Array>(Uint8Array, bytes.length + 2 * strays.length);
  let copied = 0;
  for (const stray of strays) {
    repaired.append(bytes.subarray(copied, stray));
    repaired.append(encodeUtf8(fromWindows1252(bytes[stray])));
    copied = stray + 1;
  }
  repaired.append(bytes.subarray(copied));
  return repaired.finish();
}

/** Valid UTF-8 in whole characters. A stray byte is taken as Windows-1252, the usual culprit. */
export async function* repairUtf8(chunks: Chunks, onStray: (offset: number) => void): Chunks {
  let unfinished = new Uint8Array(0);
  let offset = 0;
  for await (const chunk of chunks) {
    const bytes = unfinished.length > 0 ? concatenate([unfinished, chunk]) : chunk;
    const { strays, end } = scanUtf8(bytes);
    for (const stray of strays) onStray(offset + stray);
    unfinished = new Uint8Array(bytes.subarray(end));
    offset += end;
    yield strays.length > 0 ? repair(bytes.subarray(0, end), strays) : bytes.subarray(0, end);
  }
  const strays = [...unfinished.keys()];
  for (const stray of strays) onStray(offset + stray);
  if (strays.length > 0) yield repair(unfinished, strays);
}
