// npm run evaluate -- [SUITE…] [--show]. See docs/evaluation.md.
import { parseArgs } from 'node:util';
import { runSuites } from '../bench/measure.js';
import { evaluateMoments } from './moments.js';
import { evaluateTopics } from './topics.js';

const suites = { moments: evaluateMoments, topics: evaluateTopics };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: 'boolean' } },
});
await runSuites(suites, positionals, values);
