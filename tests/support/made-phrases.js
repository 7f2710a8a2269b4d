import { Random } from '../../src/numeric/random';

/** Generated lines in which two phrases stand among words that come at random. */
export function textWithPhrases() {
  const random = new Random(1);
  const some = () => Array.from({ length: 4 }, () => `w${random.below(60)}`).join(' ');
  const phrases = ['New York', 'New York', 'Bank of England'];
  const lines = Array.from({ length: 90 }, (_, at) => `${some()} ${phrases[at % 3]} ${some()}`);
  return [...lines, 'It is new. York is not.'].join('\n');
}
