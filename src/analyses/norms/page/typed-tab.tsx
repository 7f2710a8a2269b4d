import type { JSX } from 'preact';
import type { TypedMeaning } from '../report';
import { type PartProps, percent } from './model';
import { type Column, SortedTable } from './sorted-table';

const COLUMNS: Column<TypedMeaning>[] = [
  { title: 'Word', width: 'minmax(0, 1fr)', value: ({ word }) => word, isText: true },
  { title: 'Typed meaning', width: 'minmax(0, 4fr)', value: ({ text }) => text, isText: true },
  { title: 'Participants', width: '90px', value: ({ participants }) => participants },
  {
    title: 'Mean rating',
    help: 'Among those who typed it',
    width: '90px',
    value: ({ meanPercent }) => meanPercent,
    cell: ({ meanPercent }) => percent(meanPercent),
  },
];

export function TypedTab({ report, state, onState }: PartProps): JSX.Element {
  return (
    <SortedTable
      name="Typed meanings"
      columns={COLUMNS}
      rows={report.typed}
      {...{ state, onState }}
      onChoose={({ word }) => onState({ word, tab: 'words' })}
      choosesOnEnter
      whenEmpty="None of the participants who are kept typed a meaning of their own."
    />
  );
}
