// Which elements of an XML file are records, and what their parts mean.
import type { RawDocument } from '../contract';
import { visibleText } from './html';
import { type XmlElement, elementsIn, findAll, hasOwnText, textOf } from './xml-tree';

/** The record element of some well-known top elements. */
const RECORDS_OF = new Map([
  ['rss', 'item'],
  ['rdf', 'item'],
  ['feed', 'entry'],
  ['teicorpus', 'tei'],
  ['corpus', 'instance'],
  ['lexelt', 'instance'],
]);
const PART_OF_PROSE =
  /^(?:p|para|paragraph|s|w|l|lg|line|div\d?|sec|section|sect\d|chapter|act|scene|sp|h[1-6])$/;
const SEARCHED_LEVELS = 5;

// Each in order of preference.
const BODIES = ['encoded', 'text', 'context', 'body', 'content', 'description', 'summary'];
const IDS = ['id', 'guid', 'docno', 'docid'];
const TIMES = [
  'published',
  'pubdate',
  'date',
  'time',
  'created_at',
  'created',
  'creationdate',
  'timestamp',
  'updated',
];
const LABELS = ['label', 'senseid', 'category', 'class'];
const MAX_FIELD_CHARACTERS = 500;
const ESCAPED_HTML = /<\/(?:p|a|b|i|em|strong|div|span|li|h[1-6])>|<(?:br|img|p)\b[^<>]*>/i;

export const isTei = ({ name }: XmlElement): boolean => /^tei(?:\.2)?$/.test(name);

/** The name of the repeated element that holds most of the file, if there is one. */
export function recordName(root: XmlElement): string | undefined {
  let level = elementsIn(root);
  if (level.length === 0 || (level.length === 1 && isTei(level[0]))) return;
  const known = RECORDS_OF.get(level[0].name);
  if (known && findAll(root, known).length > 0) return known;
  for (let depth = 0; depth < SEARCHED_LEVELS; depth++) {
    const groups = new Map<string, { count: number; size: number }>();
    for (const { name, size } of level) {
      const group = groups.get(name) ?? { count: 0, size: 0 };
      groups.set(name, { count: group.count + 1, size: group.size + size });
    }
    for (const [name, { count, size }] of groups) {
      if (count > 1 && 2 * size > root.size) return PART_OF_PROSE.test(name) ? undefined : name;
    }
    level = level.filter((element) => !hasOwnText(element)).flatMap(elementsIn);
  }
}

/** A record's attributes and children by name. An empty child stands for its attributes. */
function partsOf(record: XmlElement): Map<string, string[]> {
  const parts = new Map<string, string[]>();
  const add = (name: string, value: string): void => {
    if (value.trim() === '') return;
    if (!parts.has(name)) parts.set(name, []);
    parts.get(name)!.push(value.trim());
  };
  for (const [name, value] of record.attributes) add(name, value);
  if (hasOwnText(record)) return parts;
  for (const child of elementsIn(record)) {
    const text = textOf(child);
    add(child.name, text);
    if (text !== '') continue;
    for (const [name, value] of child.attributes) {
      if (/^(?:term|href|value|when)$/.test(name)) add(child.name, value);
      else add(name === 'senseid' ? name : `${child.name}.${name}`, value);
    }
  }
  return parts;
}

/** The part that holds the most text, for records in which no part is named like a body. */
export function longestPart(records: XmlElement[]): string {
  const sizes = new Map<string, number>();
  for (const [name, values] of records.flatMap((record) => [...partsOf(record)])) {
    if ([IDS, TIMES, LABELS].some((names) => names.includes(name))) continue;
    if (values.every((value) => /^https?:\S+$/.test(value))) continue;
    sizes.set(name, (sizes.get(name) ?? 0) + values.join('').length);
  }
  return [...sizes].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '';
}

export function teiDocument(tei: XmlElement): RawDocument {
  const [header] = findAll(tei, 'teiheader');
  const fields = ['title', 'author'].flatMap((name) => {
    const element = header && findAll(header, name)[0];
    return element ? [[name, textOf(element)] as const] : [];
  });
  const body = { ...tei, children: tei.children.filter((child) => child !== header) };
  return { text: textOf(body), fields: Object.fromEntries(fields) };
}

export function recordDocument(record: XmlElement, longest: string): RawDocument {
  const parts = partsOf(record);
  const take = (names: string[]): string[] => {
    const name = names.find((candidate) => parts.has(candidate));
    if (name === undefined) return [];
    const values = parts.get(name)!;
    parts.delete(name);
    return values;
  };
  const [id] = take(IDS);
  if (isTei(record)) return { id, ...teiDocument(record) };
  const [time] = take(TIMES);
  const [label] = take(LABELS);
  const texts = hasOwnText(record) ? [textOf(record)] : take([...BODIES, longest, 'title']);
  const fields: [string, string][] = [];
  for (const [name, values] of parts) {
    const value = values.join('; ');
    // A long part is text too, unless it is a feed's second version of the body.
    if (value.length <= MAX_FIELD_CHARACTERS || BODIES.includes(name)) fields.push([name, value]);
    else texts.push(values.join('\n\n'));
  }
  const shown = (text: string): string => (ESCAPED_HTML.test(text) ? visibleText(text) : text);
  return {
    id,
    time,
    label,
    text: texts.map(shown).join('\n\n'),
    fields: Object.fromEntries(fields.map(([name, value]) => [name, shown(value)])),
  };
}
