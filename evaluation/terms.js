// How many of the first terms are in ACTER's gold lists, and how far we agree with the Termolator.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataPath, report, scratch, timedCommand, unpacked } from '../bench/measure.js';

const DOMAINS = {
  corp: { target: 0.3, role: 'on which the defaults were chosen' },
  wind: { target: 0.42, role: 'held out' },
};
const ORIGINAL = ['--ranking', 'original'];
const OUT = join(scratch, 'terms');

const rowsOf = (path) =>
  readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split('\t'));

/** A row of forms for each term. */
function termList(foreground, flags) {
  timedCommand(['terms', '--foreground', foreground, '--out', OUT, ...flags]);
  return rowsOf(`${OUT}.out_term_list`);
}

/** Processes a background once, and returns the flags that use it. */
function saved(name) {
  const path = join(scratch, 'saved.background');
  timedCommand(['terms', '--background', dataPath(name), '--save-background', path]);
  return ['--background', path];
}

function evaluateActer() {
  const bbc = saved('topics/bbc.tar.gz');
  for (const [domain, { target, role }] of Object.entries(DOMAINS)) {
    const gold = new Set(rowsOf(dataPath(`terms/${domain}/gold.tsv`)).map(([form]) => form));
    const formsOf = (flags) => [
      ...new Set(termList(dataPath(`terms/${domain}/texts`), flags).flat()),
    ];
    const share = (forms, first = gold.size) =>
      forms.slice(0, first).filter((form) => gold.has(form)).length / first;
    const figures = (forms) => `${share(forms).toFixed(3)}; ${share(forms, 100).toFixed(2)}`;

    const forms = formsOf(bbc);
    const what = `${domain}, ${role}: gold among the first ${gold.size} forms; the first 100`;
    report(what, figures(forms), `at least ${target}`, share(forms) >= target);
    for (const [name, flags] of Object.entries({
      'against general English': [],
      'without the character filter': [...bbc, '--no-prose-filter'],
      'original ranking': [...bbc, ...ORIGINAL],
      'original ranking without the local signal': [...bbc, ...ORIGINAL, '--no-rerank'],
    }))
      report(`${domain}, ${name}`, figures(formsOf(flags)));
  }
}

function evaluateKnitting() {
  const background = saved('terms/knitting/background-subset.tar.gz');
  const theirs = rowsOf(dataPath('terms/knitting/knitting.scored_output'));
  const byConfidence = theirs.toSorted((a, b) => b[5] - a[5]);
  const lists = [theirs.slice(0, 100), byConfidence.slice(0, 100), theirs].map(
    (rows) => new Set(rows.map(([term]) => term)),
  );
  for (const [name, flags] of Object.entries({
    'combined ranking': [],
    'original ranking': ORIGINAL,
    'original ranking without the local signal': [...ORIGINAL, '--no-rerank'],
  })) {
    const ours = termList(dataPath('terms/knitting/foreground'), [...background, ...flags]);
    const shared = lists.map(
      (list) => ours.slice(0, 100).filter((forms) => forms.some((form) => list.has(form))).length,
    );
    report(
      `knitting, ${name}: of our first 100, in the Termolator's first 100; in those before its web search; in all its ${theirs.length}`,
      shared.join('; '),
    );
  }
}

/** The treebank's words are written with a space between them, so that each has a known end. */
function evaluateChunking() {
  const tagEndingAt = new Map();
  let [text, length] = ['', 0];
  for (const [id, word, , tag] of rowsOf(unpacked('pos/en_ewt-ud-dev.conllu.gz'))) {
    if (!/^\d+$/.test(id)) continue;
    const added = (id === '1' && text ? '\n\n' : text ? ' ' : '') + word;
    text += added;
    tagEndingAt.set((length += [...added].length), tag);
  }
  const path = join(scratch, 'treebank.txt');
  writeFileSync(path, text);
  termList(path, ['--ranking', 'none', '--no-prose-filter']);
  const ends = rowsOf(`${OUT}.occurrences.tsv`).slice(1);
  const nouns = ends.filter(([, , , end]) => /NOUN|PROPN/.test(tagEndingAt.get(Number(end))));
  report(
    `UD English EWT: of ${ends.length} unranked candidates, those that end in a noun`,
    (nouns.length / ends.length).toFixed(3),
  );
}

export default function evaluateTerms() {
  evaluateActer();
  evaluateKnitting();
  evaluateChunking();
}
