import { mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dataPath, medianRun, report, scratch, timedNode } from './measure.js';
import { generatedPosts, writePostsCsv, writePostsJsonLines } from './posts.js';

const COUNTS = {
  'posts/chelsea-arsenal.csv.gz': 19_008,
  'posts/swansea-everton.csv.gz': 7342,
  'posts/mayweather-mcgregor.csv.gz': 12_118,
  'posts/airline.csv.gz': 14_640,
  'posts/australia-spain.csv.gz': 23_697,
  'posts/formats/tweets.js': 300,
  'posts/formats/v1.1-full.jsonl': 4,
  'posts/formats/v1.1-trimmed.jsonl': 892,
  'posts/formats/v2-twarc-brexit.jsonl': 100,
  'posts/formats/v2-twarc-noflat.jsonl': 100,
  'posts/formats/v2-twarc-flat.jsonl': 100,
  'posts/formats/outbox.json': 240,
  'topics/bbc.tar.gz': 2225,
  'topics/bbc-tokens.tsv.gz': 2225,
  'topics/ap.txt.gz': 2246,
};
export const SMALL_FILES = 3500;
/** About 600 MB. */
export const JSON_POSTS = 3_000_000;

/** Each run is a process of its own, so that its peak memory is its own. */
export function run(what, path) {
  const result = timedNode([fileURLToPath(new URL('reading-run.js', import.meta.url)), what, path]);
  return { ...result, ...JSON.parse(result.stdout) };
}

const cost = ({ seconds, megabytes }) => `${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB`;
const number = (count) => count.toLocaleString('en');

function measureCsv(count, times) {
  const path = writePostsCsv(join(scratch, 'posts.csv'), count);
  const ours = medianRun(times, () => run('lexiscope', path));
  const papa = medianRun(times, () => run('papaparse', path));
  const name = `${number(count)} posts as CSV`;
  const met = ours.count === count && ours.seconds < 15 && ours.megabytes < 1000;
  report(`${name}, read and tokenised`, cost(ours), 'under 15 s and 1 GB', met);
  const ratio = (seconds) => (seconds / papa.seconds).toFixed(1);
  report(
    `${name}, ratio to papaparse only parsing (${papa.seconds.toFixed(1)} s)`,
    `${ratio(ours.seconds)}; before tokenising, ${ratio(ours.readSeconds)}`,
    'aim for 2',
  );
  rmSync(path);
  return ours;
}

export function writeSmallFiles() {
  const folder = join(scratch, 'small');
  mkdirSync(folder, { recursive: true });
  for (const { id, text } of generatedPosts(SMALL_FILES))
    writeFileSync(join(folder, `${id}.txt`), text);
  return folder;
}

export default function benchReading({ full }) {
  for (const [name, expected] of Object.entries(COUNTS)) {
    const { count } = run('lexiscope', dataPath(name));
    report(`Documents in ${name}`, number(count), number(expected), count === expected);
  }

  const [small, large] = [100_000, 1_000_000].map((count) => measureCsv(count, full ? 3 : 1));
  const growth = ['seconds', 'megabytes'].map((key) => large[key] / small[key]);
  const figure = growth.map((factor) => `× ${factor.toFixed(1)}`).join(', ');
  report('Ten times the posts: time, memory', figure, 'at most × 10', Math.max(...growth) <= 10);

  const loose = run('lexiscope', writeSmallFiles());
  report(
    `${number(SMALL_FILES)} small files`,
    cost(loose),
    'all load',
    loose.count === SMALL_FILES,
  );

  const path = writePostsJsonLines(join(scratch, 'posts.jsonl'), JSON_POSTS);
  const lines = run('lexiscope', path);
  const size = Math.round(statSync(path).size / 1e6);
  report(
    `${size} MB of JSON Lines, ${number(JSON_POSTS)} posts`,
    cost(lines),
    'all load',
    lines.count === JSON_POSTS,
  );
  rmSync(path);
}
