import type { JSX } from 'preact';
import { offlineCopy } from './offline';

const OFFLINE = {
  none: '',
  storing: 'Storing a copy for use offline…',
  stored: 'Ready to work offline.',
  failed: 'No copy could be stored for use offline. Check the connection and disk, and reload.',
};

/** What this host and browser allow. It changes by itself, so nothing should stand below it. */
export function HostingNote(): JSX.Element {
  return (
    <p class="muted">
      {OFFLINE[offlineCopy.value]}
      {!crossOriginIsolated && ' Threads cannot share memory here, so large jobs take longer.'}{' '}
      <a href="licences.txt" target="_blank">
        Licences
      </a>
    </p>
  );
}
