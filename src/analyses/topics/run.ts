import { InputError, UsageError } from '../../core/errors';
import type { Job } from '../../core/jobs';
import { pickOptions, resolveOptions } from '../../core/options';
import { stringCount } from '../../core/strings';
import { counted } from '../../core/wording';
import { type CorpusUnits, unitCount } from '../../methods/topics/model';
import { unitsOf } from '../../methods/topics/units';
import type { RunRequest } from '../contract';
import { fit } from './fit';
import { fitOptions, topicOptions } from './options';
import type { FitSettings, Topics } from './result';

function notesOn(units: CorpusUnits, noun: string, topics: number): string[] {
  const count = unitCount(units);
  const empty = units.offsets.filter((start, unit) => start === units.offsets[unit + 1]).length;
  const words = stringCount(units.words);
  return [
    empty > 0 &&
      `Without a word to model: ${counted(empty, noun)}, kept in the files with the topics’ prior shares.`,
    topics > Math.min(count - empty, words) &&
      `There are more topics than ${topics > words ? 'words' : `${noun}s`}, so some will be empty or alike.`,
  ].filter((note) => note !== false);
}

/** Tells one fit from another, and is the same whenever the fit is. */
export function lineageOf({ types }: CorpusUnits, described: object): string {
  let hash = 0;
  for (let token = 0; token < types.length; token++)
    hash = (Math.imul(hash, 31) + types[token]) | 0;
  return JSON.stringify([hash, types.length, described]);
}

export const run: Job<RunRequest<typeof topicOptions, Topics>, Topics> = async (
  request,
  context,
) => {
  const { corpus, rows, previous } = request;
  const { resume, unit, lemmas, partsOfSpeech, ...others } = resolveOptions(
    topicOptions,
    request.options,
  );
  const given = pickOptions(fitOptions, others) as FitSettings;

  async function trained(base: Omit<Topics, 'model'>, from?: Topics['model']): Promise<Topics> {
    const onModel = (make: () => Topics['model']): void =>
      context.offer(() => ({ ...base, model: make() }));
    return { ...base, model: await fit(base.units, base.settings, context, { from, onModel }) };
  }

  if (resume) {
    if (!previous) throw new UsageError('There is no model to train further. Fit one first.');
    const { iterations, optimizeInterval, optimizeBurnIn } = given;
    const settings = { ...previous.settings, iterations, optimizeInterval, optimizeBurnIn };
    return trained({ ...previous, settings }, previous.model);
  }

  const recipe = { unit, lemmas, partsOfSpeech, tokens: corpus.tokens.options };
  const units = await unitsOf(corpus, recipe, { rows }, context);
  if (units.types.length === 0) {
    throw new InputError(
      `${corpus.documents.name}: no word is left to model. Check the stop list and the parts of speech.`,
    );
  }
  const notes = notesOn(units, unit === 'documents' ? 'document' : 'sentence', given.topics);
  return trained({
    units,
    recipe,
    settings: given,
    lineage: lineageOf(units, { ...given, unit }),
    notes,
  });
};
