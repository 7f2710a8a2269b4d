import type { JobContext } from '../../core/jobs';
import type { Fitting, LdaModel, Units } from './model';

export interface LdaSettings {
  topics: number;
  iterations: number;
  /** Summed over the topics. */
  alpha: number;
  beta: number;
  optimizeInterval: number;
  optimizeBurnIn: number;
  seed: number;
}

export function fitLda(
  _units: Units,
  _settings: LdaSettings,
  _context: JobContext,
  _fitting?: Fitting<LdaModel>,
): Promise<LdaModel> {
  throw new Error('This model is not built yet.');
}
