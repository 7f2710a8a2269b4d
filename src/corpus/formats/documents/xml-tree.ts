// XML, well-formed or not, as a tree that grows while the file is read.
import { Parser } from 'htmlparser2';
import { InputError } from '../../../core/errors';
import { withCommas } from '../../../core/wording';
import { decodeEntities, tidy } from './text';

export interface XmlElement {
  /** In lower case, without its prefix. */
  name: string;
  attributes: [name: string, value: string][];
  children: (XmlElement | string)[];
  /** The characters of text and attribute values in it and below it. */
  size: number;
  isClosed: boolean;
}

/** Shallow enough for the tree to be walked by recursion. */
const MAX_DEPTH = 1000;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1).toLowerCase();

export const elementsIn = ({ children }: XmlElement): XmlElement[] =>
  children.filter((child) => typeof child !== 'string');

export const hasOwnText = ({ children }: XmlElement): boolean =>
  children.some((child) => typeof child === 'string' && child.trim() !== '');

/** The outermost elements with this name. */
export function findAll(parent: XmlElement, name: string): XmlElement[] {
  return elementsIn(parent).flatMap((child) =>
    child.name === name ? child : findAll(child, name),
  );
}

const BLOCK = /^(?:p|para|div\d?|lg|sp|sec|section|chapter|title|list|table|abstract|h[1-6])$/;
const LINE = /^(?:l|lb|br|li|item|row|tr|speaker|stage|u)$/;
const SPACED = /^(?:s|w|note|cell|td)$/;
const INLINE = /^(?:hi|b|i|em|strong|span|sub|sup|c|choice|italic|bold)$/;
/** TEI gives these beside the corrected or expanded reading. */
const ALTERNATIVE = /^(?:sic|orig|abbr)$/;

function rawText(element: XmlElement): string {
  // Where there is no text between elements, they are separate values.
  const gap = hasOwnText(element) || element.name === 'w' ? '' : ' ';
  let text = '';
  for (const child of element.children) {
    if (typeof child === 'string') text += child.replace(/[\n-\r]/g, ' ');
    else if (element.name === 'choice' && ALTERNATIVE.test(child.name)) continue;
    else if (child.attributes.some(([name, value]) => name === 'break' && value === 'no'))
      text = text.trimEnd();
    else if (BLOCK.test(child.name) && child.children.length > 0)
      text += `\n\n${rawText(child)}\n\n`;
    else if (LINE.test(child.name)) text += `${rawText(child)}\n`;
    else if (INLINE.test(child.name)) text += rawText(child);
    else if (SPACED.test(child.name) || child.children.length === 0) text += ` ${rawText(child)} `;
    else text += gap + rawText(child) + gap;
  }
  return element.name === 'choice' ? text.trim() : text;
}

export const textOf = (element: XmlElement): string => tidy(rawText(element));

export class XmlTree {
  /** Stands above the file's top elements, of which there may be several. */
  readonly root: XmlElement = { name: '', attributes: [], children: [], size: 0, isClosed: false };
  readonly parser = new Parser(this, { xmlMode: true, decodeEntities: false });
  /** The elements that are open, outermost first. */
  readonly open = [this.root];
  /** Held until the next tag, since a piece of the file may end inside an entity. */
  private pending = '';

  onopentag(name: string, given: Record<string, string>): void {
    this.flush(decodeEntities);
    if (this.open.length > MAX_DEPTH) {
      throw new InputError(
        `its tags nest more than ${withCommas(MAX_DEPTH)} deep; close them, or read it as plain text`,
      );
    }
    const attributes = Object.entries(given)
      .filter(([key]) => !key.startsWith('xmlns'))
      .map(([key, value]): [string, string] => [localName(key), decodeEntities(value)]);
    const element = { name: localName(name), attributes, children: [], size: 0, isClosed: false };
    this.open.at(-1)!.children.push(element);
    this.open.push(element);
    this.grow(attributes.reduce((sum, [, value]) => sum + value.length, 0));
  }

  onclosetag(): void {
    this.flush(decodeEntities);
    // The parser also closes a tag that the end of the file cut short, and that never opened.
    if (this.open.length > 1) this.open.pop()!.isClosed = true;
  }

  ontext(text: string): void {
    // Outside every element there is only the rest of a DOCTYPE.
    if (this.open.length > 1) this.pending += text;
  }

  oncdatastart(): void {
    this.flush(decodeEntities);
  }

  oncdataend(): void {
    this.flush((text) => text);
  }

  private flush(decode: (text: string) => string): void {
    if (this.pending === '') return;
    this.open.at(-1)!.children.push(decode(this.pending));
    this.grow(this.pending.trim().length);
    this.pending = '';
  }

  private grow(size: number): void {
    for (const element of this.open) element.size += size;
  }
}
