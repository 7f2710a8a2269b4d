import { type Remote, wrap } from 'comlink';
import { canShareMemory } from '../src/core/arrays';
import { CancelledError, UsageError, WorkerError } from '../src/core/errors';
import type { Control, JobId, Runner } from '../src/core/jobs';
import {
  type ProgressMessage,
  type Request,
  type Spawn,
  type Thread,
  type WorkerApi,
  fromFailure,
} from './protocol';

/** How long a cancelled job has to notice before its worker, and its warm code, is thrown away. */
const GRACE_MS = 200;

interface Task {
  request: Request;
  control: Control;
  /** Only the first call of either has any effect. */
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

interface Member {
  thread: Thread;
  api: Remote<WorkerApi>;
  task?: Task;
}

/** Runs jobs in order of arrival on up to `size` workers, which start when they are needed. */
export class Pool implements Runner {
  private readonly members = new Set<Member>();
  private queue: Task[] = [];
  private closed = false;

  constructor(
    private readonly spawn: Spawn,
    /** Lowering it stops no worker that has started. */
    public size: number,
  ) {
    if (!Number.isInteger(size) || size < 1) {
      throw new UsageError(`Threads must be a whole number of at least 1, not ${size}.`);
    }
  }

  /** Starts workers ahead of their first job. */
  warmUp(count = 1): void {
    while (this.members.size < Math.min(count, this.size)) this.addMember();
  }

  run<Input, Output>(
    { module, name }: JobId<Input, Output>,
    input: Input,
    control: Control = {},
  ): Promise<Output> {
    if (this.closed) return Promise.reject(new UsageError('The pool has been closed.'));
    if (control.signal?.aborted) return Promise.reject(new CancelledError());
    const cancelFlag = canShareMemory ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
    let task: Task;
    const cancel = (): void => this.cancel(task, new CancelledError());
    return new Promise<Output>((resolve, reject) => {
      task = { request: { module, name, input, cancelFlag }, control, resolve, reject };
      control.signal?.addEventListener('abort', cancel);
      this.queue.push(task);
      this.dispatch();
    }).finally(() => control.signal?.removeEventListener('abort', cancel));
  }

  /** Cancels whatever is running or waiting, and stops the workers. */
  close(): void {
    this.closed = true;
    for (const task of this.queue.splice(0)) task.reject(new CancelledError());
    for (const member of this.members) this.dismiss(member, new CancelledError());
  }

  private addMember(): Member {
    const thread = this.spawn((reason) => {
      const remedy = 'Try again; if it happens again, try a smaller job.';
      this.dismiss(member, new WorkerError(`A worker stopped (${reason}). ${remedy}`));
    });
    const member: Member = { thread, api: wrap<WorkerApi>(thread.endpoint) };
    thread.endpoint.addEventListener('message', (event) => {
      const { progress } = (event as MessageEvent<Partial<ProgressMessage>>).data;
      const { task } = member;
      if (!progress || !task || task.control.signal?.aborted) return;
      try {
        task.control.onProgress?.(progress);
      } catch (error) {
        this.cancel(task, error);
      }
    });
    thread.setIdle?.(true);
    this.members.add(member);
    return member;
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      const idle = [...this.members].find((member) => !member.task);
      if (!idle && this.members.size >= this.size) return;
      const [task] = this.queue.splice(0, 1);
      try {
        void this.perform(idle ?? this.addMember(), task);
      } catch (error) {
        task.reject(error);
      }
    }
  }

  private async perform(member: Member, task: Task): Promise<void> {
    member.task = task;
    member.thread.setIdle?.(false);
    try {
      const outcome = await member.api.perform(task.request);
      if ('failure' in outcome) task.reject(fromFailure(outcome.failure));
      else task.resolve(outcome.output);
    } catch (error) {
      task.reject(error);
    }
    member.task = undefined;
    member.thread.setIdle?.(true);
    this.dispatch();
  }

  private cancel(task: Task, reason: unknown): void {
    task.reject(reason);
    this.queue = this.queue.filter((waiting) => waiting !== task);
    const member = [...this.members].find((candidate) => candidate.task === task);
    if (!member) return;
    const { cancelFlag } = task.request;
    if (!cancelFlag) return this.dismiss(member, reason);
    Atomics.store(cancelFlag, 0, 1);
    setTimeout(() => member.task === task && this.dismiss(member, reason), GRACE_MS);
  }

  private dismiss(member: Member, reason: unknown): void {
    if (!this.members.delete(member)) return;
    member.task?.reject(reason);
    member.task = undefined;
    member.thread.terminate();
    this.dispatch();
  }
}
