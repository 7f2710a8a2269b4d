// A sample table: generated measurements of the vowels of an invented speaker.
import { Random } from '../../numeric/random';

/** Each vowel with its share of the tokens, its first two formants in Hz, and its length in ms. */
const VOWELS = [
  ['i', 0.18, 300, 2300, 95],
  ['e', 0.12, 430, 2020, 125],
  ['ɛ', 0.14, 600, 1800, 105],
  ['a', 0.22, 790, 1330, 140],
  ['o', 0.12, 500, 900, 125],
  ['u', 0.09, 330, 800, 100],
  ['ə', 0.13, 480, 1430, 60],
] as const;
const TOKENS = 1500;

export function vowelsCsv(): string {
  const random = new Random(1);
  const normal = (): number =>
    Math.sqrt(-2 * Math.log(random.uniform())) * Math.cos(2 * Math.PI * random.uniform());
  const rows = VOWELS.flatMap(([vowel, share, first, second, length]) =>
    Array.from({ length: Math.round(share * TOKENS) }, () => {
      // A hurried vowel is shorter, and nearer the middle of the mouth.
      const haste = normal();
      const figures = [
        first + 0.07 * haste * (500 - first) + 32 * normal(),
        second + 0.07 * haste * (1450 - second) + 80 * normal(),
        length - 11 * haste + 8 * normal(),
      ];
      return [vowel, ...figures.map(Math.round)].join();
    }),
  );
  return `vowel,F1 (Hz),F2 (Hz),length (ms)\n${random.shuffle(rows).join('\n')}\n`;
}
