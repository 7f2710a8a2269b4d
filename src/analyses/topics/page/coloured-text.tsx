import type { JSX } from 'preact';
import type { Passage } from '../view-jobs-passages';
import { inColourOf } from './marks';

interface ColouredTextProps {
  passage: Passage;
  /** The topic whose words are filled. Those of the others are underlined. */
  topic: number;
  labelOf: (topic: number) => string;
}

export function ColouredText({ passage, topic, labelOf }: ColouredTextProps): JSX.Element {
  return (
    <p class="coloured-text" dir="auto">
      {passage.isCut[0] && '… '}
      {passage.pieces.map(({ text, topic: own }, at) =>
        own === undefined ? (
          text
        ) : (
          <span
            key={at}
            class={own === topic ? 'own' : undefined}
            style={inColourOf(own)}
            title={labelOf(own)}
          >
            {text}
          </span>
        ),
      )}
      {passage.isCut[1] && '\u00A0…'}
    </p>
  );
}
