import type { JSX } from 'preact';
import { BYTE_ORDER_MARK, csvRow } from '../core/escape';
import { saveBlob } from './download';

interface SaveTableProps {
  name: string;
  rows: () => (string | number)[][];
}

/** Saves the numbers that are on the screen, which depend on the selection, as CSV. */
export function SaveTable({ name, rows }: SaveTableProps): JSX.Element {
  function save(): void {
    const lines = rows().map((row) => csvRow(row));
    saveBlob(name, new Blob([BYTE_ORDER_MARK, ...lines], { type: 'text/csv' }));
  }
  return (
    <button type="button" class="quiet push" title={`Save these numbers as ${name}`} onClick={save}>
      Save CSV
    </button>
  );
}
