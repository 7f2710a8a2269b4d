// LDA straight from its definitions, and corpora to try it on.
import { stringTableOf } from '../../src/core/strings';
import { Random } from '../../src/numeric/random';

/** Each text is an array of word numbers. */
export function unitsFrom(texts) {
  const types = Uint32Array.from(texts.flat());
  const wordCount = types.reduce((most, word) => Math.max(most, word + 1), 0);
  const offsets = new Uint32Array(texts.length + 1);
  texts.forEach((text, unit) => (offsets[unit + 1] = offsets[unit] + text.length));
  const words = stringTableOf(Array.from({ length: wordCount }, (_, word) => `w${word}`));
  return { words, types, offsets };
}

const WORDS_A_TOPIC = 20;

/** Topics with no word in common. Each text mixes two of them. */
export function plantedTopics({ topics, units, length }) {
  const random = new Random(7);
  const texts = Array.from({ length: units }, () => {
    const pair = [random.below(topics), random.below(topics)];
    return Array.from(
      { length },
      () => pair[random.below(2)] * WORDS_A_TOPIC + random.below(WORDS_A_TOPIC),
    );
  });
  return { texts, units: unitsFrom(texts), topicOf: (word) => Math.floor(word / WORDS_A_TOPIC) };
}

/** Every assignment with its probability, from the urn model: one token is drawn after another. */
export function exactPosterior({ types, offsets }, { alpha, beta }) {
  const vBeta = (Math.max(...types) + 1) * beta;
  let states = [{ state: [], weight: 1 }];
  types.forEach((word, token) => {
    const start = offsets.findLast((offset) => offset <= token);
    states = states.flatMap(({ state, weight }) =>
      [...alpha].map((prior, topic) => {
        const earlier = [...state.keys()].filter((at) => state[at] === topic);
        const inUnit = earlier.filter((at) => at >= start).length;
        const ofWord = earlier.filter((at) => types[at] === word).length;
        const chance = ((inUnit + prior) * (ofWord + beta)) / (earlier.length + vBeta);
        return { state: [...state, topic], weight: weight * chance };
      }),
    );
  });
  const total = states.reduce((sum, { weight }) => sum + weight, 0);
  return states.map(({ state, weight }) => ({ state, probability: weight / total }));
}

/** ψ(x + n) − ψ(x) is the sum of 1/(x + i) for i below n, so each token adds one term. */
export function plainAlphaStep({ offsets }, models, alpha) {
  const alphaSum = alpha.reduce((sum, value) => sum + value);
  const numerators = alpha.map(() => 1.001);
  let denominator = -1;
  for (const { assignments } of models) {
    for (let unit = 0; unit < offsets.length - 1; unit++) {
      const counts = alpha.map(() => 0);
      assignments.subarray(offsets[unit], offsets[unit + 1]).forEach((topic, before) => {
        numerators[topic] += 1 / (alpha[topic] + counts[topic]++);
        denominator += 1 / (alphaSum + before);
      });
    }
  }
  return alpha.map((value, topic) => (value * numerators[topic]) / denominator);
}
