import { crc32 } from '../core/crc32';
import { InputError, messageOf } from '../core/errors';
import { type Chunks, peek, startsWith } from './streams';

/** Small, since a slice can grow a thousandfold. */
const SLICE_BYTES = 1 << 15;
const TRAILER_BYTES = 8;
/** A member's end is told only after the next one's header, which may have 64 kB of extras. */
const KEPT_BYTES = 1 << 18;
/** The inflater passes over this many bytes after the last member, such as an added line break. */
const MOST_STRAY_BYTES = 3;
/** The zeros that can end a member: an empty one's last byte of data, and its trailer. */
const MOST_OWN_ZEROS = 1 + TRAILER_BYTES;

/** The inflater skips the checksums, without which a changed byte can give other text and no error. */
class Checksum {
  private readonly recent: Uint8Array[] = [];
  /** The place in the file of the first of `recent`, and of the end of the last. */
  private start = 0;
  private end = 0;
  private crc = 0;

  addPacked(slice: Uint8Array): void {
    while (this.end - this.start - (this.recent[0]?.length ?? 0) > KEPT_BYTES)
      this.start += this.recent.shift()!.length;
    this.recent.push(slice);
    this.end += slice.length;
  }

  addUnpacked(data: Uint8Array): void {
    this.crc = crc32(data, this.crc);
  }

  endMember(end: number): void {
    if (!this.isInTrailerBefore(end)) throw new Error('wrong checksum');
    this.crc = 0;
  }

  /** Never for an empty member, whose trailer cannot be told from other zeros. */
  get isAtEndOfMember(): boolean {
    return this.crc !== 0 && this.isInTrailerBefore(this.end);
  }

  endFile(): void {
    for (let stray = 0; stray < MOST_STRAY_BYTES; stray++)
      if (this.isInTrailerBefore(this.end - stray)) return;
    this.endMember(this.end - MOST_STRAY_BYTES);
  }

  private isInTrailerBefore(end: number): boolean {
    return [0, 1, 2, 3].every(
      (at) => this.byteAt(end - TRAILER_BYTES + at) === ((this.crc >>> (8 * at)) & 255),
    );
  }

  private byteAt(place: number): number | undefined {
    for (let at = this.recent.length - 1, start = this.end; at >= 0; at--) {
      start -= this.recent[at].length;
      if (place >= start) return this.recent[at][place - start];
    }
  }
}

async function* gunzip(chunks: Chunks): Chunks {
  // Unlike the browsers' own decompressor, this one reads files of several members.
  const { Gunzip } = await import('fflate');
  const ready: Uint8Array[] = [];
  const checksum = new Checksum();
  const inflater = new Gunzip((data) => {
    checksum.addUnpacked(data);
    ready.push(data);
  });
  inflater.onmember = (start) => checksum.endMember(start);
  const push = (slice: Uint8Array, last: boolean): Uint8Array[] => {
    try {
      checksum.addPacked(slice);
      inflater.push(slice, last);
      if (last) checksum.endFile();
    } catch (error) {
      throw new InputError(`its gzip data is damaged or cut short (${messageOf(error)})`);
    }
    return ready.splice(0);
  };
  // Some tars fill their last block with zeros, so zeros wait until something else follows them.
  let zeros = 0;
  for await (const chunk of chunks) {
    const end = chunk.findLastIndex((byte) => byte !== 0) + 1;
    for (; end > 0 && zeros > 0; zeros = Math.max(0, zeros - SLICE_BYTES))
      yield* push(new Uint8Array(Math.min(zeros, SLICE_BYTES)), false);
    for (let at = 0; at < end; at += SLICE_BYTES)
      yield* push(new Uint8Array(chunk.subarray(at, Math.min(end, at + SLICE_BYTES))), false);
    zeros += chunk.length - end;
  }
  for (let left = Math.min(zeros, MOST_OWN_ZEROS); left > 0 && !checksum.isAtEndOfMember; left--)
    yield* push(new Uint8Array(1), false);
  yield* push(new Uint8Array(0), true);
}

/** The bytes, unpacked if they are gzip. */
export async function unzipped(bytes: Chunks): Promise<Chunks> {
  const { head, chunks } = await peek(bytes, 3);
  return startsWith(head, [0x1f, 0x8b, 8]) ? gunzip(chunks) : chunks;
}
