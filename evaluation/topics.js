// How well each kind of topic model agrees with people: on word similarity, and on news sections.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataPath, report, scratch, timedCommand } from '../bench/measure.js';

const figure = ({ mean }) => mean.toFixed(3);

export default function evaluateTopics() {
  const out = join(scratch, 'sweep');
  timedCommand([
    ...['sweep', dataPath('topics/bbc-tokens.tsv.gz'), '--out', out],
    ...['--topics', '20,100', '--models', 'lda,plsa,nmf,svd', '--seeds', 3, '--classify'],
    ...['--ratings', dataPath('wordsim/EN-WS-353-ALL.txt')],
  ]);
  const { points, notes } = JSON.parse(readFileSync(join(out, 'sweep.json'), 'utf8'));
  for (const { model, topics, spearman, accuracy } of points) {
    report(
      `BBC, ${model.toUpperCase()}, ${topics} topics: Spearman on WordSim-353; accuracy`,
      `${figure(spearman)}; ${figure(accuracy)}`,
    );
  }
  console.log(`\n${notes.join(' ')}`);
}
