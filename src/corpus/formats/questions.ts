// TREC's question classification files: `COARSE:fine`, and then the text, on each line.
import { NO_COLUMN, type ReadOptions } from '../options';
import type { RecordContext, Records } from '../records/contract';
import { batchesOfLines } from './lines';

const LINE = /^\s*((\p{L}[^\s:]*):[\p{L}\p{N}][^\s:]*)(?:\s+(.*))?$/su;
const TREC_LABEL = /^\s*(ABBR|DESC|ENTY|HUM|LOC|NUM):[a-z]+(\s|$)/i;
const OTHER_LABEL = /^\s*[A-Z][A-Z_]+:[a-z_]+(?=\s|$)/;
const FEWEST_LINES = 8;

/** Labels other than TREC's own must repeat, or they may be the speakers of a transcript. */
export function looksLikeQuestions(lines: readonly string[], isAlone: boolean): boolean {
  if (lines.filter((line) => TREC_LABEL.test(line)).length > lines.length / 2) return true;
  if (!isAlone || lines.length < FEWEST_LINES) return false;
  const labels = new Set(lines.map((line) => OTHER_LABEL.exec(line)?.[0]));
  return !labels.has(undefined) && labels.size <= lines.length / 4;
}

/** The fine label keeps its prefix, since `ENTY:other` is not `LOC:other`. */
export function readQuestions(
  pieces: AsyncIterable<string>,
  { options }: RecordContext,
): { records: Records; options: ReadOptions } {
  const { textField = 'text', labelField = 'fine' } = options;
  const { idField = NO_COLUMN, timeField = NO_COLUMN } = options;
  const batches = batchesOfLines(pieces, (line, number, { rows, numbers }) => {
    // A line without a label is one that is still to be coded.
    const [, fine = '', coarse = '', text = ''] = LINE.exec(line) ?? ['', '', '', line];
    rows.push([coarse, fine, text]);
    numbers.push(number);
  });
  return {
    records: { columns: ['coarse', 'fine', 'text'], unit: 'line', batches },
    options: { ...options, textField, labelField, idField, timeField },
  };
}
