// What the readers of markup share.
import { Parser } from 'htmlparser2';

/** The most characters in one document, or in markup that must be held whole. */
export const MAX_CHARACTERS = 200_000_000;
/** Parsers slow down with the square of the depth. */
export const MAX_DEPTH = 5000;

export const oneLine = (text: string): string => text.replace(/[ \t-\r]+/g, ' ').trim();

/** Single spaces, no space around a line break, and one blank line at most. */
export function tidy(text: string): string {
  return text
    .replace(/[ \t]{2,}|\t/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

const characters = new Map<string, string>();

function characterOf(entity: string): string {
  let found = characters.get(entity);
  if (found === undefined) {
    let text = '';
    new Parser({ ontext: (piece) => (text += piece) }).end(entity);
    // HTML would read &notes; as ¬es;
    found = text.length > 1 && text.endsWith(';') ? entity : text;
    if (found !== entity) characters.set(entity, found);
  }
  return found;
}

/** HTML's entities, which XML in the wild uses without declaring them. Unknown ones stay. */
export function decodeEntities(text: string): string {
  return text.includes('&') ? text.replace(/&#?\w{1,32};/g, characterOf) : text;
}
