// What the timeline's labels say.
import type { Mark } from '../../../charts/timeline';
import { counted } from '../../../core/wording';
import { type KnownTime, ranked } from '../result';
import { type Browsing, spanOf } from './model';

const LONGEST_WORD = 24;
/** What a click on a known time without an end selects: talk follows the event. */
const AFTERMATH = 5 * 60_000;

function cut(text: string, most: number): string {
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length > most
    ? `${characters
        .slice(0, most - 1)
        .join('')
        .trimEnd()}…`
    : text;
}

/** So that words of both directions keep their order. */
const isolated = (text: string): string => `\u2068${text}\u2069`;

export function momentMarks(
  { result, clock, chosen, onChoose }: Browsing,
  [from, to]: number[],
): Mark[] {
  return ranked(result)
    .filter(({ start, end }) => end >= from && start < to)
    .map((group) => ({
      span: spanOf(group),
      at: group.peak,
      rank: group.rank,
      isCurrent: group === chosen,
      onChoose: () => onChoose(group),
      // Only the few that are labelled are ever worded.
      get wordings() {
        if (group.words.length === 0)
          return [30, 16].map((most) =>
            isolated(cut(group.summary.text || `Group ${group.id}`, most)),
          );
        const words = group.words.slice(0, 3).map((word) => isolated(cut(word, LONGEST_WORD)));
        return [...words.map((_, fewer) => words.slice(0, words.length - fewer).join(' · ')), ''];
      },
      get title() {
        const facts = `${clock.span([group.start, group.end])} · ${counted(group.posts, 'post')}`;
        return `${facts}\n${cut(group.summary.text, 400)}`;
      },
    }));
}

export function knownMarks(
  { clock, onBrush }: Browsing,
  known: KnownTime[],
  [from, to]: number[],
): Mark[] {
  return known
    .filter(({ time, end = time }) => end >= from && time < to)
    .map(({ time, end, label }) => ({
      span: [time, end ?? time],
      at: Math.max(time, from),
      wordings: [...[44, 24, 12].map((most) => cut(label, most)), ''],
      title: `${clock.span([time, end ?? time])}\n${label}`,
      onChoose: () => onBrush([time, end ?? time + AFTERMATH]),
    }));
}
