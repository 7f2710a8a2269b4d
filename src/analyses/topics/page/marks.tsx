// The small marks that stand for a topic.
import type { JSX } from 'preact';
import { topicColour } from '../naming';

/** The style that gives an element, and all within it, a topic's colour as `--topic`. */
export const inColourOf = (topic: number): Record<string, string> => ({
  '--topic': topicColour(topic),
});

export function Badge({ topic }: { topic: number }): JSX.Element {
  return (
    <span class="topic-badge" style={inColourOf(topic)}>
      {topic}
    </span>
  );
}

/** Both are fractions of the width. The pale one stands behind. */
export function Bar({ part, pale }: { part: number; pale?: number }): JSX.Element {
  return (
    <span class="topic-bar">
      {pale !== undefined && <i class="pale" style={{ width: `${100 * pale}%` }} />}
      <i style={{ width: `${100 * part}%` }} />
    </span>
  );
}
