// Senseval-2 instances. Real files are seldom well-formed, so patterns serve better than a parser.
import { InputError } from '../../core/errors';
import { counted, quoted } from '../../core/wording';
import type { RawDocument, ReaderContext } from './contract';
import { cutAt } from './documents/cut';
import { uniqueIds } from './documents/ids';
import { decodeEntities } from './documents/text';

export interface Instance {
  /** Unique within its file. */
  id: string;
  /** Of the `lexelt` that it stands in. */
  item: string;
  senses: string[];
  /** The context as it is written, with its tags and entities. */
  markup: string;
}

/** A context's text before, in and after its first `head`. Without one, all is `before`. */
interface Headed {
  before: string;
  head?: string;
  after: string;
}

/** A bare < is text: a tag has a name, and then nothing but attributes. */
const TAG =
  /<\/?([A-Za-z][\w:.-]*)(?:\s*=\s*"[^"\n]*")?(?:\s+[\w:.-]+\s*=\s*(?:"""|"[^"\n]*"|'[^'\n]*'|[^\s<>"'][^\s<>]*))*\s*\/?>/g;
export const HEAD = /<head(?:\s[^<>]*)?>((?:(?!<head[\s>])[^])*?)<\/head\s*>/i;
const CONTEXT = /<context(?:\s[^<>]*)?(?<!\/)>/i;
const CONTEXT_END = /<\/(?:context|instance|lexelt|corpus)\s*>|<lexelt[\s>]/i;

function attribute(name: string): (tag: string) => string | undefined {
  const pattern = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]*[^\\s>/]))`, 'i');
  return (tag) => {
    const found = pattern.exec(tag);
    return found ? decodeEntities(found[1] ?? found[2] ?? found[3]).trim() : undefined;
  };
}
const [idOf, itemOf, senseOf] = ['id', 'item', 'sense\\s?id'].map(attribute);

function withoutSections(markup: string): string {
  if (!markup.includes('<!')) return markup;
  return markup.replace(/<!--[^]*?-->|<!\[CDATA\[([^]*?)\]\]>/g, (_, data: string = '') =>
    data.replaceAll('&', '&amp;').replace(/<(?!\/?head>)/g, '&lt;'),
  );
}

/** The parts that begin at each `<instance`, less any in a comment. The first is what leads up. */
async function* recordsOf(text: AsyncIterable<string>): AsyncIterable<string[]> {
  let held: string | undefined;
  let isInComment = false;
  for await (const parts of cutAt(text, /<instance/i)) {
    const records: string[] = [];
    for (const part of parts) {
      if (held === undefined) held = part;
      else if (isInComment || !/^[\s>]/.test(part)) held += `<instance${part}`;
      else [records[records.length], held] = [held, part];
      const [opened, closed] = [part.lastIndexOf('<!--'), part.lastIndexOf('-->')];
      if (opened !== closed) isInComment = opened > closed;
    }
    yield records;
  }
  if (isInComment) throw new InputError('a comment (<!--) is never closed');
  yield [held ?? ''];
}

/** In batches. */
export async function* instancesOf(
  text: AsyncIterable<string>,
  { note }: Pick<ReaderContext, 'note'>,
): AsyncIterable<Instance[]> {
  const idFor = uniqueIds();
  const [repeated, empty]: string[][] = [[], []];
  let [item, count, isClosed] = ['', -1, true];

  function instanceOf(record: string): Instance {
    const given = idOf(record.slice(0, record.indexOf('>') + 1));
    const id = idFor(given);
    if (given && id !== given) repeated.push(given);
    const start = CONTEXT.exec(record);
    if (!start) empty.push(id);
    const rest = start ? record.slice(start.index + start[0].length) : '';
    const end = rest.search(CONTEXT_END);
    isClosed = end >= 0 || /<\/instance/i.test(record);
    const senses = (record.match(/<answer\s[^<>]*>/gi) ?? []).map((tag) => senseOf(tag) ?? '');
    const markup = (end < 0 ? rest : rest.slice(0, end)).replace(/\r\n?/g, '\n');
    return { id, item, senses: [...new Set(senses)].filter(Boolean), markup };
  }

  for await (const records of recordsOf(text)) {
    const instances: Instance[] = [];
    for (const record of records.map(withoutSections)) {
      if (++count > 0) instances.push(instanceOf(record));
      const lexelt = record.match(/<lexelt(?:\s[^<>]*)?>/gi)?.at(-1);
      if (lexelt) item = itemOf(lexelt) ?? '';
    }
    yield instances;
  }
  if (count === 0) throw new InputError('it has no <instance> elements, so it is not Senseval XML');
  if (!isClosed) note('its last instance is not closed, so it may have been cut short');
  if (repeated.length > 0)
    note(`${counted(repeated.length, 'repeated id')} got a number, first ${quoted(repeated[0])}`);
  if (empty.length > 0)
    note(`${counted(empty.length, 'instance')} without a <context>, first ${quoted(empty[0])}`);
}

/** Tags that stand within a word leave it whole; others part words. `keeps` names tags that stay. */
export function withoutTags(markup: string, keeps?: (name: string) => boolean): string {
  const bare = (tag: string, name: string): string =>
    keeps?.(name) ? tag : /^(?:b|i|u|em|hi|su[bp])$/i.test(name) ? '' : ' ';
  return decodeEntities(markup.includes('<') ? markup.replace(TAG, bare) : markup);
}

const spaced = (text: string): string =>
  text.replace(/[ \t]{2,}|\t/g, ' ').replace(/ ?\n\s*/g, '\n');

function headedText(markup: string): Headed {
  const found = HEAD.exec(markup);
  const marked = found ? withoutTags(found[1]) : '';
  const head = marked.trim().replace(/\s+/g, ' ');
  if (!found || !head) return { before: spaced(withoutTags(markup)).trim(), after: '' };
  const [lead, trail] = [/^\s/.test(marked) ? ' ' : '', /\s$/.test(marked) ? ' ' : ''];
  return {
    before: spaced(withoutTags(markup.slice(0, found.index)) + lead).trimStart(),
    head,
    after: spaced(trail + withoutTags(markup.slice(found.index + found[0].length))).trimEnd(),
  };
}

export async function* readSenseval(
  text: AsyncIterable<string>,
  context: ReaderContext,
): AsyncIterable<RawDocument> {
  for await (const instances of instancesOf(text, context)) {
    for (const { id, item, senses, markup } of instances) {
      const { before, head, after } = headedText(markup);
      const fields = {
        ...(item && { item }),
        ...(head && { head, headOffset: String(before.length) }),
        ...(senses.length > 1 && { senses: senses.join(' ') }),
      };
      yield { id, text: before + (head ?? '') + after, label: senses[0], fields };
    }
  }
}
