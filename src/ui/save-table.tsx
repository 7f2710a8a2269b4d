import type { JSX } from 'preact';
import { csvFile } from '../core/text-files';
import { saveBlob } from './download';

interface SaveTableProps {
  name: string;
  rows: () => (string | number)[][];
}

/** Saves the numbers that are on the screen, which depend on the selection, as CSV. */
export function SaveTable({ name, rows }: SaveTableProps): JSX.Element {
  function save(): void {
    saveBlob(name, new Blob([csvFile(rows())], { type: 'text/csv' }));
  }
  return (
    <button type="button" class="quiet push" title={`Save these numbers as ${name}`} onClick={save}>
      Save CSV
    </button>
  );
}
