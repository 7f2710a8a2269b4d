import type { ViewProps } from '../../view-contract';
import type { Mixture, MixtureState } from '../result';

export type Props = ViewProps<Mixture, MixtureState>;

export const percent = (share: number): string =>
  share > 0 && share < 0.005 ? '<1%' : `${Math.round(100 * share)}%`;
