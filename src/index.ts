// The library in Node.
import { createPool } from '../workers/pool.node';
import { inputsAt } from './node/inputs';
import { Session } from './session';

export * from './library';
export { type SearchRequest, searchServer } from './node/search';

/** The default is a worker for each core, started on demand. */
export function createLexiscope({ threads }: { threads?: number } = {}): Session {
  return new Session(createPool(threads), inputsAt);
}
