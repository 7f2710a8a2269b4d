// Streams of made-up posts with planted events.
import { Random } from '../../src/numeric/random';

export const NOON = Date.UTC(2024, 0, 1, 12);

const SYLLABLES = [...'bdfglmnprst'].flatMap((letter) =>
  [...'aeiou'].map((vowel) => letter + vowel),
);
const FILLER = SYLLABLES.flatMap((first) =>
  SYLLABLES.slice(0, 6).map((second) => `${first}${second}x`),
);

/** Posts are `{second, text, user}`. */
export function postMaker(seed) {
  const random = new Random(seed);
  const filler = (count) =>
    Array.from({ length: count }, () => FILLER[Math.floor(random.uniform() ** 2 * FILLER.length)]);
  const posts = (count, from, seconds, text) =>
    Array.from({ length: count }, (_, index) => ({
      second: from + random.below(seconds),
      text: text(index),
      user: `user${random.below(5000)}`,
    }));
  const about = (words) =>
    random.shuffle([...random.shuffle(words.split(' ')).slice(0, 3), ...filler(4)]).join(' ');
  return {
    random,
    posts,
    about,
    chatter: (count, from, seconds) =>
      posts(count, from, seconds, () => filler(5 + random.below(6)).join(' ')),
    event: (count, from, seconds, words) => posts(count, from, seconds, () => about(words)),
  };
}

export function postsCsv(posts) {
  const time = (second) =>
    second === undefined ? '' : new Date(NOON + 1000 * second).toISOString();
  const lines = posts.map(
    ({ second, user = 'someone', text }) =>
      `${time(second)},${user},"${text.replaceAll('"', '""')}"\n`,
  );
  return `created_at,user,text\n${lines.join('')}`;
}
