/** The example in the README of generalised-brown. */
export const ALICE =
  'Alice likes dogs and Bob likes cats while Alice hates snakes and Bob hates spiders';

export function randomNumbers(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Words w0, w1… of Zipfian frequency from a chain of hidden classes: word i is in class i mod `classes`. */
export function classText({ seed = 1, tokens, types, classes = 5, noise = 0.2 }) {
  const random = randomNumbers(seed);
  const words = [];
  for (let state = 0; words.length < tokens;) {
    state = random() < noise ? Math.floor(random() * classes) : (state + 1) % classes;
    const rank = Math.floor((types / classes + 1) ** random()) - 1;
    words.push(`w${rank * classes + state}`);
  }
  return words;
}

/** Sentences whose word classes a reader knows. */
export function storyText(sentences = 3000) {
  const random = randomNumbers(7);
  const pick = (words) => words.split(' ')[Math.floor(random() * words.split(' ').length)];
  const slots = [
    'Ada Ben Cleo Dev Edda',
    'saw fed drew chased',
    'the a',
    'cat dog owl fox hen',
    'on',
    'monday tuesday friday sunday',
  ];
  return Array.from({ length: sentences }, () => `${slots.map(pick).join(' ')}.`).join('\n');
}
