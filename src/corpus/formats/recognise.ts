// The format of a text file, from its name and its start. In doubt it is plain text, with a note.
import type { Format } from '../options';
import type { RecordContext } from '../records/contract';
import { recogniseMarkup } from './documents';
import { looksLikeQuestions } from './questions';

const JSON_START = /^\s*(\{\s*"[^\n]*?"\s*:|\[\s*(\{\s*"|\[\s*["\d]|"[^"\n]*"\s*[,\]]))/;
const TMX_START = /^(?:\s|<[?!][^>]*>)*<tmx[\s>]/i;
const ARCHIVE_SCRIPT = /^\s*(window\.YTD\.|Grailbird\.data\.)/;
/** Kinds of text that have structure of their own, which would be read as words. */
const UNREAD_KINDS = /^(rtf|tex|srt|vtt|eml|mbox|ya?ml|js|css|py|sql|arff|ris|bib|svg|ps)$/;

function isJson(line: string): boolean {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}

function jsonKind(lines: readonly string[], extension: string): Format {
  // Within an array, the last record alone can stand on a line with no comma after it.
  const whole = lines.slice(0, 20).filter((line) => /^[{[]/.test(line) && isJson(line)).length;
  if (lines[0]?.trim() !== '[' && whole >= 2) return 'jsonl';
  if (whole === 1 && lines.length === 1) return 'json';
  const isIndented =
    /^\s*[{[]\s*$/.test(lines[0] ?? '') || (lines[0]?.startsWith('[') && whole === 0);
  return /^(jsonl|ndjson)$/.test(extension) && !isIndented ? 'jsonl' : 'json';
}

async function tableKind(
  sample: string,
  lines: string[],
  isAlone: boolean,
  context: RecordContext,
): Promise<Format> {
  const [{ guessDialect }, { looksLikeMallet }, { areNumbers }] = await Promise.all([
    import('./delimited'),
    import('./mallet'),
    import('../records/numbers'),
  ]);
  if (isAlone && looksLikeMallet(lines, '\t')) return 'mallet';
  const { delimiter, width, share, namesText, rows } = guessDialect(sample);
  const format = delimiter === '\t' ? 'tsv' : 'csv';
  if (width > 1 && rows.length > 1 && share >= 0.8) {
    if (isAlone && areNumbers(rows.slice(1).flatMap((row) => row.map((cell) => cell.trim()))))
      return format;
    // In prose a space follows each comma, and a tab only indents.
    const isProse =
      delimiter.length > 1 ||
      rows.filter((row) => (delimiter === '\t' ? !row[0] : row[1]?.startsWith(' '))).length >
        rows.length / 2;
    if (namesText && (!isProse || rows[0].every((cell) => /^\s*\w*$/.test(cell)))) return format;
    if (!isProse && share >= 0.95 && rows.length >= 3) {
      context.note(
        `it looks like a table of ${width} columns but was read as plain text. If it is one, set the format (--format ${format})`,
      );
    }
  } else if (isAlone && looksLikeMallet(lines, ' ')) {
    context.note(
      'each line was read as a name, a label and a text. If that is wrong, set the format (--format text)',
    );
    return 'mallet';
  }
  return 'text';
}

/** `sample` is the start of the file, cut at a line end if it has one. */
export async function recogniseFormat(
  sample: string,
  isAlone: boolean,
  context: RecordContext,
): Promise<Format> {
  const name = context.name.replace(/\.gz$/i, '');
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  const lines = sample.split('\n', 200).filter((line) => line.trim());
  const { delimiter, headerRow, textField } = context.options;
  if (ARCHIVE_SCRIPT.test(sample)) return 'json';
  if (JSON_START.test(sample) || /^(json|jsonl|ndjson)$/.test(extension))
    return jsonKind(lines, extension);
  if (extension === 'csv') return 'csv';
  if (extension === 'tsv' || extension === 'tab') {
    const isOpen = (delimiter ?? headerRow ?? textField) === undefined;
    return isOpen && (await import('./mallet')).looksLikeMallet(lines, '\t') ? 'mallet' : 'tsv';
  }
  if (extension === 'tmx' || TMX_START.test(sample)) return 'tmx';
  const markup = recogniseMarkup(name, sample);
  if (markup) return markup;
  if (looksLikeQuestions(lines, isAlone)) return 'questions';
  if (isAlone && (delimiter ?? headerRow ?? textField) !== undefined) return 'csv';
  if (UNREAD_KINDS.test(extension) || sample.startsWith('{\\rtf')) {
    context.note('there is no reader for its kind, so it was read as plain text, with any markup');
    return 'text';
  }
  // Among thousands of files, only those that begin like a table are worth parsing as one.
  const beginsLikeTable = lines.slice(0, 3).some((line) => /\t|[,;|][\p{L}"]/u.test(line));
  return isAlone || beginsLikeTable ? tableKind(sample, lines, isAlone, context) : 'text';
}
