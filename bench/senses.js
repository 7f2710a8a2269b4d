// From a Senseval file to clusters, beside scikit-learn.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { medianRun, report, scratch, timed, timedCommand, unpacked } from './measure.js';

const SKLEARN = fileURLToPath(new URL('senses-sklearn.py', import.meta.url));
const MANY = 40_000;
const described = ({ seconds, megabytes }) =>
  `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;

/** Each copy of a context spells every fifth word in its own way, so that the vocabulary grows. */
function writeMany(line) {
  const contexts = readFileSync(line, 'utf8').match(/(?<=<context>).*?(?=<\/context>)/gs);
  const instances = Array.from({ length: MANY }, (_, at) => {
    const mark = String.fromCharCode(97 + Math.floor(at / contexts.length));
    let turn = at;
    const text = contexts[at % contexts.length].replace(/(?<= )[a-z]{4,}(?= )/g, (word) =>
      turn++ % 5 === 0 ? mark + word : word,
    );
    return `<instance id="${at}">\n<context>${text}</context>\n</instance>\n`;
  });
  const path = join(scratch, 'many.xml');
  writeFileSync(
    path,
    `<corpus>\n<lexelt item="line">\n${instances.join('')}</lexelt>\n</corpus>\n`,
  );
  return path;
}

export default function benchSenses({ python }) {
  const discriminate = (path, ...flags) =>
    timedCommand([
      'discriminate',
      path,
      '--clusters',
      6,
      '--prefix',
      join(scratch, 'senses'),
      ...flags,
    ]);
  const line = unpacked('senses/line.plain.xml.gz');
  const ours = medianRun(5, () => discriminate(line, '--recommended'));
  report('"line", recommended, whole command', described(ours), 'under 3 s', ours.seconds < 3);

  for (const [steps, what] of python
    ? Object.entries({ same: 'the same steps', lsa: 'k-means on LSA alone' })
    : []) {
    const theirs = medianRun(3, () => timed(python, [SKLEARN, line, '6', steps]));
    const ratio = theirs.seconds / ours.seconds;
    const figure = `${ratio.toFixed(1)} times as fast as its ${theirs.seconds.toFixed(2)} s (${JSON.parse(theirs.stdout).seconds.toFixed(2)} s after its imports)`;
    report(
      `Against scikit-learn doing ${what}`,
      figure,
      ...(steps === 'same' ? ['faster', ratio > 1] : []),
    );
  }

  const many = writeMany(line);
  for (const [what, flags] of Object.entries({
    recommended: ['--recommended'],
    'classic defaults': [],
  })) {
    const run = discriminate(many, ...flags);
    report(`40,000 contexts, ${what}`, described(run), 'under 1 GB', run.megabytes < 1000);
  }
}
