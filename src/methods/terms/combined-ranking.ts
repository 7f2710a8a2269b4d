// The default ranking: keyness of the phrase and of its words, its shape, and the local signal.
import { portableLog as ln } from '../../numeric/portable-log';
import { type Evidence, type Shape, generalCountOf } from './evidence';
import { localRelevance } from './local-signal';
import type { Ranking, Scored } from './scored';
import type { RankingSettings } from './types';

/** Added to both rates, as a share of the words: it keeps rare strings from infinite ratios. */
const SMOOTHING = 1e-5;

/** ln of how much commoner something is in the foreground, and 0 if it is not commoner. */
function keyness(evidence: Evidence, count: number, outside: number, general: number): number {
  const { candidates, background, english } = evidence;
  const generalRate = english ? general / english.total : 0;
  const rate = background.kind === 'corpus' ? outside / background.words : generalRate;
  return Math.max(0, ln((count / candidates.words + SMOOTHING) / (rate + SMOOTHING)));
}

function termhood(evidence: Evidence, entry: number, { words }: Shape): number {
  const { entries, english } = evidence;
  const general = english ? generalCountOf(words, english.total) : 0;
  const own = keyness(evidence, entries.counts[entry], entries.backgroundCounts[entry], general);
  const ofWords = words.map((word) =>
    keyness(evidence, word.count, word.backgroundCount, word.generalCount),
  );
  return own + ofWords.reduce((sum, value) => sum + value) / words.length;
}

function shapeScore({ pattern }: Shape): number {
  if (/[RP-]/.test(pattern)) return 0.4;
  if (/[GDOw]/.test(pattern) || pattern === 'A') return 0.7;
  return pattern.length > 3 ? 0.7 : 1;
}

export function rankCombined(
  evidence: Evidence,
  eligible: Uint32Array,
  { maxTerms }: RankingSettings,
): Ranking {
  const scoredOf = (entry: number): Scored => {
    const shape = evidence.shapeOf(entry);
    const distributional = termhood(evidence, entry, shape);
    return {
      entry,
      distributional,
      rankScore: distributional / (distributional + 10),
      wellFormedness: evidence.entries.abbreviations.has(entry) ? 1 : shapeScore(shape),
      relevance: localRelevance(evidence, entry, shape),
    };
  };
  const scores = new Float64Array(evidence.entries.size);
  for (const entry of eligible) {
    const { rankScore, wellFormedness, relevance } = scoredOf(entry);
    scores[entry] = wellFormedness * rankScore * relevance;
  }
  const order = eligible.toSorted((a, b) => scores[b] - scores[a] || a - b);
  const end = Math.min(maxTerms, order.filter((entry) => scores[entry] > 0).length);
  return {
    kept: Array.from(order.subarray(0, end), scoredOf),
    rejected: Array.from(order.subarray(end, end + maxTerms), (entry) => ({
      ...scoredOf(entry),
      reason: 'BEYOND-CUTOFF',
    })),
    candidateCount: eligible.length,
  };
}
