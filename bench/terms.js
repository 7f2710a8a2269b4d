// From prose to the Termolator's files, at one and ten million words.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLexiscope, documentsOf } from '../dist/node/index.js';
import { dataPath, report, scratch, timedCommand } from './measure.js';

const FOLDERS = ['knitting/foreground', 'corp/texts', 'wind/texts'];
const described = ({ seconds, megabytes }) =>
  `${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB`;

/** The BBC's articles and the three term corpora: a little over a million words, none repeated. */
async function prose() {
  const lexiscope = createLexiscope();
  const news = await lexiscope.read(dataPath('topics/bbc.tar.gz'));
  await lexiscope.close();
  const others = FOLDERS.flatMap((name) => {
    const folder = dataPath(`terms/${name}`);
    return readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
  });
  return [...Array.from(documentsOf(news), ({ text }) => text), ...others];
}

/** Each later copy spells every fifth long word in its own way, so that the candidates grow. */
function written(texts, copies) {
  const lines = Array.from({ length: copies }, (_, copy) => {
    let turn = copy;
    const respelt = (word) => (copy > 0 && turn++ % 5 === 0 ? 'abcdefghij'[copy] + word : word);
    return texts.map((text) => JSON.stringify({ text: text.replace(/\b[a-z]{6,}/g, respelt) }));
  });
  const path = join(scratch, `prose-${copies}.jsonl`);
  writeFileSync(path, lines.flat().join('\n'));
  return path;
}

function extract(path, ...flags) {
  const run = timedCommand([
    'terms',
    '--foreground',
    path,
    '--out',
    join(scratch, 'out'),
    ...flags,
  ]);
  return { ...run, words: /([\d,]+) words/.exec(run.stderr)[1] };
}

export default async function benchTerms() {
  const texts = await prose();
  const million = written(texts, 1);
  const background = ['--background', dataPath('terms/knitting/background-subset.tar.gz')];
  for (const [what, flags] of Object.entries({
    'against general English': [],
    'on one thread': ['--threads', 1],
    'against 780,000 words that are read too': background,
  })) {
    const run = extract(million, ...flags);
    const isMet = run.seconds < 20 && run.megabytes < 1000;
    report(`${run.words} words, ${what}`, described(run), 'under 20 s and 1 GB', isMet);
  }
  const large = extract(written(texts, 10));
  report(`${large.words} words, against general English`, described(large));
}
