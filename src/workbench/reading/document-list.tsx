import type { JSX } from 'preact';
import { lastAtMost } from '../../core/arrays';
import { nextMatch } from '../../corpus/occurrences';
import { type Span, spanOf } from '../../corpus/spans';
import { type Corpus, documentCount } from '../../corpus/table';
import { VirtualList } from '../../ui/virtual-list';
import { rows } from '../selection/results';
import { matcher, reading } from './marked-text';
import { Snippet } from './snippet';

function firstMatch({ tokens }: Corpus, document: number): Span | undefined {
  const end = tokens.offsets[document + 1];
  const token = matcher.value ? nextMatch(matcher.value, tokens.offsets[document], end) : end;
  return token < end ? spanOf(tokens.spans, token) : undefined;
}

/** The selected documents. */
export function DocumentList({ corpus }: { corpus: Corpus }): JSX.Element {
  const listed = rows.value;
  const documentAt = (index: number): number => listed?.[index] ?? index;
  const open = reading.value?.document;
  const position = open !== undefined && listed ? lastAtMost(listed, open) : open;
  if (listed?.length === 0)
    return <p class="empty">No document passes every filter. Remove one of them.</p>;
  return (
    <VirtualList
      label="Documents"
      count={listed?.length ?? documentCount(corpus.documents)}
      rowHeight={68}
      row={(index) => (
        <Snippet
          corpus={corpus}
          document={documentAt(index)}
          at={firstMatch(corpus, documentAt(index))}
        />
      )}
      current={
        position !== undefined && position >= 0 && documentAt(position) === open
          ? position
          : undefined
      }
      onChoose={(index) =>
        (reading.value = { document: documentAt(index), at: firstMatch(corpus, documentAt(index)) })
      }
    />
  );
}
