// The default way to find moments: where words take a larger share of the talk, or the talk swells.
import { firstAtLeast } from '../../../core/arrays';
import type { JobContext } from '../../../core/jobs';
import type { Corpus } from '../../../corpus/table';
import type { FoundMoment, Stream } from '../stream';
import type { Voices } from '../voices';
import { Role } from '../word-roles';
import { type Axes, totalWeight } from './axes';
import { type StreamEvent, type WordSurge, gatherEvents } from './events';
import { Postings, within } from './postings';
import { type Surge, riseEvidence, surgesOf } from './scan';

/** Stop lists hold words that can be news, such as "fire", so theirs is only a higher bar. */
const LIFT = { content: 3, stopWord: 8, volume: 1.6 };
const LONE_VOLUME = 0.1;
/** Words of one event repeat each other's evidence: each counts this much less than the last. */
const FURTHER_WORDS = 0.7;
const CARRIER_WORDS = 3;

/** Its evidence is measured again, since a later event may have cut it short. */
function momentOf({ start, words, volume }: StreamEvent, end: number, axes: Axes): FoundMoment {
  const { voices, clock, weights } = axes;
  const inside = words.map(({ posts }) => within(posts, start, end));
  const clipped = (surge: Surge): number[] => [
    Math.max(start, surge.start),
    Math.min(end, surge.end),
  ];
  const wordEvidence = words
    .map((surge, at) => {
      const [from, to] = clipped(surge);
      return from < to
        ? riseEvidence(totalWeight(inside[at], weights), voices[to] - voices[from], surge.pastRate)
        : 0;
    })
    .sort((a, b) => b - a)
    .reduce((sum, next, at) => sum + next * FURTHER_WORDS ** at, 0);
  const [from, to] = volume ? clipped(volume) : [0, 0];
  const volumeEvidence =
    volume && from < to
      ? riseEvidence(voices[to] - voices[from], clock[to] - clock[from], volume.pastRate)
      : 0;
  const carriers = new Set(inside.slice(0, CARRIER_WORDS).flatMap((posts) => [...posts]));
  return {
    start,
    end,
    // Volume backs up words as far as they go; alone, it also follows the time of day.
    importance:
      wordEvidence + Math.min(wordEvidence, volumeEvidence) + LONE_VOLUME * volumeEvidence,
    carriers: carriers.size > 0 ? Uint32Array.from(carriers).sort() : undefined,
  };
}

/** In order of time, and not overlapping. */
export function momentsAtSurges(
  { tokens }: Corpus,
  voices: Voices,
  stream: Stream,
  axes: Axes,
  context: JobContext,
): FoundMoment[] {
  const count = stream.rows.length;
  const [allVoices, allTime] = [axes.voices[count], axes.clock[count]];
  // Chance alone gives about ln n nats somewhere in a stream of n posts.
  const leastEvidence = Math.max(6, Math.log(allVoices) + 1);
  const longestShare = Math.min(0.5, Math.max(0.1, 150 / allVoices));

  const postings = new Postings(tokens, voices, stream);
  const wordSurges: WordSurge[] = [];
  voices.roles.forEach((role, word) => {
    if (!(voices.usage[word] > 3)) return;
    context.progress('Finding moments', word / voices.roles.length);
    const posts = postings.of(word);
    const lift = role === Role.content ? LIFT.content : LIFT.stopWord;
    const rules = { axis: axes.voices, lift, leastEvidence, longest: longestShare * allVoices };
    for (const surge of surgesOf(posts, axes, rules))
      wordSurges.push({ ...surge, posts: within(posts, surge.start, surge.end) });
  });
  const volumeSurges = surgesOf(
    stream.rows.map((_, post) => post),
    axes,
    { axis: axes.clock, lift: LIFT.volume, leastEvidence, longest: 0.1 * allTime },
  );

  const events = gatherEvents(wordSurges, volumeSurges, axes, stream.times);
  return events
    .map((event, at) => {
      const nextBreak = axes.breaks[firstAtLeast(axes.breaks, event.start + 1)] ?? count;
      return momentOf(event, Math.min(event.end, events[at + 1]?.start ?? count, nextBreak), axes);
    })
    .filter(({ importance = 0 }) => importance >= LONE_VOLUME * 2 * leastEvidence);
}
