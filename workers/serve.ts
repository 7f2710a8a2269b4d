// The worker's side of the pool.
import { type Endpoint, expose, transfer } from 'comlink';
import { CancelledError } from '../src/core/errors';
import type { Job, JobContext } from '../src/core/jobs';
import { type ProgressMessage, type WorkerApi, toFailure } from './protocol';

const PROGRESS_INTERVAL_MS = 50;

export type Platform = Pick<JobContext, 'kernels' | 'openPath'>;
export type LoadJobs = (module: string) => Promise<Record<string, Job<unknown, unknown>>>;

export function serveJobs(endpoint: Endpoint, platform: Platform, loadJobs: LoadJobs): void {
  function contextFor(cancelFlag?: Int32Array): JobContext {
    const signal = {
      get aborted(): boolean {
        return cancelFlag !== undefined && Atomics.load(cancelFlag, 0) === 1;
      },
    };
    let last = { stage: '', at: 0 };
    function progress(stage: string, fraction?: number): void {
      if (signal.aborted) throw new CancelledError();
      const now = Date.now();
      if (stage === last.stage && now - last.at < PROGRESS_INTERVAL_MS) return;
      last = { stage, at: now };
      endpoint.postMessage({ progress: { stage, fraction } } satisfies ProgressMessage);
    }
    return { ...platform, signal, progress };
  }

  const api: WorkerApi = {
    async perform({ module, name, input, cancelFlag }) {
      try {
        const jobs = await loadJobs(module);
        const output = await jobs[name](input, contextFor(cancelFlag));
        // The bytes of a file are handed over, not copied.
        const isBytes = output instanceof Uint8Array && output.buffer instanceof ArrayBuffer;
        return transfer({ output }, isBytes ? [output.buffer] : []);
      } catch (error) {
        return { failure: toFailure(error) };
      }
    },
  };
  expose(api, endpoint);
}
