// Whether the moments of real streams are the ones that a reader would want.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { dataPath, report } from '../bench/measure.js';
import { createLexiscope, documentsOf, moments, rankedMoments } from '../dist/node/index.js';

const STREAMS = [
  'chelsea-arsenal',
  'swansea-everton',
  'australia-spain',
  'mayweather-mcgregor',
  'airline',
];
const TOP = 10;
const MINUTE = 60_000;

/** The rank of the moment that finds each event: it peaks within three minutes, and names it. */
function ranksOf(events, top) {
  return events.map(({ time, words }) => {
    const names = ({ words: own, summary }) =>
      words
        .split(' ')
        .some((word) => [...own, summary.text].join(' ').toLowerCase().includes(word));
    return top.find(
      (moment) => Math.abs(moment.peak - Date.parse(time)) <= 3 * MINUTE && names(moment),
    )?.rank;
  });
}

/** The share of the moments that peak in a minute flagged as having an event, and of all minutes. */
function flaggedShares(corpus, top) {
  const flags = new Map();
  for (const { time, label, fields } of documentsOf(corpus))
    flags.set(Math.floor(Date.parse(time) / MINUTE), (fields.EventType ?? label) === '1');
  const share = (values) => values.filter(Boolean).length / values.length;
  return [
    share(top.map(({ peak }) => flags.get(Math.floor(peak / MINUTE)))),
    share([...flags.values()]),
  ];
}

function listing(name, top) {
  const lines = top.map(({ rank, peak, words, summary }) =>
    [rank, new Date(peak).toISOString(), words.join(', '), summary.text.replace(/\s+/g, ' ')].join(
      '  ',
    ),
  );
  return [`\n${name}`, ...lines].join('\n');
}

export default async function evaluateMoments({ show }) {
  const lexiscope = createLexiscope();
  const read = (name) => lexiscope.read(dataPath(`posts/${name}.csv.gz`));
  const topOf = async (corpus, options) =>
    rankedMoments(await lexiscope.run(moments, corpus, options)).slice(0, TOP);

  const match = await read('chelsea-arsenal');
  const table = readFileSync(dataPath('posts/chelsea-arsenal-events.csv'), 'utf8');
  const events = Papa.parse(table, { header: true, skipEmptyLines: true }).data;
  for (const method of Object.keys(moments.options.method.choices)) {
    const ranks = ranksOf(events, await topOf(match, { method }));
    const figure = `${ranks.filter(Boolean).length} of ${events.length}, at ranks ${ranks.map((rank) => rank ?? '–').join(', ')}`;
    const target = method === moments.options.method.default ? ['all', ranks.every(Boolean)] : [];
    report(`chelsea-arsenal, ${method}: events in the top ${TOP}`, figure, ...target);
  }

  const flagged = await read('australia-spain');
  const [ours, chance] = flaggedShares(flagged, await topOf(flagged)).map((share) =>
    share.toFixed(2),
  );
  report(`australia-spain: top ${TOP} in a flagged minute`, `${ours} (all minutes: ${chance})`);

  if (show) for (const name of STREAMS) console.log(listing(name, await topOf(await read(name))));
  lexiscope.close();
}
