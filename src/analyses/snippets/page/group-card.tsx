import { greatest, rollup } from 'd3-array';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { stringAt } from '../../../core/strings';
import { counted, withCommas } from '../../../core/wording';
import type { Key, ResultTable } from '../result';

/** What all the cards of a query share. */
export interface Browsing {
  table: ResultTable;
  known?: Key;
  /** Whether a row passes the filters. */
  isSelected: (row: number) => boolean;
  showDocument: (row: number) => void;
}

interface GroupCardProps extends Browsing {
  label: string;
  colour: string;
  rows: number[];
  /** Whether the rows are one group, of which the key can say how pure it is. */
  isGroup?: boolean;
  isFiltering: boolean;
  onFilter: () => void;
  /** Its heading. */
  children: ComponentChildren;
}

const FIRST_SHOWN = 2;
const MORE_SHOWN = 100;

const siteOf = (url: string): string => url.replace(/^(\w+:\/\/)?(www\.)?/, '').split('/')[0];

function keyLine(rows: readonly number[], { senses, descriptions }: Key): string {
  const given = rows.map((row) => senses[row]).filter(Boolean);
  const counts = rollup(given, ({ length }) => length, String);
  const [sense, count] = greatest(counts, ([, times]) => times) ?? [];
  if (!sense) return 'The key labels none of these.';
  const meaning = descriptions?.find(([id]) => id === sense)?.[1];
  return `Key: ${count} of ${given.length} labelled ${count === 1 ? 'has' : 'have'} sense ${sense}${meaning ? `, ${meaning}` : ''}`;
}

function Hit({
  row,
  table,
  known,
  isSelected,
  showDocument,
}: Browsing & { row: number }): JSX.Element {
  const [id, title, snippet, url] = [table.ids, table.titles, table.snippets, table.urls].map(
    (column) => stringAt(column, row),
  );
  const sense = known?.senses[row];
  return (
    <li>
      <button class={isSelected(row) ? 'hit' : 'hit unselected'} onClick={() => showDocument(row)}>
        <span class="hit-head">
          <bdi class={title ? 'clip hit-title' : 'hit-text'}>
            {title || snippet || `${id} has no text`}
          </bdi>
          <small class="clip">{siteOf(url)}</small>
          {sense && (
            <small class="push" title="Its sense in the key">
              sense {sense}
            </small>
          )}
        </span>
        {title && (
          <span class="hit-text muted" dir="auto">
            {snippet}
          </span>
        )}
      </button>
    </li>
  );
}

export function GroupCard(props: GroupCardProps): JSX.Element {
  const { label, rows, known, isSelected } = props;
  const [shown, setShown] = useState(FIRST_SHOWN);
  const selected = rows.filter(isSelected);
  const ordered = [...selected, ...rows.filter((row) => !isSelected(row))];
  const verdict = props.isGroup && known && keyLine(rows, known);
  return (
    <section class="group-card" aria-label={label} style={{ borderInlineStartColor: props.colour }}>
      <header>
        {props.children}
        <small>
          {selected.length < rows.length && `${withCommas(selected.length)} of `}
          {counted(rows.length, 'result')}
        </small>
        <button
          aria-pressed={props.isFiltering}
          title="Select these results in every view"
          onClick={props.onFilter}
        >
          Filter
        </button>
      </header>
      {verdict && (
        <small class="clip verdict" title={verdict}>
          {verdict}
        </small>
      )}
      <ul>
        {ordered.slice(0, shown).map((row) => (
          <Hit key={row} {...props} row={row} />
        ))}
      </ul>
      {rows.length > FIRST_SHOWN && (
        <button
          class="link more"
          onClick={() => setShown(shown < rows.length ? shown + MORE_SHOWN : FIRST_SHOWN)}
        >
          {shown < rows.length
            ? `Show ${Math.min(MORE_SHOWN, rows.length - shown)} more`
            : 'Show fewer'}
        </button>
      )}
    </section>
  );
}
