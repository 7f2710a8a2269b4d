// Whether the items that are nearest by their codes, and on the map, are of the same class.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { dataPath, report, scratch, timedCommand, unpacked } from '../bench/measure.js';

const NEAREST = 10;
const SEEDS = [1, 2, 3];

const linesOf = (path, encoding = 'utf8') => readFileSync(path, encoding).trimEnd().split('\n');
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Items that tie for the last places count by their average, so the order of the input cannot help. */
function shareInClass(classes, distanceBetween) {
  const distances = new Float64Array(classes.length);
  const shares = classes.map((own, item) => {
    const least = new Array(NEAREST).fill(Infinity);
    for (let other = 0; other < classes.length; other++) {
      const distance = (distances[other] =
        other === item ? Infinity : distanceBetween(item, other));
      if (distance >= least[0]) continue;
      least[0] = distance;
      least.sort((a, b) => (a < b ? 1 : -1));
    }
    let [nearer, nearerHits, tied, tiedHits] = [0, 0, 0, 0];
    distances.forEach((distance, other) => {
      const hit = Number(classes[other] === own);
      if (distance < least[0]) [nearer, nearerHits] = [nearer + 1, nearerHits + hit];
      else if (distance === least[0]) [tied, tiedHits] = [tied + 1, tiedHits + hit];
    });
    return (nearerHits + ((NEAREST - nearer) * tiedHits) / tied) / NEAREST;
  });
  return mean(shares);
}

function onesIn(word) {
  let count = 0;
  for (let rest = word; rest !== 0; rest &= rest - 1) count++;
  return count;
}

let runs = 0;

/** `classOf` is given an item's label and its place in the input. */
function measure(input, flags, classOf) {
  const out = join(scratch, `map-${++runs}`);
  timedCommand(['map', input, '--bits', 32, '--out', out, ...flags]);
  const items = linesOf(join(out, 'map.txt'))
    .slice(1)
    .map((line) => line.split('\t'));
  const classes = items.map(([, label], item) => classOf(label, item));
  const [x, y] = [2, 3].map((column) => Float64Array.from(items, (cells) => Number(cells[column])));
  const codes = Int32Array.from(linesOf(join(out, 'codes.txt')), (code) => parseInt(code, 2));
  return {
    codes: shareInClass(classes, (one, other) => onesIn(codes[one] ^ codes[other])),
    map: shareInClass(classes, (one, other) => (x[one] - x[other]) ** 2 + (y[one] - y[other]) ** 2),
  };
}

function evaluateNews() {
  const news = (...flags) =>
    measure(dataPath('topics/bbc.tar.gz'), flags, (label) => label.split('/').at(-2));
  const quick = SEEDS.map((seed) => news('--seed', seed));
  for (const [what, target] of Object.entries({ codes: 0.91, map: 0.945 })) {
    const shares = quick.map((run) => run[what]);
    report(
      `BBC, ${what}: share of the ${NEAREST} nearest in the same class, seeds ${SEEDS.join(', ')}`,
      shares.map((share) => share.toFixed(3)).join(', '),
      `at least ${target}`,
      shares.every((share) => share >= target),
    );
  }
  const { codes, map } = news('--method', 'autoencoder');
  report('BBC, autoencoder: codes; map', `${codes.toFixed(3)}; ${map.toFixed(3)}`);
}

/** The command is given the texts alone. */
function evaluateShortTexts(name, records, flags) {
  const path = join(scratch, 'texts.csv');
  writeFileSync(path, Papa.unparse(records.map(([, text], id) => ({ id, text }))));
  const classes = records.map(([own]) => own);
  const { codes, map } = measure(path, flags, (_, item) => classes[item]);
  const chance = shareInClass(classes, () => 0);
  report(
    `${name}: codes; map; chance`,
    [codes, map, chance].map((share) => share.toFixed(3)).join('; '),
  );
}

export default function evaluateMap() {
  evaluateNews();
  const questions = linesOf(dataPath('utterances/train.txt'), 'latin1').map((line) =>
    /^(\w+):\S+ (.*)/.exec(line).slice(1),
  );
  // The words that tell a question's class are stop words.
  evaluateShortTexts('TREC, 6 classes', questions, ['--stopwords', 'none']);
  const posts = Papa.parse(readFileSync(unpacked('posts/airline.csv.gz'), 'utf8'), {
    header: true,
  });
  const complaints = posts.data
    .filter(({ negativereason }) => negativereason)
    .map(({ negativereason, text }) => [negativereason, text]);
  evaluateShortTexts('Airline complaints, 10 reasons', complaints, []);
}
