// Whether the groups of a word's uses are the senses that people gave them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataPath, report, scratch, timedCommand, unpacked } from '../bench/measure.js';
import { loadSources } from '../bench/sources.js';

const SEEDS = [1, 2, 3, 4, 5];
const ANSWER = /<answer [^>]*senseid="([^"]*)"[^>]*>/g;
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function evaluateWord(word, path, { contingencyOf, matchedScores, pairScores }) {
  const text = readFileSync(path, 'utf8');
  const answers = text
    .split('<instance ')
    .slice(1)
    .map((instance) => [...instance.matchAll(ANSWER)][0][1]);
  const senses = [...new Set(answers)];
  const classes = answers.map((answer) => senses.indexOf(answer));
  // The command is given no answers at all.
  const [unanswered, prefix] = ['unanswered.xml', word].map((name) => join(scratch, name));
  writeFileSync(unanswered, text.replace(ANSWER, ''));

  for (const [what, flags] of [
    [`recommended, ${senses.length} clusters`, ['--recommended', '--clusters', senses.length]],
    ['recommended, choosing how many', ['--recommended']],
    [`classic defaults, ${senses.length} clusters`, ['--clusters', senses.length]],
  ]) {
    const tables = SEEDS.map((seed) => {
      timedCommand(['discriminate', unanswered, '--prefix', prefix, '--seed', seed, ...flags]);
      const solution = readFileSync(`${prefix}.cluster_solution`, 'utf8');
      return contingencyOf(solution.trim().split('\n').map(Number), classes);
    });
    const indices = tables.map((table) => pairScores(table).adjustedRand);
    const [least, most] = [Math.min, Math.max].map((end) => end(...indices).toFixed(2));
    const accuracy = mean(tables.map((table) => matchedScores(table).recall)).toFixed(2);
    const clusters = mean(tables.map(({ cells }) => cells.length)).toFixed(1);
    const hasTarget = word === 'line' && flags.length === 3;
    report(
      `"${word}", ${what}`,
      `ARI ${mean(indices).toFixed(2)} (${least} to ${most}); accuracy ${accuracy}; ${clusters} clusters`,
      ...(hasTarget ? ['ARI at least 0.30', mean(indices) >= 0.3] : []),
    );
  }
}

export default async function evaluateSenses() {
  const scoring = await loadSources(['src/methods/clustering/agreement.ts']);
  await scoring.close();
  evaluateWord('line', unpacked('senses/line.plain.xml.gz'), scoring);
  evaluateWord('hard', unpacked('senses/hard.plain.xml.gz'), scoring);
  evaluateWord('begin', dataPath('senses/begin.v-test.xml'), scoring);
}
