import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../../core/wording';
import type { Corpus } from '../../corpus/table';
import { VirtualList } from '../../ui/virtual-list';
import { type Words, wordFilters } from '../selection/state';
import { DocumentList } from './document-list';
import { reading } from './marked-text';
import { Reader } from './reader';
import './reading.css';
import { Snippet } from './snippet';
import { useConcordance } from './use-concordance';

function OccurrenceList({
  corpus,
  words,
  onLeave,
}: {
  corpus: Corpus;
  words: Words;
  onLeave: () => void;
}): JSX.Element {
  const lines = useConcordance(corpus, words, 'text');
  function row(line: number): JSX.Element {
    const { document, span } = lines.excerpt(line);
    return <Snippet corpus={corpus} document={document} at={span} />;
  }
  return (
    <section class={lines.pending ? 'pane stale' : 'pane'} aria-label="Occurrences">
      <div class="pane-title">
        <h2 class="clip" dir="auto">
          {words.label}
        </h2>
        <small class="count">{lines.value && counted(lines.count, 'occurrence')}</small>
        <button class="quiet push" onClick={onLeave}>
          Documents
        </button>
      </div>
      {lines.error && (
        <p class="problem" role="alert">
          {lines.error}
        </p>
      )}
      <VirtualList
        key={words}
        label="Occurrences"
        count={lines.count}
        rowHeight={68}
        row={row}
        onChoose={lines.open}
      />
    </section>
  );
}

/** `lists` is what the open view does not show itself. */
export function SidePanel({
  corpus,
  lists,
}: {
  corpus: Corpus;
  lists: 'nothing' | 'documents' | 'occurrences';
}): JSX.Element {
  const [byDocument, setByDocument] = useState(false);
  const words = lists === 'occurrences' ? wordFilters.value.at(-1) : undefined;
  useEffect(() => () => (reading.value = undefined), []);
  const open = reading.value;
  return (
    <aside class="side-panel" aria-label="Text">
      {words && !byDocument && (
        <OccurrenceList corpus={corpus} words={words} onLeave={() => setByDocument(true)} />
      )}
      {lists !== 'nothing' && (!words || byDocument) && (
        <section class="pane" aria-label="Documents">
          <div class="pane-title">
            <h2>Documents</h2>
            {words && (
              <button class="quiet push" onClick={() => setByDocument(false)}>
                Occurrences
              </button>
            )}
          </div>
          <DocumentList corpus={corpus} />
        </section>
      )}
      {lists === 'nothing' && !open && <p class="empty">Choose a document to read it here.</p>}
      {open && open.document < corpus.documents.times.length && (
        <Reader key={open} corpus={corpus} {...open} />
      )}
    </aside>
  );
}
