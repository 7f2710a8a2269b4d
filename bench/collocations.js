// The collocations command on the State of the Union addresses.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { report, scratch, timedCommand, unpacked } from './measure.js';

const COMMON = 200;

/**
 * Ten times the text. Plain copies would make every sentence a phrase, so in each further copy a
 * word is followed by any word that follows it somewhere; the rarer words differ between copies.
 */
function tenfold(path) {
  const text = readFileSync(path, 'utf8');
  const tokens = text.replaceAll('\n', ' \n ').split(' ').filter(Boolean);
  const followers = new Map(tokens.map((word) => [word, []]));
  tokens.forEach((word, at) => followers.get(word).push(tokens[(at + 1) % tokens.length]));
  let [word, seed] = [tokens[0], 1];
  const copies = Array.from({ length: 9 }, (_, copy) =>
    tokens
      .map(() => {
        const next = followers.get(word);
        seed = (seed * 48271) % 2147483647;
        word = next[seed % next.length];
        return followers.get(word).length < COMMON ? word + copy : word;
      })
      .join(' '),
  );
  const larger = join(scratch, 'tenfold.txt');
  writeFileSync(larger, [text, ...copies].join('\n'));
  return larger;
}

const figures = ({ seconds, megabytes }) => `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;

export default function collocations() {
  const sotu = unpacked('brown/sotu.txt.gz');
  const out = join(scratch, 'phrases');
  const find = (path, ...flags) => timedCommand(['collocations', path, ...flags, '--out', out]);
  const merges = ({ stderr }) => /[\d,]+ merges/.exec(stderr)[0];

  for (const [name, flags] of [
    ['MDL', ['--method', 'mdl']],
    ['MDL as the original', ['--original']],
  ]) {
    const run = find(sotu, ...flags);
    const isMet = run.seconds < 10 && run.megabytes < 1000;
    report(
      `${name}, 2 million tokens`,
      `${figures(run)}, ${merges(run)}`,
      'under 10 s and 1 GB',
      isMet,
    );
  }
  report('Bigrams and trigrams, 2 million tokens', figures(find(sotu)));

  const larger = tenfold(sotu);
  const run = find(larger, '--method', 'mdl');
  report('MDL, 20 million generated tokens', `${figures(run)}, ${merges(run)}`);
}
