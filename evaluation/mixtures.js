// How well mixtures, on their defaults, agree with the sections of news articles.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataPath, report, scratch, timedCommand } from '../bench/measure.js';

const SEEDS = [1, 2, 3];
const MODELS = {
  'Dirichlet process': [],
  'multinomial, 5 components': ['--components', 5],
  'Gaussian, 5 components': ['--components', 5, '--model', 'gaussian'],
};

export default function evaluateMixtures() {
  const out = join(scratch, 'mixture');
  for (const [name, flags] of Object.entries(MODELS)) {
    const runs = SEEDS.map((seed) => {
      timedCommand([
        'mixture',
        dataPath('topics/bbc.tar.gz'),
        ...flags,
        '--seed',
        seed,
        '--out',
        out,
      ]);
      const { components, adjustedRand } = JSON.parse(
        readFileSync(join(out, 'summary.json'), 'utf8'),
      );
      return `${adjustedRand.toFixed(2)} (${components.length})`;
    });
    report(`BBC, ${name}: ARI (components found) for each of three seeds`, runs.join(', '));
  }
}
