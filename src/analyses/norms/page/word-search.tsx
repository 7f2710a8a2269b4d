import type { JSX } from 'preact';
import { counted, withCommas } from '../../../core/wording';

interface WordSearchProps {
  shown: number;
  total: number;
  text: string;
  onText: (text: string) => void;
}

export const contains = (word: string, text: string): boolean =>
  word.toLowerCase().includes(text.trim().toLowerCase());

/** The line above a table of words. */
export function WordSearch({ shown, total, text, onText }: WordSearchProps): JSX.Element {
  return (
    <div class="norms-bar">
      <h2>
        {shown < total && `${withCommas(shown)} of `}
        {counted(total, 'word')}
      </h2>
      <input
        class="push"
        type="search"
        dir="auto"
        aria-label="Words containing"
        placeholder="Words containing"
        value={text}
        onInput={({ currentTarget }) => onText(currentTarget.value)}
      />
    </div>
  );
}
