// Work that has something to give back, such as a server's cursor, before Ctrl-C ends the process.

const cancelled = new AbortController();
const running: Promise<unknown>[] = [];

/** Once it is cancelled it never settles, since the process is about to end. */
export function cancellable<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const outcome = work(cancelled.signal);
  running.push(outcome.then(() => undefined).catch(() => undefined));
  return outcome.finally(() => (cancelled.signal.aborted ? new Promise(() => {}) : undefined));
}

export async function windDown(): Promise<void> {
  cancelled.abort();
  await Promise.all(running);
}
