// A saved model: a line that gives the version, then one section as in a project.
import { InputError } from '../../core/errors';
import type { JobContext } from '../../core/jobs';
import { type StringTable, decodeUtf8, stringCount } from '../../core/strings';
import { MOST_TOPICS, unitCount } from '../../methods/topics/model';
import { DamageError } from '../../projects/errors';
import { readSection, writeSection } from '../../projects/section';
import { isRecord } from '../../projects/values';
import { MODEL_OPENING } from './model-file-signs';
import type { Topics, TopicsState } from './result';

const VERSION = 1;

export async function writeModelFile(result: Topics, state: TopicsState): Promise<Uint8Array> {
  const section = await writeSection({ ...result, names: state.names ?? result.names ?? {} });
  return new Uint8Array(await new Blob([`${MODEL_OPENING}${VERSION}\n`, section]).arrayBuffer());
}

const isTable = (table?: StringTable): boolean =>
  table?.bytes instanceof Uint8Array && table.offsets instanceof Uint32Array;

/** Checksums vouch for the bytes. This vouches for the sizes, on which the kernels rely. */
function isWhole(value: unknown): value is Topics {
  if (!isRecord(value)) return false;
  if (![value.model, value.units, value.recipe, value.settings].every(isRecord)) return false;
  const { model, units, recipe, notes } = value as unknown as Topics;
  const { types, offsets, rows, places } = units;
  if (![types, offsets, rows, places].every((array) => array instanceof Uint32Array)) return false;
  if (!isTable(units.words) || !isTable(units.names)) return false;
  const [wordCount, count, { topics }] = [stringCount(units.words), unitCount(units), model];
  const fitsUnits =
    model.kind === 'lda'
      ? model.alpha?.length === topics &&
        model.assignments?.length === types.length &&
        model.assignments.every((topic) => topic < topics)
      : model.wordFactors?.length === wordCount * topics &&
        model.unitFactors?.length === count * topics;
  return (
    fitsUnits &&
    topics <= MOST_TOPICS &&
    isRecord(recipe.tokens) &&
    Array.isArray(notes) &&
    rows.length === count &&
    offsets[count] === types.length &&
    types.every((type) => type < wordCount)
  );
}

export async function readModelFile(
  name: string,
  bytes: Uint8Array<ArrayBuffer>,
  context: JobContext,
): Promise<Topics> {
  try {
    const line = new RegExp(`^${MODEL_OPENING}([1-9]\\d*)\n`).exec(decodeUtf8(bytes, 0, 32));
    if (!line) throw new DamageError('it does not begin as a saved model does');
    if (Number(line[1]) > VERSION) {
      throw new InputError(
        `${name} was saved by a newer Lexiscope, in model format ${line[1]}; this one reads up to format ${VERSION}. Update Lexiscope to open it.`,
      );
    }
    const section = new Blob([bytes.subarray(line[0].length)]);
    const { value, size } = await readSection(section, (done) =>
      context.progress('Opening the model', done / section.size),
    );
    if (size < section.size) throw new DamageError('something follows its end');
    if (!isWhole(value)) throw new DamageError('it does not hold a whole model');
    return value;
  } catch (error) {
    if (!(error instanceof DamageError)) throw error;
    throw new InputError(
      `${name} is damaged: ${error.message}. Copy the file again, or save the model once more.`,
    );
  }
}
