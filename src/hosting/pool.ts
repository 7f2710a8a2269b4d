import type { Pool } from '../../workers/pool';
import { createPool } from '../../workers/pool.browser';
import script from '../../workers/worker.browser.ts?worker&url';
import { isControlled } from './control';

let inheritingScript: string | undefined;

/**
 * A worker's security policy comes with its script, from the host or the service worker. Where
 * neither can be counted on, it starts from a blob, and so inherits the policy of the page.
 */
function startWorker(): Worker {
  if (isControlled()) return new Worker(script, { type: 'module' });
  inheritingScript ??= URL.createObjectURL(
    new Blob([`import ${JSON.stringify(new URL(script, document.baseURI))};`], {
      type: 'text/javascript',
    }),
  );
  return new Worker(inheritingScript, { type: 'module' });
}

/** A pool whose workers are under the security policy on any host. */
export const createConfinedPool = (size?: number): Pool => createPool(size, startWorker);
