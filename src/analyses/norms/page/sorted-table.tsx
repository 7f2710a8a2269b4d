import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { compareNaturally } from '../../../corpus/input';
import { VirtualList } from '../../../ui/virtual-list';
import type { PartProps } from './model';

export interface Column<Row> {
  title: string;
  help?: string;
  /** A CSS grid track. */
  width: string;
  value: (row: Row) => string | number;
  cell?: (row: Row) => ComponentChildren;
  /** Whether it stands at the left, as text does. */
  isText?: boolean;
}

interface SortedTableProps<Row> extends Pick<PartProps, 'state' | 'onState'> {
  name: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  chosen?: Row;
  onChoose: (row: Row) => void;
  /** Whether the arrow keys only move, for a choice that leaves the table. */
  choosesOnEnter?: boolean;
  whenEmpty: string;
}

/** A table whose headings sort it. What has no value comes last either way. */
export function SortedTable<Row>(props: SortedTableProps<Row>): JSX.Element {
  const { name, columns, rows, state, onState } = props;
  const order = state.orders?.[name];
  const sorter = columns.find(({ title }) => title === order?.column);
  const sorted = useMemo(() => {
    if (!sorter) return rows;
    const direction = order?.isDescending ? -1 : 1;
    return rows
      .map((row) => ({ row, value: sorter.value(row) }))
      .sort(({ value: a }, { value: b }) =>
        typeof a === 'string' || typeof b === 'string'
          ? direction * compareNaturally(String(a), String(b))
          : Number(Number.isNaN(a)) - Number(Number.isNaN(b)) || direction * (a - b) || 0,
      )
      .map(({ row }) => row);
  }, [rows, order, columns]);
  const current = props.chosen === undefined ? -1 : sorted.indexOf(props.chosen);

  function sortBy(column: Column<Row>): void {
    const isDescending = column === sorter ? !order?.isDescending : !column.isText;
    onState({ orders: { ...state.orders, [name]: { column: column.title, isDescending } } });
  }

  return (
    <div
      class="pane table norms-table"
      style={{ '--columns': columns.map(({ width }) => width).join(' ') }}
    >
      <div class="table-head">
        {columns.map((column) => (
          <button
            key={column.title}
            class={`link clip ${column.isText ? '' : 'number'}`}
            title={column.help ?? column.title}
            aria-pressed={column === sorter}
            onClick={() => sortBy(column)}
          >
            {column.title}
            {column === sorter && (order?.isDescending ? ' ↓' : ' ↑')}
          </button>
        ))}
      </div>
      {rows.length === 0 ? (
        <p class="empty">{props.whenEmpty}</p>
      ) : (
        <VirtualList
          label={name}
          count={sorted.length}
          rowHeight={26}
          row={(place) =>
            columns.map(({ title, value, cell = value, isText }) => (
              <bdi
                key={title}
                class={isText ? 'clip' : 'clip number'}
                title={cell === value ? String(value(sorted[place])) : undefined}
              >
                {cell(sorted[place])}
              </bdi>
            ))
          }
          current={current < 0 ? undefined : current}
          onChoose={(place) => props.onChoose(sorted[place])}
          chooseOnMove={!props.choosesOnEnter}
        />
      )}
    </div>
  );
}
