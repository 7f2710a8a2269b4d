import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { stringAt } from '../core/strings';
import { textBetween } from '../corpus/occurrences';
import type { Span } from '../corpus/spans';
import type { Corpus } from '../corpus/table';

/** A document can be a whole file of any size, so it is shown a stretch at a time. */
const STRETCH_BYTES = 6000;

export interface Reading {
  document: number;
  marked?: Span;
}

export function Reader({
  corpus,
  reading,
  onClose,
}: {
  corpus: Corpus;
  reading: Reading;
  onClose: () => void;
}): JSX.Element {
  const { text, ids } = corpus.documents;
  const first = text.offsets[reading.document];
  const last = text.offsets[reading.document + 1] - 1;
  const marked = reading.marked ?? { start: first, end: first };
  const [reach, setReach] = useState({ back: STRETCH_BYTES / 2, on: STRETCH_BYTES });
  const start = Math.max(first, marked.start - reach.back);
  const end = Math.min(last, marked.end + reach.on);
  const page = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    page.current?.querySelector('mark')?.scrollIntoView({ block: 'center' });
    page.current?.focus();
  }, []);

  return (
    <section
      class="pane reader"
      aria-label="Document"
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div class="pane-title">
        <h2 class="clip" dir="auto">
          {stringAt(ids, reading.document)}
        </h2>
        <button class="quiet push" aria-label="Close the document" onClick={onClose}>
          ✕
        </button>
      </div>
      <div class="page" ref={page} tabIndex={0}>
        {start > first && (
          <button onClick={() => setReach({ ...reach, back: reach.back + STRETCH_BYTES })}>
            Show earlier text
          </button>
        )}
        <p dir="auto">
          {textBetween(text, start, marked.start)}
          {reading.marked && <mark>{textBetween(text, marked.start, marked.end)}</mark>}
          {textBetween(text, marked.end, end)}
        </p>
        {end < last && (
          <button onClick={() => setReach({ ...reach, on: reach.on + STRETCH_BYTES })}>
            Show more
          </button>
        )}
      </div>
    </section>
  );
}
