// The body of a Word file, then its footnotes and endnotes.
import { InputError } from '../../../core/errors';
import type { RawDocument } from '../contract';
import { OfficeFile } from './office';
import { tidy } from './text';

/** Text that was moved or deleted with changes tracked, second copies of text boxes, and layout. */
const UNSEEN = new Set(['moveFrom', 'del', 'Fallback', 'pPr', 'rt']);
const CHARACTERS = new Map([
  ['tab', '\t'],
  ['br', '\n'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
  ['txbxContent', '\n\n'],
]);

function textOfPart(file: OfficeFile, path: string, top: string): string | undefined {
  let text = '';
  let inText = false;
  let unseen = 0;
  let hasTop = false;
  file.read(path, {
    open(name) {
      hasTop ||= name === top;
      if (UNSEEN.has(name)) unseen++;
      inText = name === 't';
      if (!unseen) text += CHARACTERS.get(name) ?? '';
    },
    text(piece) {
      if (inText && !unseen) text += piece;
    },
    close(name) {
      inText = false;
      if (UNSEEN.has(name)) unseen--;
      if (name === 'p' && !unseen) text += '\n\n';
    },
  });
  return hasTop ? text : undefined;
}

// eslint-disable-next-line @typescript-eslint/require-await -- every reader is asynchronous
export async function* readDocx(bytes: Uint8Array): AsyncIterable<RawDocument> {
  const file = new OfficeFile(bytes, 'DOCX');
  const main = file.mainPart('word/document.xml');
  const body = textOfPart(file, main, 'document');
  if (body === undefined) throw file.damaged();
  const notes = file
    .links(main)
    .filter(({ type }) => type === 'footnotes' || type === 'endnotes')
    .map(({ type, path }) => textOfPart(file, path, type) ?? '');
  const text = tidy([body, ...notes].join('\n\n'));
  if (text === '')
    throw new InputError('it has no text; if it holds scans, run text recognition (OCR) on them');

  let title = '';
  let inTitle = false;
  file.read('docProps/core.xml', {
    open: (name) => (inTitle = name === 'title'),
    text: (piece) => (title += inTitle ? piece : ''),
    close: () => (inTitle = false),
  });
  yield { text, fields: title ? { title } : undefined };
}
