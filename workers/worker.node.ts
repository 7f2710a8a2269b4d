import { closeSync, openSync, readSync } from 'node:fs';
import { totalmem } from 'node:os';
import { parentPort } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import type { ByteRange } from '../src/core/jobs';
import { loadJobs } from './jobs';
import { createKernels } from './kernels';
import { serveJobs } from './serve';

const CHUNK_BYTES = 1 << 18;

/** Blocking costs nothing in a worker, and one buffer spares the allocator. */
// eslint-disable-next-line @typescript-eslint/require-await
async function* openPath(path: string, range?: ByteRange): AsyncGenerator<Uint8Array> {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES).buffer;
    const chunk = new Uint8Array(buffer);
    for (let [at, end] = range ?? [0, Infinity], length; at < end; at += length) {
      // A pipe has no positions.
      length = readSync(file, chunk, 0, Math.min(CHUNK_BYTES, end - at), range ? at : null);
      if (length === 0) break;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

// PDF.js fetches pages ahead, and leaves the failures of a damaged one unhandled.
process.on('unhandledRejection', (reason: Error | undefined) => {
  if (!/^(FormatError|XRef\w+Exception)$/.test(reason?.name ?? '')) throw reason as Error;
});

if (!parentPort) throw new Error('This module runs in a worker thread.');
const machineBytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
serveJobs(nodeEndpoint(parentPort), { kernels: createKernels(machineBytes), openPath }, loadJobs);
