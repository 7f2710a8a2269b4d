import type { JSX } from 'preact';
import { useLatest } from '../ui/hooks';
import type { ReproduceProps } from './reproduce-panel';

export function LoadedReproducePanel(props: ReproduceProps): JSX.Element | null {
  const { value, error } = useLatest(() => import('./reproduce-panel'), []);
  if (value) return <value.ReproducePanel {...props} />;
  return error ? (
    <p class="problem" role="alert">
      This could not be loaded. Check that Lexiscope is still being served.
    </p>
  ) : null;
}
