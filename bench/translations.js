// Building the bilingual space, and looking up sentences in it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLexiscope, glossSentence, translations } from '../dist/node/index.js';
import { median, medianRun, report, scratch, timedCommand, unpacked } from './measure.js';

const TARGET = { seconds: 5, megabytes: 1000, lookup: 50 };
const SENTENCES = 100;

/** In each copy, a third of the long words are respelled, so that the vocabulary grows too. */
function tenTimes(path) {
  const text = readFileSync(path, 'utf8');
  const copies = Array.from({ length: 10 }, (_, copy) =>
    text.replace(/\p{L}{6,}/gu, (word) =>
      (word.length + copy) % 3 === 0 ? word + 'abcdefghij'[copy] : word,
    ),
  );
  const larger = join(scratch, `ten.${path.slice(-2)}`);
  writeFileSync(larger, copies.join(''));
  return larger;
}

function reportSpace(what, [source, target], times, flags, hasTarget) {
  const words = [
    'translate',
    '--source',
    source,
    '--target',
    target,
    '--sentence',
    'Hund',
    ...flags,
  ];
  const { seconds, megabytes } = medianRun(times, () => timedCommand(words));
  const isMet = seconds < TARGET.seconds && megabytes < TARGET.megabytes;
  const goal = hasTarget ? [`under ${TARGET.seconds} s and 1 GB`, isMet] : [];
  report(what, `${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB`, ...goal);
}

async function reportLookups(what, files, options, hasTarget) {
  const lexiscope = createLexiscope();
  const result = await lexiscope.run(translations, await lexiscope.read(files), options);
  lexiscope.close();
  const times = [];
  for (const sentence of readFileSync(files[0], 'utf8').split('\n', SENTENCES)) {
    const began = performance.now();
    await glossSentence({ result, sentence, top: 5 });
    times.push(performance.now() - began);
  }
  const slowest = Math.max(...times);
  const target = hasTarget ? [`under ${TARGET.lookup} ms`, slowest < TARGET.lookup] : [];
  report(
    `${what}: median; slowest of ${SENTENCES}`,
    `${median(times).toFixed(1)} ms; ${slowest.toFixed(0)} ms`,
    ...target,
  );
}

export default async function benchTranslations() {
  const files = ['parallel/train.de.gz', 'parallel/train.en.gz'].map(unpacked);
  reportSpace('`translate`, 29,000 pairs, both directions', files, 3, [], true);
  reportSpace('The same, with English lemmas', files, 1, ['--word-forms', 'lemmas'], true);
  reportSpace('The same, with the original scoring', files, 1, ['--scoring', 'original'], true);
  await reportLookups('Looking up a whole sentence', files, {}, true);
  await reportLookups('The same, with the original scoring', files, { scoring: 'original' });
  const larger = files.map(tenTimes);
  reportSpace('`translate`, 290,000 pairs', larger, 1, []);
  await reportLookups('Looking up a whole sentence in those', larger, {});
}
