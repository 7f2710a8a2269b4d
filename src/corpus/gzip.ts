import { InputError, messageOf } from '../core/errors';
import { type Chunks, peek, startsWith } from './streams';

/** Small, since a slice can grow a thousandfold. */
const SLICE_BYTES = 1 << 15;

async function* gunzip(chunks: Chunks): Chunks {
  // Unlike the browsers' own decompressor, this one reads files of several members.
  const { Gunzip } = await import('fflate');
  const ready: Uint8Array[] = [];
  const inflater = new Gunzip((data) => void ready.push(data));
  const push = (slice: Uint8Array, last: boolean): Uint8Array[] => {
    try {
      inflater.push(slice, last);
    } catch (error) {
      throw new InputError(`its gzip data is damaged or cut short (${messageOf(error)})`);
    }
    return ready.splice(0);
  };
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      yield* push(new Uint8Array(chunk.subarray(at, at + SLICE_BYTES)), false);
    }
  }
  yield* push(new Uint8Array(0), true);
}

/** The bytes, unpacked if they are gzip. */
export async function unzipped(bytes: Chunks): Promise<Chunks> {
  const { head, chunks } = await peek(bytes, 3);
  return startsWith(head, [0x1f, 0x8b, 8]) ? gunzip(chunks) : chunks;
}
