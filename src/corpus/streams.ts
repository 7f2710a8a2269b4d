// Streams of bytes. A chunk is valid only until the next is asked for.
import { decodeUtf8 } from '../core/strings';

export type Chunks = AsyncIterable<Uint8Array>;

export function concatenate(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export async function readAll(chunks: Chunks): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(new Uint8Array(chunk));
  return concatenate(parts);
}

export async function* chunksOfStream(stream: ReadableStream<Uint8Array>): Chunks {
  const reader = stream.getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** A Blob's bytes in pieces, since one write to a file takes less than 2 GB. */
export async function slicesOf(blob: Blob): Promise<Uint8Array[]> {
  const slices = [];
  for await (const chunk of chunksOfStream(blob.stream())) slices.push(chunk);
  return slices;
}

/** The first `length` bytes, however the stream is cut, and the whole stream again. */
export async function peek(
  chunks: Chunks,
  length: number,
): Promise<{ head: Uint8Array; chunks: Chunks }> {
  const iterator = chunks[Symbol.asyncIterator]();
  const parts: Uint8Array[] = [];
  for (let size = 0; size < length;) {
    const next = await iterator.next();
    if (next.done) break;
    parts.push(new Uint8Array(next.value));
    size += next.value.length;
  }
  const start = parts.length === 1 ? parts[0] : concatenate(parts);

  async function* replay(): Chunks {
    try {
      yield start;
      for (let next; !(next = await iterator.next()).done;) yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  return { head: start.subarray(0, length), chunks: replay() };
}

export function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** Small enough that a piece's rows are garbage before the collector has to move them. */
const PIECE_BYTES = 1 << 16;

/** Valid UTF-8, in chunks of whole characters, as strings of a modest size. */
export async function* piecesOf(chunks: Chunks): AsyncIterable<string> {
  for await (const chunk of chunks) {
    for (let start = 0, end; start < chunk.length; start = end) {
      end = Math.min(start + PIECE_BYTES, chunk.length);
      while ((chunk[end] & 0xc0) === 0x80) end++;
      yield decodeUtf8(chunk, start, end);
    }
  }
}
