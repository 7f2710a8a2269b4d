// npm run evaluate -- [SUITE…] [--show]. See docs/evaluation.md.
import { parseArgs } from 'node:util';
import { runSuites } from '../bench/measure.js';
import { evaluateMoments } from './moments.js';

const suites = { moments: evaluateMoments };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: 'boolean' } },
});
await runSuites(suites, positionals, values);
