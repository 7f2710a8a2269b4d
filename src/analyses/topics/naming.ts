// How a topic is named and coloured, wherever it appears.
import type { TopicsState } from './result';

export { categoryColour as topicColour } from '../../core/palette';

/** The column that holds each document's largest topic. */
export const MAIN_TOPIC = 'Main topic';

const WORDS_IN_NAME = 3;

/** The user's name for it, or else its first words. */
export function topicName(
  topic: number,
  names: TopicsState['names'],
  words: readonly string[] = [],
): string {
  return names?.[topic]?.trim() || words.slice(0, WORDS_IN_NAME).join(', ') || 'empty';
}

/** Its number and name, as in "7 · tax, income, budget". */
export function topicLabel(
  topic: number,
  names: TopicsState['names'],
  words?: readonly string[],
): string {
  return `${topic} · ${topicName(topic, names, words)}`;
}
