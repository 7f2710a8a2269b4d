// Any of the four models, fitted to units.
import type { JobContext } from '../../core/jobs';
import { fitFactors } from '../../methods/topics/factors';
import { fitLda } from '../../methods/topics/lda';
import type { Fitting, TopicModel, Units } from '../../methods/topics/model';
import type { FitSettings } from './result';

const LDA_ITERATIONS = 1000;

export function fit(
  units: Units,
  settings: FitSettings,
  context: JobContext,
  { from, onModel }: Fitting<TopicModel> = {},
): Promise<TopicModel> {
  const { model: kind, iterations = LDA_ITERATIONS } = settings;
  return kind === 'lda'
    ? fitLda(units, { ...settings, iterations }, context, {
        from: from?.kind === kind ? from : undefined,
        onModel,
      })
    : fitFactors(units, { ...settings, kind }, context, {
        from: from?.kind === kind ? from : undefined,
        onModel,
      });
}
