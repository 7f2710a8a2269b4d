// npm run evaluate -- [SUITE…] [--mallet PATH] [--show]. See docs/evaluation.md.
import { parseArgs } from 'node:util';
import { runSuites } from '../bench/measure.js';
import { evaluateCoherence } from './coherence.js';
import { evaluateMoments } from './moments.js';

const suites = {
  coherence: evaluateCoherence,
  moments: evaluateMoments,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { mallet: { type: 'string' }, show: { type: 'boolean' } },
});
await runSuites(suites, positionals, values);
