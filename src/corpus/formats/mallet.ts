// MALLET's input: a name, a label and the text on each line, with no quoting.
import { withCommas } from '../../core/wording';
import type { RecordContext, Records } from '../records/contract';
import { isUsualName } from '../records/names';
import { parseTime } from '../times/parse';
import { batchesOfLines } from './lines';

const TABBED = /^([^\t]*)\t([^\t]*)\t(.*)$/s;
const SPACED = /^\s*(\S+)[\s,]+([^\s,]+)[\s,]*(.*)$/s;

/** Names are all different, labels are words that repeat, and the texts are the long part. */
export function looksLikeMallet(lines: readonly string[], separator: '\t' | ' '): boolean {
  const rows = lines.map(
    (line) => (separator === '\t' ? line.split('\t') : SPACED.exec(line)?.slice(1)) ?? [],
  );
  if (rows.length === 0 || rows.some((row) => row.length !== 3 || /\s/.test(row[0]))) return false;
  const [names, labels] = [0, 1].map((index) => new Set(rows.map((row) => row[index])));
  const isTime = (cell: string): boolean => ['wall', 'instant'].includes(parseTime(cell).kind);
  if (names.size < rows.length || rows[0].some((cell) => isUsualName(cell, 'text') || isTime(cell)))
    return false;
  if (
    rows[0].every((cell) => /^\S+$/.test(cell) && !/\d/.test(cell)) ||
    /^\d{4,}$/.test(rows[0][1])
  )
    return false;
  if (separator === ' ') {
    // Numbered verses and lists are prose.
    const isName = (name: string): boolean => /\d/.test(name) && /\p{L}/u.test(name);
    return rows.length >= 4 && labels.size <= rows.length / 2 && [...names].every(isName);
  }
  return (
    [...labels].every((label) => label.length <= 40) &&
    rows.filter(
      ([, label, text]) =>
        text.includes(' ') && text.length > label.length && !text.startsWith('"'),
    ).length >
      rows.length / 2
  );
}

export function readMallet(pieces: AsyncIterable<string>, context: RecordContext): Records {
  return {
    columns: ['id', 'label', 'text'],
    unit: 'line',
    batches: batchesOfLines(pieces, (line, number, { rows, numbers }) => {
      const match = TABBED.exec(line) ?? SPACED.exec(line);
      if (!match)
        return context.note(`line ${withCommas(number)} is not a name, a label and a text`, true);
      rows.push(match.slice(1));
      numbers.push(number);
    }),
  };
}
