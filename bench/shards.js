// Word clusters of 100 million tokens, counted in shards and read whole.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { multiplied } from './brown-texts.js';
import { report, scratch, timedCommand, unpacked } from './measure.js';

const TOKENS = 1e8;
const SHARDS = 8;

const cost = ({ seconds, megabytes }) => `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
const sizeOf = (...paths) =>
  `${(paths.reduce((sum, path) => sum + statSync(path).size, 0) / 1e6).toFixed(0)} MB`;
const brown = (...flags) => timedCommand(['brown', ...flags]);
const at = (...names) => join(scratch, ...names);

function saveCounts(what, text, ...flags) {
  const run = brown('--text', text, '--save-counts', at('counts'), ...flags);
  const [contents] = /[\d,]+ tokens, .* pairs/.exec(run.stderr);
  report(what, `${cost(run)}; ${contents}; a file of ${sizeOf(at('counts'))}`);
}

export default function benchShards() {
  const sotu = unpacked('brown/sotu.txt.gz');
  const copies = Math.ceil(TOKENS / readFileSync(sotu, 'utf8').match(/\S+/g).length);
  const text = multiplied(sotu, copies);
  const folder = ['--shard-dir', at('shards')];

  const shards = Array.from({ length: SHARDS }, (_, shard) =>
    brown('--text', text, '--shard', `${shard + 1}/${SHARDS}`, ...folder),
  );
  const most = (name) => Math.max(...shards.map((run) => run[name]));
  const files = readdirSync(at('shards')).map((name) => at('shards', name));
  report(
    `A shard of ${SHARDS}, of ${sizeOf(text)} of text`,
    `at most ${cost({ seconds: most('seconds'), megabytes: most('megabytes') })}; their files take ${sizeOf(...files)}`,
  );
  saveCounts('Only merging them', text, '--merge', SHARDS, ...folder);
  const merged = brown('--text', text, '--merge', SHARDS, ...folder, '--out', at('merged'));
  report('Merging and clustering, a = 1000', cost(merged));
  report('One run, with the text in memory', cost(brown('--text', text, '--out', at('whole'))));
  const names = readdirSync(at('whole'));
  const same = names.filter((name) =>
    readFileSync(at('whole', name)).equals(readFileSync(at('merged', name))),
  );
  report(
    'Files of the two that are the same, byte for byte',
    `${same.length} of ${names.length}`,
    'all',
    same.length === 4,
  );

  saveCounts(
    'The same length with a fixed vocabulary, counted in one process',
    multiplied(sotu, copies, Infinity),
  );
  report(
    'Clustering those counts, a = 1000',
    cost(brown('--counts', at('counts'), '--out', at('fixed'))),
  );
}
