import { Pool } from './pool';
import type { Spawn } from './protocol';

const startBundledWorker = (): Worker =>
  new Worker(new URL('./worker.browser.ts', import.meta.url), { type: 'module' });

function watch(worker: Worker, onDeath: Parameters<Spawn>[0]): ReturnType<Spawn> {
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    onDeath(event.message || 'its script did not load');
  });
  worker.addEventListener('message', ({ data }: MessageEvent<{ lock?: string }>) => {
    if (data.lock) void navigator.locks.request(data.lock, () => onDeath('the browser ended it'));
  });
  return { endpoint: worker, terminate: () => worker.terminate() };
}

/** At least two, so that a long run never holds up a look-up. */
export function createPool(
  size = Math.max(2, navigator.hardwareConcurrency),
  startWorker = startBundledWorker,
): Pool {
  return new Pool((onDeath) => watch(startWorker(), onDeath), size);
}
