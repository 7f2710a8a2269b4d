import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { messageOf } from '../src/core/errors';
import { Pool } from './pool';
import type { Spawn } from './protocol';

export function spawnFrom(script: URL): Spawn {
  return (onDeath) => {
    // The parent's flags may be ones that a worker rejects, such as --input-type.
    const worker = new Worker(script, { execArgv: [] });
    worker.on('error', (error) => onDeath(messageOf(error)));
    worker.on('exit', (code) => onDeath(`exit code ${code}`));
    return {
      endpoint: nodeEndpoint(worker),
      terminate: () => void worker.terminate(),
      setIdle: (idle) => (idle ? worker.unref() : worker.ref()),
    };
  };
}

/** The build puts it beside every other module. */
const WORKER_SCRIPT = 'worker.js';

export function createPool(size = availableParallelism()): Pool {
  return new Pool(spawnFrom(new URL(WORKER_SCRIPT, import.meta.url)), size);
}
