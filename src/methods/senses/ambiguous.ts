// Words that are worth a look: those whose companions fall into two camps that have little in common.
import { allStrings } from '../../core/strings';
import type { Tokens } from '../../corpus/table';
import { dot } from '../../numeric/correlation';
import { logLikelihood } from '../../numeric/keyness';
import { byFallingCount, topIndices } from '../../numeric/ranking';

const WORDS = 1200;
const CANDIDATES = 400;
const COMPANIONS = 16;
const REACH = 6;
/** Of a longer text, documents are read at intervals. */
const MOST_TOKENS = 3e6;

/** For each of the words, how often each other is near it. */
function meetingsOf({ types, offsets, counts }: Tokens, words: Int32Array): Float32Array[] {
  const ranks = new Int32Array(counts.length).fill(-1);
  words.forEach((type, rank) => (ranks[type] = rank));
  const meetings = Array.from(words, () => new Float32Array(words.length));
  const stride = Math.ceil(types.length / MOST_TOKENS);
  for (let row = 0; row < offsets.length - 1; row += stride) {
    const end = Math.min(offsets[row + 1], offsets[row] + MOST_TOKENS);
    for (let token = offsets[row]; token < end; token++) {
      const one = ranks[types[token]];
      for (let next = token + 1; one >= 0 && next <= token + REACH && next < end; next++) {
        const other = ranks[types[next]];
        if (other < 0 || other === one) continue;
        meetings[one][other]++;
        meetings[other][one]++;
      }
    }
  }
  return meetings;
}

/** How much more alike the looser camp is within itself than the camps are, at the best split. */
function divisionOf(likeness: number[][]): number {
  const all = [...likeness.keys()];
  const mean = (ones: number[], others: number[]): number => {
    const pairs = ones.flatMap((a) => others.filter((b) => a !== b).map((b) => likeness[a][b]));
    return pairs.reduce((sum, value) => sum + value, 0) / pairs.length;
  };
  let best = 0;
  for (const seed of all) {
    const order = all.toSorted((a, b) => likeness[seed][b] - likeness[seed][a]);
    for (let size = 4; size <= all.length / 2; size += 2) {
      const [near, far] = [order.slice(0, size), order.slice(size)];
      best = Math.max(best, Math.min(mean(near, near), mean(far, far)) - mean(near, far));
    }
  }
  return best;
}

/** Frequent content words, the likeliest to have several senses first. */
export function ambiguousWords(
  tokens: Tokens,
  count: number,
  isStopWord?: (word: string) => boolean,
): string[] {
  const spellings = allStrings(tokens.vocabulary);
  const words = byFallingCount(tokens.counts, (type) => {
    const word = spellings[type];
    return tokens.counts[type] > 2 && /^\p{L}[\p{L}\p{M}]+$/u.test(word) && !isStopWord?.(word);
  }).subarray(0, WORDS);
  const meetings = meetingsOf(tokens, words);
  const totals = meetings.map((row) => row.reduce((sum, value) => sum + value, 0));
  const whole = totals.reduce((sum, value) => sum + value, 0);
  const keyness = meetings.map((row, word) =>
    row.map((inside, other) => {
      if (inside < 2) return 0;
      const [outside, insideTotal] = [totals[other] - inside, totals[word]];
      const score = logLikelihood({
        inside,
        outside,
        insideTotal,
        outsideTotal: whole - insideTotal,
      });
      return score > 0 ? Math.log1p(score) : 0;
    }),
  );
  const lengths = keyness.map((row) => Math.sqrt(dot(row, row)) || 1);
  const scores = keyness.slice(0, CANDIDATES).map((row, word) => {
    const companions = topIndices(row, COMPANIONS).filter((other) => row[other] > 0);
    const likeness = companions.map(() => companions.map(() => 1));
    companions.forEach((a, at) =>
      companions.slice(0, at).forEach((b, before) => {
        const shared = dot(keyness[a], keyness[b]) - keyness[a][word] * keyness[b][word];
        likeness[at][before] = likeness[before][at] = shared / (lengths[a] * lengths[b]);
      }),
    );
    return divisionOf(likeness);
  });
  return [
    ...new Set(topIndices(scores, count).map((rank) => spellings[words[rank]].toLowerCase())),
  ];
}
