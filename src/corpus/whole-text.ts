import { InputError } from '../core/errors';
import type { JobContext } from '../core/jobs';
import { decodeUtf8 } from '../core/strings';
import { decodeText } from './encoding';
import { unzipped } from './gzip';
import { type Input, chunksOf } from './input';
import { peek, readAll } from './streams';

/** A small companion file, such as a word list, however it was saved; or its first `limit` bytes. */
export async function readWholeText(
  input: Input,
  context: JobContext,
  limit?: number,
): Promise<string> {
  try {
    const bytes = await unzipped(chunksOf(input, context));
    const { chunks } = await decodeText(bytes, undefined, () => undefined);
    return decodeUtf8(limit ? (await peek(chunks, limit)).head : await readAll(chunks));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${input.name}: ${error.message}.`) : error;
  }
}
