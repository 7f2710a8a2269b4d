import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { stringAt } from '../../core/strings';
import { valueIn } from '../../corpus/columns';
import { type Corpus, labelOf } from '../../corpus/table';
import { timeOf } from '../../corpus/times/shown';
import { addedColumns } from '../selection/added-columns';
import { MarkedText, type Reading, reading } from './marked-text';

/** A document can be a whole file of any size, so it is shown a stretch at a time. */
const STRETCH_BYTES = 6000;

export function Reader({ corpus, document, at }: Reading & { corpus: Corpus }): JSX.Element {
  const { documents } = corpus;
  const first = documents.text.offsets[document];
  const last = documents.text.offsets[document + 1] - 1;
  const [reach, setReach] = useState({ back: STRETCH_BYTES / 2, on: STRETCH_BYTES });
  const start = Math.max(first, (at?.start ?? first) - reach.back);
  const end = Math.min(last, (at?.end ?? first) + reach.on);
  const page = useRef<HTMLDivElement>(null);
  const close = (): void => (reading.value = undefined);
  useLayoutEffect(
    () =>
      page.current
        ?.querySelector(`mark[data-start="${at?.start}"]`)
        ?.scrollIntoView({ block: 'center' }),
    [],
  );

  const facts = [
    ['time', timeOf(documents, document)],
    ['label', labelOf(documents, document)],
    ...documents.fields.map(({ name, values }) => [name, stringAt(values, document).slice(0, 300)]),
    ...addedColumns.value.map((column) => [column.name, valueIn(column, document)]),
  ].filter(([, value]) => value !== '' && value !== null);

  return (
    <section
      class="pane reader"
      aria-label="Document"
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div class="pane-title">
        <h2 class="clip" dir="auto">
          {stringAt(documents.ids, document)}
        </h2>
        <button class="quiet push" aria-label="Close the document" onClick={close}>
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
          <MarkedText corpus={corpus} document={document} stretch={{ start, end }} at={at} />
        </p>
        {end < last && (
          <button onClick={() => setReach({ ...reach, on: reach.on + STRETCH_BYTES })}>
            Show more
          </button>
        )}
        {facts.length > 0 && (
          <dl class="facts">
            {facts.map(([name, value], index) => (
              <div key={index}>
                <dt class="clip" dir="auto" title={String(name)}>
                  {name}
                </dt>
                <dd dir="auto">{value}</dd>
              </div>
            ))}
          </dl>
        )}
      </div>
    </section>
  );
}
