// Where the records are in a JSON value.
import { isHeading, isUsualName } from '../records/names';
import { type JsonObject, isObject } from './posts';

const WRAPPERS =
  /^(data|orderedItems|items|records|results|rows|documents|docs|statuses|tweets|posts|feed|messages)$/i;
/** What an API says about a page, which does not make the page a document. */
const REMARKS = /^(message|description|response)$/i;
const MAX_WRAPPING = 4;

function hasOwnText(value: JsonObject): boolean {
  for (const key in value) {
    if (typeof value[key] === 'string' && /^(text|full_text|body|content)$/i.test(key)) return true;
  }
  return false;
}

const isText = (value: unknown): boolean => isObject(value) && hasOwnText(value);

/** The list that an object only wraps: the one with a usual name, or else the weightiest. */
export function wrappedList(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (!isObject(value) || hasOwnText(value)) return;
  let best: { list: unknown[]; weight: number } | undefined;
  let ownWeight = 0;
  (function search(parent: JsonObject, depth: number): void {
    for (const [key, child] of Object.entries(parent)) {
      if (typeof child === 'string') ownWeight += child.length;
      if (key === '@context' || key === 'includes') continue;
      if (isObject(child) && depth < MAX_WRAPPING) search(child, depth + 1);
      if (!Array.isArray(child) || child.length === 0) continue;
      const items = child
        .slice(0, 10)
        .flatMap((item: unknown) => (isObject(item) ? Object.values(item) : item));
      const letters = items.reduce<number>(
        (sum, item) => sum + (typeof item === 'string' ? item.length : 20),
        0,
      );
      const weight = WRAPPERS.test(key)
        ? 1e15 - depth
        : (letters * child.length) / Math.min(child.length, 10);
      if (weight > (best?.weight ?? 0)) best = { list: child, weight };
    }
  })(value, 0);
  return best && best.weight > ownWeight ? best.list : undefined;
}

/** The named lists of texts in an object, such as `train` and `test`. */
export function listsOfTexts(value: unknown): [string, unknown[]][] {
  if (!isObject(value) || hasOwnText(value)) return [];
  return Object.entries(value).filter(
    (entry): entry is [string, unknown[]] =>
      entry[0] !== 'includes' && Array.isArray(entry[1]) && isText(entry[1][0]),
  );
}

/** A Bluesky thread nests each post's replies in it. */
function postsOfThread(thread: unknown): unknown[] {
  if (!isObject(thread) || !isObject(thread.post)) return [];
  const replies: unknown[] = Array.isArray(thread.replies) ? thread.replies : [];
  return [...postsOfThread(thread.parent), thread.post, ...replies.flatMap(postsOfThread)];
}

/** Names mapped to texts, as against one record's fields. */
function areNamedTexts(entries: [string, unknown][]): boolean {
  return (
    entries.length > 1 &&
    entries.every(([name, text]) => typeof text === 'string' && !isHeading(name)) &&
    entries.filter(([, text]) => String(text).includes(' ')).length > entries.length / 2
  );
}

/** A table stored column by column, as pandas and R write it. */
function fromColumns(columns: [string, unknown][]): JsonObject[] | undefined {
  const text = columns.find(([name]) => isUsualName(name, 'text'))?.[1];
  const isColumn = ([, cells]: [string, unknown]): boolean =>
    typeof cells === 'object' &&
    cells !== null &&
    Object.entries(cells).every(([key, cell]) => /^\d+$/.test(key) && !isObject(cell));
  if (!text || !columns.every(isColumn)) return;
  return Object.keys(text).map((key) =>
    Object.fromEntries(columns.map(([name, cells]) => [name, (cells as JsonObject)[key]])),
  );
}

/** The records of a whole JSON file. */
export function recordsIn(value: unknown): unknown[] {
  if (!isObject(value)) return wrappedList(value) ?? [value];
  const entries = Object.entries(value);
  const table = fromColumns(entries);
  if (table) return table;
  if (areNamedTexts(entries)) return entries.map(([id, text]) => ({ id, text }));
  if (postsOfThread(value.thread).length > 0) return recordsOnLine(value);
  if (entries.length > 1 && entries.every(([, item]) => isObject(item) && hasOwnText(item))) {
    return entries.map(([id, item]) => ({ id, ...(item as JsonObject) }));
  }
  const { columns, data } = value;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    return data.map((cells: unknown[]) =>
      Object.fromEntries(
        columns.map((name, index) => [
          typeof name === 'string' ? name : JSON.stringify(name),
          cells[index],
        ]),
      ),
    );
  }
  return wrappedList(value) ?? recordsOnLine(value);
}

/** A line is one record, unless it is a page of an API's answer. */
export function recordsOnLine(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.length > 0 && value.every(isObject) ? value : [value];
  if (!isObject(value)) return [value];
  if (isObject(value.thread) && isObject(value.thread.post)) return postsOfThread(value.thread);
  const page =
    value.data ??
    value.statuses ??
    value.feed ??
    value.orderedItems ??
    value.records ??
    value.posts ??
    value.results;
  if (Array.isArray(page) && page.every(isObject) && !hasOwnText(value)) {
    // A record may have a list of results of its own, even an empty one.
    const isRecord = Object.entries(value).some(
      ([key, own]) => typeof own === 'string' && isUsualName(key, 'text') && !REMARKS.test(key),
    );
    if (!isRecord) return page;
  }
  // The filtered stream sends one tweet at a time.
  return isObject(page) && (value.includes ?? value.matching_rules) ? [page] : [value];
}

/** An item of a list is one record, unless it is a whole answer of an API that holds posts. */
export function recordsInItem(item: unknown): unknown[] {
  if (!isObject(item)) return [item];
  const page = recordsOnLine(item);
  const [first] = page;
  const holdsPosts = isText(first) || (isObject(first) && isObject(first.post ?? first.record));
  return holdsPosts ? page : [item];
}
