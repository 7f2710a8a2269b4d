import { UsageError } from '../../core/errors';
import type { Job } from '../../core/jobs';
import { resolveOptions } from '../../core/options';
import type { RunRequest } from '../contract';
import { topicOptions } from './options';
import { prepare } from './prepare';
import type { Topics } from './result';
import { train, trainFurther } from './train';

export const run: Job<RunRequest<typeof topicOptions, Topics>, Topics> = async (
  request,
  context,
) => {
  const { previous, options } = request;
  const { resume, heldOut } = resolveOptions(topicOptions, options);
  if (!resume) return train(await prepare(request, context), { heldOut }, context);
  if (!previous) throw new UsageError('There is no model to train further. Fit one first.');
  return trainFurther({ previous, options }, context);
};
