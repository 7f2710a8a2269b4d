// A coder as a file: a line that names it, then a checked section as in a project.
import { InputError } from '../../core/errors';
import type { JobContext } from '../../core/jobs';
import { encodeUtf8 } from '../../core/strings';
import { unzipped } from '../../corpus/gzip';
import { type Input, chunksOf } from '../../corpus/input';
import { readAll, startsWith } from '../../corpus/streams';
import { DamageError } from '../../projects/errors';
import { readSection, writeSection } from '../../projects/section';
import { isRecord } from '../../projects/values';
import { MODEL_OPENING } from '.';
import type { Coder } from './result';

/** The version goes up whenever features are made or weights laid out differently. */
const SIGNATURE = encodeUtf8(`${MODEL_OPENING}1\n`);

export async function modelFile(coder: Coder): Promise<Uint8Array> {
  return new Uint8Array(await new Blob([SIGNATURE, await writeSection(coder)]).arrayBuffer());
}

function isCoder(value: unknown): value is Coder {
  if (!isRecord(value)) return false;
  const { model, features, columns, codes, counts } = value;
  if (!isRecord(model) || !isRecord(features) || !isRecord(columns)) return false;
  const has = (list: unknown, length: unknown, type: string): boolean =>
    Array.isArray(list) && list.length === length && list.every((item) => typeof item === type);
  return (
    Array.isArray(model.classifiers) &&
    has(codes, model.labelCount, 'string') &&
    has(counts, model.labelCount, 'number') &&
    has(features.names, model.columnCount, 'string') &&
    has([columns.code, columns.dialogue, columns.speaker], 3, 'string')
  );
}

export async function savedCoder(input: Input, context: JobContext): Promise<Coder> {
  try {
    const bytes = await readAll(await unzipped(chunksOf(input, context)));
    if (!startsWith(bytes, [...encodeUtf8(MODEL_OPENING)]))
      throw new DamageError('it is not a model that the coder saved');
    if (!startsWith(bytes, [...SIGNATURE]))
      throw new DamageError('another version of Lexiscope saved it');
    const { value } = await readSection(new Blob([bytes]).slice(SIGNATURE.length), () => undefined);
    if (isCoder(value)) return value;
    throw new DamageError('it does not hold a whole model');
  } catch (error) {
    if (!(error instanceof DamageError || error instanceof InputError)) throw error;
    throw new InputError(`${input.name} cannot be used: ${error.message}.`);
  }
}
