// The library in a page.
import { createPool } from '../workers/pool.browser';
import { UsageError } from './core/errors';
import { Session } from './session';

export * from './library';

/** The default is a worker for each core, started on demand. */
export function createLexiscope({ threads }: { threads?: number } = {}): Session {
  return new Session(createPool(threads), (path) => {
    throw new UsageError(`A page cannot read the path ${path}. Give a File, or { name, data }.`);
  });
}
