import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { WordFocus } from '../analyses/view-contract';
import { stringAt } from '../core/strings';
import { counted } from '../core/wording';
import { corpusJob } from '../corpus/job-ids';
import { excerptAt } from '../corpus/occurrences';
import type { Corpus } from '../corpus/table';
import { useLatest } from '../ui/hooks';
import { VirtualList } from '../ui/virtual-list';
import { DocumentList } from './document-list';
import { focus } from './project';
import { Reader, type Reading } from './reader';
import { pool } from './tasks';

export const reading = signal<Reading | undefined>(undefined);

/** So that the match falls within the two lines of a row. */
const CHARACTERS_BEFORE = 34;

function lastWords(text: string): string {
  return text.length <= CHARACTERS_BEFORE
    ? text
    : `…${text.slice(-CHARACTERS_BEFORE).replace(/^\S{0,12}\s/, '')}`;
}

function OccurrenceList({ corpus, words }: { corpus: Corpus; words: WordFocus }): JSX.Element {
  const found = useLatest(
    (signal) =>
      pool.run(corpusJob('occurrences'), { tokens: corpus.tokens, query: words.query }, { signal }),
    [words],
  );
  const { starts, lengths } = found.value ?? { starts: [], lengths: [] };
  const excerpt = (index: number): ReturnType<typeof excerptAt> =>
    excerptAt(corpus, starts[index], lengths[index], 160);

  function row(index: number): JSX.Element {
    const { document, before, match, after } = excerpt(index);
    return (
      <>
        <div class="document-head">
          <small class="clip" dir="auto">
            {stringAt(corpus.documents.ids, document)}
          </small>
        </div>
        <p class="two-lines" dir="auto">
          {lastWords(before)}
          <mark>{match}</mark>
          {after}
        </p>
      </>
    );
  }

  return (
    <section class={found.pending ? 'pane stale' : 'pane'} aria-label="Occurrences">
      <div class="pane-title">
        <h2 class="clip" dir="auto">
          {words.label}
        </h2>
        <small class="count">{found.value && counted(starts.length, 'occurrence')}</small>
        <button
          class="quiet push"
          aria-label="Close the occurrences"
          onClick={() => (focus.value = undefined)}
        >
          ✕
        </button>
      </div>
      {found.error && (
        <p class="problem" role="alert">
          {found.error}
        </p>
      )}
      <VirtualList
        key={found.value}
        label="Occurrences"
        count={starts.length}
        rowHeight={68}
        row={row}
        onChoose={(index) =>
          (reading.value = { document: excerpt(index).document, marked: excerpt(index).span })
        }
      />
    </section>
  );
}

export function SidePanel({
  corpus,
  listsDocuments,
}: {
  corpus: Corpus;
  listsDocuments: boolean;
}): JSX.Element {
  const words = focus.value;
  useEffect(() => () => (reading.value = undefined), [words, corpus]);
  const open = reading.value;
  return (
    <aside class="side-panel" aria-label="Text">
      {words && <OccurrenceList corpus={corpus} words={words} />}
      {!words && listsDocuments && (
        <section class="pane" aria-label="Documents">
          <div class="pane-title">
            <h2>Documents</h2>
          </div>
          <DocumentList
            corpus={corpus}
            current={open?.document}
            onChoose={(document) => (reading.value = { document })}
          />
        </section>
      )}
      {!words && !listsDocuments && !open && (
        <p class="empty">Choose a document to read it here.</p>
      )}
      {open && (
        <Reader
          key={open}
          corpus={corpus}
          reading={open}
          onClose={() => (reading.value = undefined)}
        />
      )}
    </aside>
  );
}
