import type { JobContext } from '../../core/jobs';
import type { FactorModel, Fitting, Units } from './model';

export interface FactorSettings {
  kind: FactorModel['kind'];
  topics: number;
  iterations?: number;
  weighting?: FactorModel['weighting'];
  seed: number;
}

export function fitFactors(
  _units: Units,
  _settings: FactorSettings,
  _context: JobContext,
  _fitting?: Fitting<FactorModel>,
): Promise<FactorModel> {
  throw new Error('This model is not built yet.');
}
