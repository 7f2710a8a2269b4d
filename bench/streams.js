// Moments of a real stream, and of longer ones made by playing the real ones one after another.
import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { dataPath, medianRun, report, scratch, timedCommand, unpacked } from './measure.js';
import { benchStreamsPage } from './streams-page.js';

const MATCHES = ['chelsea-arsenal', 'swansea-everton', 'mayweather-mcgregor'];
const METHODS = ['surges', 'particles', 'means', 'medians', 'bursts'];

/** Unlike posts drawn at random, these keep their events, so there are moments to find and summarise. */
function writeSeason(count) {
  const matches = MATCHES.map((name) => {
    const text = gunzipSync(readFileSync(dataPath(`posts/${name}.csv.gz`))).toString();
    return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
  });
  const path = join(scratch, `season-${count}.csv`);
  const file = openSync(path, 'w');
  writeSync(file, 'created_at,user,text\r\n');
  for (let round = 0, left = count, kickOff = Date.UTC(2020, 0, 1); left > 0; round++) {
    const posts = matches[round % matches.length].slice(0, left);
    const timeOf = (post) => Date.parse(`${post.created_at}Z`);
    const rows = posts.map((post) => [
      new Date(kickOff + timeOf(post) - timeOf(posts[0])).toISOString(),
      post.user ?? post.screen_name,
      post.text.replace(/(?<=t\.co\/)\w+/g, (link) => link + round),
    ]);
    writeSync(file, `${Papa.unparse(rows)}\r\n`);
    left -= posts.length;
    kickOff += 3 * 3_600_000;
  }
  closeSync(file);
  return path;
}

export default async function benchStreams() {
  const out = join(scratch, 'moments');
  const moments = (path, method) =>
    timedCommand(['moments', path, '--method', method, '--out', out]);
  const described = ({ seconds, megabytes }) =>
    `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
  const match = unpacked('posts/chelsea-arsenal.csv.gz');
  const [tenth, whole] = [100_000, 1_000_000].map(writeSeason);

  for (const method of METHODS) {
    const small = medianRun(3, () => moments(match, method));
    report(`${method}: 19,008 posts, whole command`, described(small), '2 s', small.seconds < 2);
    const [middle, large] = [tenth, whole].map((path) => moments(path, method));
    const growth = large.seconds / middle.seconds;
    const figure = `${described(large)}; ${growth.toFixed(1)} times 100,000`;
    report(
      `${method}: 1,000,000 posts`,
      figure,
      '60 s, linear',
      large.seconds < 60 && growth <= 12,
    );
  }
  await benchStreamsPage();
}
