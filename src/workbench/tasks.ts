// The one long task that the page runs at a time, and the last thing that went wrong.
import { signal } from '@preact/signals';
import { messageOf } from '../core/errors';
import type { Control, Progress } from '../core/jobs';
import { createConfinedPool } from '../hosting/pool';

export const pool = createConfinedPool();

export interface Task extends Progress {
  secondsLeft?: number;
}

export const task = signal<Task | undefined>(undefined);
export const problem = signal<string | undefined>(undefined);

let current: AbortController | undefined;

export function cancelTask(): void {
  current?.abort();
  current = task.value = undefined;
}

/** An estimate from less than this much of a stage would be noise. */
const ESTIMATE_AFTER_MS = 700;

/**
 * Replaces the task that is running. Gives the output, or undefined if the task was cancelled or
 * failed; so a caller changes what is on the page only when there is something whole to put there.
 */
export async function runTask<Output>(
  firstStage: string,
  work: (control: Control) => Promise<Output>,
): Promise<Output | undefined> {
  cancelTask();
  const controller = (current = new AbortController());
  problem.value = undefined;
  task.value = { stage: firstStage };
  let stageBegan = performance.now();

  function onProgress({ stage, fraction }: Progress): void {
    if (stage !== task.value?.stage) stageBegan = performance.now();
    const spent = performance.now() - stageBegan;
    const known = fraction !== undefined && fraction > 0 && spent > ESTIMATE_AFTER_MS;
    task.value = {
      stage,
      fraction,
      secondsLeft: known ? (spent * (1 - fraction)) / fraction / 1000 : undefined,
    };
  }

  try {
    const output = await work({ signal: controller.signal, onProgress });
    return controller.signal.aborted ? undefined : output;
  } catch (error) {
    if (!controller.signal.aborted) problem.value = messageOf(error);
  } finally {
    if (current === controller) current = task.value = undefined;
  }
}
