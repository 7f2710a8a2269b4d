import type { JSX } from 'preact';
import { Alert } from '../ui/alert';
import { useLatest } from '../ui/hooks';
import type { ReproduceProps } from './reproduce-panel';

export function LoadedReproducePanel(props: ReproduceProps): JSX.Element | null {
  const { value, error } = useLatest(() => import('./reproduce-panel'), []);
  if (value) return <value.ReproducePanel {...props} />;
  return error ? (
    <Alert>This could not be loaded. Check that Lexiscope is still being served.</Alert>
  ) : null;
}
