import type { JSX } from 'preact';
import { stringAt } from '../core/strings';
import { counted } from '../core/wording';
import { textBetween } from '../corpus/occurrences';
import { type Corpus, documentCount, labelOf } from '../corpus/table';
import { VirtualList } from '../ui/virtual-list';

const OPENING_BYTES = 500;

interface DocumentListProps {
  corpus: Corpus;
  current?: number;
  onChoose: (document: number) => void;
}

export function DocumentList({
  corpus: { documents, tokens },
  current,
  onChoose,
}: DocumentListProps): JSX.Element {
  function row(index: number): JSX.Element {
    const { offsets } = documents.text;
    const opening = textBetween(
      documents.text,
      offsets[index],
      Math.min(offsets[index + 1] - 1, offsets[index] + OPENING_BYTES),
    );
    return (
      <>
        <div class="document-head">
          <small class="clip">
            <bdi>{stringAt(documents.ids, index)}</bdi> <b>{labelOf(documents, index)}</b>
          </small>
          <small>{counted(tokens.offsets[index + 1] - tokens.offsets[index], 'token')}</small>
        </div>
        <p class="two-lines" dir="auto">
          {opening}
        </p>
      </>
    );
  }
  return (
    <VirtualList
      label="Documents"
      count={documentCount(documents)}
      rowHeight={68}
      row={row}
      current={current}
      onChoose={onChoose}
    />
  );
}
