import type { JSX } from 'preact';
import { withCommas } from '../core/wording';
import type { Note } from '../corpus/table';

const MOST_LISTED = 200;

/** What was skipped, and then what was read with a doubt. */
export function ReadingNotes({ notes }: { notes: readonly Note[] }): JSX.Element | null {
  if (notes.length === 0) return null;
  const listed = notes
    .toSorted((a, b) => Number(b.skipped) - Number(a.skipped))
    .slice(0, MOST_LISTED);
  return (
    <ul class="reading-notes" tabIndex={0} aria-label="Notes on reading">
      {listed.map(({ source, message, skipped }, index) => (
        <li key={index}>
          <b>{skipped ? 'Skipped' : 'Note'}</b> <bdi>{source}</bdi>: {message}.
        </li>
      ))}
      {notes.length > MOST_LISTED && <li>And {withCommas(notes.length - MOST_LISTED)} more.</li>}
    </ul>
  );
}
