#!/usr/bin/env node
import { createPool } from '../../workers/pool.node';
import { windDown } from './cancelling';
import { note } from './status';

// Files are written in one synchronous step, which a handled signal cannot interrupt.
for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  process.once(signal, () => {
    note('lexiscope: cancelled.');
    // `process.exit` would wait for a worker that is blocked on a pipe.
    void windDown().then(() => process.kill(process.pid, signal));
  });
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') note(`lexiscope: the output cannot be written (${error.message}).`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

// The first worker starts while the rest of the command loads.
const pool = createPool();
pool.warmUp();
const { runProgram } = await import('./program');
process.exitCode = await runProgram(process.argv.slice(2), pool);
pool.close();
