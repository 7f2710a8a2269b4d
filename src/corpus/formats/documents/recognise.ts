export type Markup = 'html' | 'xml' | 'trec' | 'senseval' | 'conllu';

const PROLOG = /^(?:\s|<\?[^>]*>|<!--[^]*?-->)*/;
const HTML_START = /^<(?:!doctype\s+html|html|body)[\s>]|^<head>\s*</i;
const SENSEVAL = /<instance(?:\s[^<>]*)?>\s*(?:<\/?answer[^<>]*>\s*)*<context[\s>]/i;
const HTML_BLOCK = /^(?:div|p|h[1-6]|article|section|main|table|ul|ol|meta|title)$/i;
/** Marks that tokenised text carries, which do not make it XML. */
const TOKEN_MARK = /^(?:s|unk|bos|eos|sos|pad|num|url|user)$/i;
const CONLLU_ROW = /^\d+(?:[-.]\d+)?(?:\t[^\t]+){9}$/;

function looksLikeConllu(start: string): boolean {
  // The last line may be cut short.
  const rows = start.split(/\r\n?|\n/, 200).slice(0, -1);
  const words = rows.filter((row) => row.trim() !== '' && !row.startsWith('#'));
  // The head column and the first number tell it from another table with ten columns.
  const fits = (row: string): boolean =>
    CONLLU_ROW.test(row) && /^(?:\d+|_)$/.test(row.split('\t')[6]);
  const hasSentences = words.length < rows.length;
  return hasSentences && /^1[\t-]/.test(words[0] ?? '') && words.every(fits);
}

/** The kind of markup, if any, from a file's name and the start of its text. */
export function recogniseMarkup(name: string, start: string): Markup | undefined {
  const extension = /\.(\w+)(?:\.gz)?$/.exec(name.toLowerCase())?.[1] ?? '';
  if (extension === 'conllu' || looksLikeConllu(start)) return 'conllu';
  const body = start.replace(PROLOG, '');
  if (/^(?:<\w+>\s*)?<DOC[\s>]/i.test(body) && /<DOCNO>/i.test(body)) return 'trec';
  if (/^<(?!html|!doctype\s+html)/i.test(body) && SENSEVAL.test(body)) return 'senseval';
  if (HTML_START.test(body) || /^x?html?$/.test(extension)) return 'html';
  if (!body.startsWith('<')) return;
  if (/^\s*<\?xml\s/i.test(start) || /^(?:xml|rss|atom|tei|sgml?)$/.test(extension)) return 'xml';
  if (/^<!doctype\s/i.test(body)) return 'xml';

  // With nothing declared, the first tag must hold other tags, and some tag must be closed.
  const first = /^<([a-z][\w:.-]*)(?:\s+[\w:.-]+\s*=[^<>]*)?>\s*<([a-z][\w:.-]*)/i.exec(body);
  if (!first || first.slice(1).some((tag) => TOKEN_MARK.test(tag))) return;
  if (!/<\/(?!s>)[a-z][\w:.-]*>/i.test(body)) return;
  return HTML_BLOCK.test(first[1]) ? 'html' : 'xml';
}
