import type { ViewProps } from '../../view-contract';
import type { Mixture, MixtureState } from '../result';

export type Props = ViewProps<Mixture, MixtureState>;
