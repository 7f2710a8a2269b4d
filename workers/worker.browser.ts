import type { Endpoint } from 'comlink';
import { loadJobs } from './jobs';
import { createKernels } from './kernels';
import { serveJobs } from './serve';

const endpoint = self as unknown as Endpoint;
serveJobs(endpoint, { kernels: createKernels() }, loadJobs);

// A worker that the browser ends raises no event, but the lock that it held is released.
if ('locks' in navigator) {
  const lock = crypto.randomUUID();
  navigator.locks
    .request(lock, () => new Promise(() => endpoint.postMessage({ lock })))
    .catch(() => undefined);
}
