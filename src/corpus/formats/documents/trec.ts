// TREC's SGML. A bare < or & is common in it, so patterns serve better than a parser.
import { InputError } from '../../../core/errors';
import type { RawDocument, ReaderContext } from '../contract';
import { cutAt } from './cut';
import { visibleText } from './html';
import { uniqueIds } from './ids';
import { decodeEntities, oneLine, tidy } from './text';

const ELEMENT = /<([A-Za-z][\w-]*)(?:\s[^<>]*)?>([^]*?)<\/\1>/g;
const TEXT = /<TEXT(?:\s[^<>]*)?>([^]*?)(?:<\/TEXT>|$)/gi;
const HEADERS = /<(DOCNO|DOCOLDNO|DOCHDR)>[^]*?<\/\1>/gi;

function plain(markup: string): string {
  if (/<html[\s>]/i.test(markup)) return visibleText(markup);
  const text = markup
    .replace(/\r\n?/g, '\n')
    .replace(/<\/?P>/gi, '\n\n')
    .replace(/<!--[^]*?-->|<\/?[A-Za-z][\w-]*(?:\s+[\w-]+=[^<>]*)?\/?>/g, ' ');
  return tidy(decodeEntities(text));
}

function documentOf(record: string): RawDocument {
  const texts = Array.from(record.matchAll(TEXT), ([, text]) => plain(text));
  // Web collections have no <TEXT>: the page follows the headers.
  const head = texts.length > 0 ? record.replace(TEXT, '') : (record.match(HEADERS) ?? []).join('');
  if (texts.length === 0) texts.push(plain(record.replace(HEADERS, '')));
  const fields = new Map<string, string>();
  for (const [, tag, content] of head.matchAll(ELEMENT)) {
    const name = tag.toLowerCase();
    const value = oneLine(plain(content));
    fields.set(name, fields.has(name) ? `${fields.get(name)}; ${value}` : value);
  }
  const { docno: id, date: time, ...others } = Object.fromEntries(fields);
  return { id, time, text: texts.join('\n\n'), fields: others };
}

export async function* readTrec(
  text: AsyncIterable<string>,
  context: ReaderContext,
): AsyncIterable<RawDocument> {
  const idFor = uniqueIds();
  let count = -1;
  for await (const records of cutAt(text, /<DOC(?=[\s>])/i)) {
    for (const record of records) {
      if (++count === 0) continue;
      const end = record.search(/<\/DOC>/i);
      if (end < 0) context.note(`document ${count} has no </DOC>, so it may have been cut short`);
      const found = documentOf(record.slice(record.indexOf('>') + 1, end < 0 ? undefined : end));
      yield { ...found, id: idFor(found.id) };
    }
  }
  if (count === 0) throw new InputError('it has no <DOC> elements; choose another format');
}
