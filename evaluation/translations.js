// How often the first candidate is right: against a dictionary, and against held-out translations.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { greatest, mean, rollup } from 'd3-array';
import { dataPath, report, scratch, timedCommand } from '../bench/measure.js';
import { createLexiscope, glossSentence, translations } from '../dist/node/index.js';

const TARGET = 0.78;
const LEAST_SENTENCES = 10;
/** A word is ambiguous if its second candidate has this share. */
const RIVAL_SHARE = 0.15;
const SHOWN = 12;

const pathOf = (name) => dataPath(`parallel/${name}.gz`);
const linesOf = (name) =>
  String(gunzipSync(readFileSync(pathOf(name))))
    .trimEnd()
    .split('\n');
const wordsOf = (line) => new Set(line.toLowerCase().match(/[\p{L}\p{N}]+/gu));
const shareOf = (items, test) => mean(items, (item) => Number(test(item)));

function sentencesByWord(sentences) {
  const found = new Map();
  sentences.forEach((words, at) => {
    for (const word of words) (found.get(word) ?? found.set(word, []).get(word)).push(at);
  });
  return found;
}

function byCommand(words, flags) {
  const list = join(scratch, 'words.txt');
  writeFileSync(list, words.join('\n'));
  const files = ['--source', pathOf('train.de'), '--target', pathOf('train.en'), '--words', list];
  const lines = timedCommand(['translate', ...files, ...flags])
    .stdout.trimEnd()
    .split('\n');
  return new Map(lines.map((line) => line.split('\t')).map(([word, ...rest]) => [word, rest]));
}

function evaluateWords(german, english) {
  const entries = linesOf('dictionary.txt').map((line) => line.toLowerCase().split(' @ '));
  const dictionary = rollup(
    entries,
    (rows) => new Set(rows.map(([word]) => word)),
    ([, word]) => word,
  );
  const targets = english.map(wordsOf);
  const [sourcePlaces, targetPlaces] = [german.map(wordsOf), targets].map(sentencesByWord);
  const words = [...sourcePlaces.keys()].filter(
    (word) => sourcePlaces.get(word).length >= LEAST_SENTENCES && dictionary.has(word),
  );
  const accuracy = (answers, among = words, first = 1) =>
    shareOf(among, (word) =>
      answers
        .get(word)
        .slice(0, first)
        .some((other) => dictionary.get(word).has(other)),
    );
  function byDice(word) {
    const places = sourcePlaces.get(word);
    const shared = rollup(
      places.flatMap((at) => [...targets[at]]),
      ({ length }) => length,
      String,
    );
    return greatest(
      shared,
      ([other, count]) => count / (places.length + targetPlaces.get(other).length),
    );
  }

  const ours = byCommand(words, []);
  const half = (remainder) => words.filter(({ length }) => length % 2 === remainder);
  const title = `First candidate in the dictionary, ${words.length} German words`;
  report(title, accuracy(ours).toFixed(3), `at least ${TARGET}`, accuracy(ours) >= TARGET);
  report(
    'Words of odd length, on which the defaults were chosen',
    accuracy(ours, half(1)).toFixed(3),
  );
  report('Words of even length, held out', accuracy(ours, half(0)).toFixed(3));
  report('One of the first three', accuracy(ours, words, 3).toFixed(3));
  report('Dice', accuracy(new Map(words.map((word) => [word, byDice(word)]))).toFixed(3));
  report(
    'The scoring of europarl-dissect',
    accuracy(byCommand(words, ['--scoring', 'original'])).toFixed(3),
  );
}

/** The first candidates for each ambiguous content word of the held-out sentences. */
async function choicesIn(heldOut, { result, original }, isReversed) {
  const candidatesOf = async (space, sentence) =>
    glossSentence({ result: space, isReversed, sentence });
  const alone = new Map();
  const choices = [];
  for (const pair of heldOut) {
    const [sentence, reference] = isReversed ? pair.toReversed() : pair;
    const used = new Set(reference.toLowerCase().match(/[\p{L}\p{N}'-]+/gu));
    const theirs = original && (await candidatesOf(original, sentence));
    for (const [place, { key, frequency, isFunctionWord, candidates }] of (
      await candidatesOf(result, sentence)
    ).entries()) {
      if (isFunctionWord || frequency < LEAST_SENTENCES) continue;
      // Beside an unknown word there is no clue, and the commonest link wins.
      if (!alone.has(key)) alone.set(key, (await candidatesOf(result, `${key} 0x0`))[0].candidates);
      const [usual, rival] = alone.get(key);
      if (!(rival?.score >= RIVAL_SHARE)) continue;
      const picks = {
        usual: usual.text,
        chosen: candidates[0].text,
        original: theirs?.[place].candidates[0]?.text,
      };
      choices.push({ key, sentence, used, ...picks });
    }
  }
  return choices;
}

function reportChoices(title, choices, show) {
  const isRight = (name) => (choice) => choice.used.has(choice[name]);
  const [usual, chosen] = ['usual', 'chosen'].map((name) => shareOf(choices, isRight(name)));
  const figure = `${usual.toFixed(3)}; ${chosen.toFixed(3)}`;
  report(
    `${title}, ${choices.length} held-out uses of ambiguous words: commonest link; in context`,
    figure,
    'higher in context',
    chosen > usual,
  );
  const changed = choices.filter(
    (choice) => isRight('usual')(choice) !== isRight('chosen')(choice),
  );
  const mended = changed.filter(isRight('chosen'));
  report(
    `${title}: choices that context mends; spoils`,
    `${mended.length}; ${changed.length - mended.length}`,
  );
  if (!show) return;
  const kinds = rollup(
    mended,
    (all) => all,
    ({ key, usual: from, chosen: to }) => `${key}: ${from} → ${to}`,
  );
  for (const [change, all] of [...kinds].sort((a, b) => b[1].length - a[1].length).slice(0, SHOWN))
    report(`${change}, ${all.length} times`, all[0].sentence);
}

async function evaluateContext(german, english, show) {
  // The weights of context were chosen on the pairs whose number ends in 0.
  const isHeldOut = (_, at) => at % 10 === 5;
  const kept = (lines) => lines.filter((_, at) => !isHeldOut(_, at)).join('\n');
  const heldOut = german.map((line, at) => [line, english[at]]).filter(isHeldOut);
  const lexiscope = createLexiscope();
  const corpus = await lexiscope.read([
    { name: 'kept.de', data: kept(german) },
    { name: 'kept.en', data: kept(english) },
  ]);
  const result = await lexiscope.run(translations, corpus);
  const original = await lexiscope.run(translations, corpus, { scoring: 'original' });
  lexiscope.close();
  reportChoices('German to English', await choicesIn(heldOut, { result }, false), show);
  reportChoices('English to German', await choicesIn(heldOut, { result }, true), show);
  const few = await choicesIn(heldOut.slice(0, 200), { result, original }, false);
  const figures = ['chosen', 'original'].map((name) =>
    shareOf(few, (choice) => choice.used.has(choice[name])).toFixed(3),
  );
  report(
    'German to English, the first 200 of those pairs: in context; europarl-dissect’s scoring',
    figures.join('; '),
  );
}

export default async function evaluateTranslations({ show }) {
  const [german, english] = ['train.de', 'train.en'].map(linesOf);
  evaluateWords(german, english);
  await evaluateContext(german, english, show);
}
