import type { JSX } from 'preact';
import { isWhitespace, stringAt } from '../../core/strings';
import { zoneNamed } from '../../core/zones';
import { textBetween } from '../../corpus/occurrences';
import type { Span } from '../../corpus/spans';
import { type Corpus, type Documents, labelOf } from '../../corpus/table';
import { MarkedText, directionOf } from './marked-text';

/** So that a match falls within the two lines of a narrow row. */
const BYTES_BEFORE = 34;
const SNIPPET_BYTES = 420;

const zones = new WeakMap<Documents, ReturnType<typeof zoneNamed>>();

/** On the corpus's clock, and no more exactly than it seems to be known. */
export function timeOf(documents: Documents, document: number): string {
  const instant = documents.times[document];
  if (Number.isNaN(instant)) return '';
  const zone = zones.get(documents) ?? zoneNamed(documents.timezone);
  zones.set(documents, zone);
  return new Date(zone.toWall(instant))
    .toISOString()
    .slice(0, -5)
    .replace(/(-01-01)?T00:00:00$/, '')
    .replace('T', ' ');
}

/** A row of a list: a document's name, and its text from its start or from just before a match. */
export function Snippet({
  corpus,
  document,
  at,
}: {
  corpus: Corpus;
  document: number;
  at?: Span;
}): JSX.Element {
  const { documents } = corpus;
  const { bytes, offsets } = documents.text;
  let start = Math.max(offsets[document], (at?.start ?? 0) - BYTES_BEFORE);
  const isCut = start > offsets[document];
  if (at && isCut) start += bytes.subarray(start, at.start).findIndex(isWhitespace) + 1;
  const stretch = { start, end: Math.min(offsets[document + 1] - 1, start + SNIPPET_BYTES) };
  return (
    <>
      <div class="document-head">
        <small class="clip">
          <b dir="auto">{labelOf(documents, document)}</b>{' '}
          <bdi>{stringAt(documents.ids, document)}</bdi>
        </small>
        <small>{timeOf(documents, document)}</small>
      </div>
      <p
        class="two-lines"
        dir={directionOf(textBetween(documents.text, stretch.start, stretch.end))}
      >
        {isCut && '…'}
        <MarkedText corpus={corpus} document={document} stretch={stretch} />
      </p>
    </>
  );
}
