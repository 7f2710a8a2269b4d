// Scoring a simulated study of 600 words by 200 participants.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { emptyStudy, simulateResponses } from '../dist/node/index.js';
import { wordOf } from '../tests/support/made-study.js';
import { median, medianRun, report, scratch, timedCommand } from './measure.js';
import { waitQuietly, withWorkbench } from './page.js';

const [WORDS, PARTICIPANTS] = [600, 200];
const TARGET = 'under 1 s';
/** Of the published norms' words, five in six have two meanings and most others three. */
const meaningsOf = (word) => (word % 6 === 0 ? 3 : 2);

function writeResponses(folder) {
  const words = Array.from({ length: WORDS }, (_, at) => {
    const glosses = Array.from(
      { length: meaningsOf(at) },
      (_, meaning) => `the first definition of meaning ${meaning + 1} of word ${at}`,
    );
    return wordOf(`word${at}`, ...glosses);
  });
  mkdirSync(folder);
  const simulation = { participants: PARTICIPANTS, careless: 10 };
  const responses = simulateResponses({ ...emptyStudy(), words }, simulation);
  const paths = responses.map(({ participant }) => join(folder, `${participant}.json`));
  responses.forEach((each, at) => writeFileSync(paths[at], JSON.stringify(each)));
  return { responses, paths };
}

function writeTable(path, responses) {
  const rows = responses.flatMap(({ participant, answers }) =>
    answers.flatMap(({ word, unknown, slots }) =>
      (unknown ? [{ meaning: 'unknown', percent: '' }] : slots).map(
        ({ meaning, percent }) => `${participant},${word},${meaning},${percent}\n`,
      ),
    ),
  );
  writeFileSync(path, `participant,word,meaning,percent\n${rows.join('')}`);
  return rows.length;
}

async function secondsUntil(page, selector, act) {
  const began = performance.now();
  await act();
  await waitQuietly(page, selector);
  return (performance.now() - began) / 1000;
}

const inPage = (paths) =>
  withWorkbench(async (page) => {
    const input = page.locator('input[type=file]:not([webkitdirectory])').first();
    const scored = await secondsUntil(page, '.norms-table', () => input.setInputFiles(paths));
    await page.getByRole('tab', { name: 'Participants' }).click();
    const threshold = page.getByRole('checkbox', { name: /agreement below/ });
    await threshold.waitFor();
    const screened = await secondsUntil(page, '.screening .excluded', () =>
      threshold.dispatchEvent('click'),
    );
    return { scored, screened };
  });

export default async function norms() {
  const [folder, table, out] = ['responses', 'ratings.csv', 'norms'].map((name) =>
    join(scratch, name),
  );
  const { responses, paths } = writeResponses(folder);
  const rows = writeTable(table, responses).toLocaleString('en');
  const tell = (what, seconds) => report(what, `${seconds.toFixed(2)} s`, TARGET, seconds < 1);

  const written = Object.entries({
    [`${PARTICIPANTS} response files`]: folder,
    [`a table of ${rows} rows`]: table,
  }).map(([what, path]) => {
    const { seconds } = medianRun(5, () => timedCommand(['norms', 'score', path, '--out', out]));
    tell(`The whole command, on ${what}`, seconds);
    return readFileSync(join(out, 'norms.csv'), 'utf8');
  });
  if (written[0] !== written[1]) throw new Error('The two forms gave different norms.');

  const runs = [];
  for (let run = 0; run < 3; run++) runs.push(await inPage(paths));
  tell('Page: from choosing the files to the table', median(runs.map(({ scored }) => scored)));
  tell('Page: scoring again after a threshold', median(runs.map(({ screened }) => screened)));
}
