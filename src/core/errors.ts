/** The data is at fault: a file that cannot be read, or a job too large. The command exits with 1. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The request is at fault: an option that is unknown or out of range. The command exits with 2. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** Named as the platform names an aborted call, so that generic handlers recognise it. */
export class CancelledError extends Error {
  override name = 'AbortError';

  constructor(message = 'Cancelled.') {
    super(message);
  }
}

/** A worker stopped in the middle of a job. The pool replaces it. */
export class WorkerError extends Error {
  override name = 'WorkerError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
