// Large files of posts, drawn from the real ones.
import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { dataPath } from './measure.js';

const FILES = ['chelsea-arsenal', 'swansea-everton', 'mayweather-mcgregor', 'airline'];
/** The files name no language, so this column is only something to filter by. */
const LANGUAGES = ['en', 'en', 'en', 'en', 'en', 'es', 'es', 'pt', 'fr', 'tr'];
const START = Date.UTC(2020, 0, 1);
const SPAN_SECONDS = 30 * 86_400;
const FIRST_ID = 1_212_000_000_000_000_000n;
const BATCH = 5000;

let real;

function realPosts() {
  return (real ??= FILES.flatMap((name) => {
    const text = gunzipSync(readFileSync(dataPath(`posts/${name}.csv.gz`))).toString();
    return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
  }));
}

/** The same posts on every run, in order of time over thirty days. */
export function* generatedPosts(count) {
  const posts = realPosts();
  let state = 1;
  let links = 0;
  const draw = (items) => items[(state = (state * 48_271) % 2_147_483_647) % items.length];
  for (let index = 0; index < count; index++) {
    const { user, screen_name, name } = draw(posts);
    const seconds = Math.floor((index / count) * SPAN_SECONDS);
    yield {
      id: String(FIRST_ID + BigInt(index)),
      created_at: new Date(START + 1000 * seconds).toISOString().replace('.000', ''),
      user: user ?? screen_name ?? name,
      lang: draw(LANGUAGES),
      // Each link is made distinct, or a million posts would have the vocabulary of fifty thousand.
      text: draw(posts).text.replace(/(?<=t\.co\/)\w+/g, () =>
        (links++).toString(36).padStart(10, 'x'),
      ),
    };
  }
}

function writePosts(path, count, heading, lineOf) {
  const file = openSync(path, 'w');
  const lines = [heading];
  for (const post of generatedPosts(count)) {
    if (lines.push(lineOf(post)) >= BATCH) writeSync(file, lines.splice(0).join(''));
  }
  writeSync(file, lines.join(''));
  closeSync(file);
  return path;
}

export function writePostsCsv(path, count) {
  const cell = (text) => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const lineOf = (post) => `${Object.values(post).map(cell).join(',')}\n`;
  return writePosts(path, count, 'id,created_at,user,lang,text\n', lineOf);
}

export function writePostsJsonLines(path, count) {
  return writePosts(path, count, '', (post) => `${JSON.stringify(post)}\n`);
}
