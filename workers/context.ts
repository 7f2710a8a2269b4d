// What a job is handed when it has one thread and nobody to report to.
import { CancelledError } from '../src/core/errors';
import type { Job, JobContext } from '../src/core/jobs';

export type Platform = Pick<JobContext, 'kernels' | 'openPath'>;
export type LoadJobs = (module: string) => Promise<Record<string, Job<unknown, unknown>>>;

export function soloContext(
  platform: Platform,
  loadJobs: LoadJobs,
  signal: JobContext['signal'] = { aborted: false },
): JobContext {
  const context: JobContext = {
    ...platform,
    signal,
    threads: 1,
    progress() {
      if (signal.aborted) throw new CancelledError();
    },
    offer() {},
    recruit() {},
    load: async ({ module, name }) => (await loadJobs(module))[name] as never,
    async spread(id, inputs, onOutput) {
      const job = await context.load(id);
      const outputs: never[] = [];
      for (const input of inputs) {
        outputs.push((await job(input, context)) as never);
        onOutput?.(outputs[outputs.length - 1], outputs.length - 1);
      }
      return outputs;
    },
  };
  return context;
}
