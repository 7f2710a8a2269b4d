// The text that a browser would show.
import { Parser } from 'htmlparser2';
import { InputError } from '../../../core/errors';
import { withCommas } from '../../../core/wording';
import type { RawDocument } from '../contract';
import { MAX_CHARACTERS, MAX_DEPTH, oneLine, tidy } from './text';

const UNSEEN = new Set(
  'script style template noscript noframes title svg iframe select rp rt'.split(' '),
);
const PARAGRAPH =
  /^(?:p|h[1-6]|blockquote|pre|ul|ol|dl|table|hr|section|article|header|footer|main|nav|aside|figure|form|address|details|fieldset)$/;
const LINE = /^(?:div|li|dt|dd|tr|caption|figcaption|summary|legend|center|body)$/;
const SPACED = /^(?:td|th|button|label|img|input|textarea)$/;
const HIDING_STYLE = /(?:^|;)\s*(?:display\s*:\s*none|visibility\s*:\s*hidden)/i;

class Page {
  private text = '';
  private title?: string;
  private time?: string;
  private inTitle = false;
  private depth = 0;
  /** The depth of the outermost hidden element that is open, or 0. */
  private hiddenAt = 0;
  private preformatted = 0;
  /** Line breaks owed before the next text. */
  private breaks = 0;

  onopentag(name: string, attributes: Record<string, string>): void {
    if (++this.depth > MAX_DEPTH) {
      throw new InputError(
        `its tags nest more than ${withCommas(MAX_DEPTH)} deep; save it as plain text`,
      );
    }
    if (name === 'title' && !this.hiddenAt && this.title === undefined) {
      this.title = '';
      this.inTitle = true;
    }
    if (name === 'meta' && attributes.property === 'article:published_time')
      this.time = attributes.content;
    const hidden =
      UNSEEN.has(name) || 'hidden' in attributes || HIDING_STYLE.test(attributes.style ?? '');
    if (hidden) this.hiddenAt ||= this.depth;
    if (name === 'pre') this.preformatted++;
    if (name === 'br' && !this.hiddenAt) this.breaks = Math.min(2, this.breaks + 1);
    this.separate(name);
  }

  onclosetag(name: string): void {
    this.separate(name);
    if (name === 'pre') this.preformatted--;
    if (this.hiddenAt === this.depth--) this.hiddenAt = 0;
    this.inTitle = false;
  }

  ontext(text: string): void {
    if (this.inTitle) this.title += text;
    if (this.hiddenAt || (this.breaks > 0 && !/[^ \t-\r]/.test(text))) return;
    this.text += '\n'.repeat(this.breaks);
    this.text += this.preformatted ? text : text.replace(/[\n-\r]/g, ' ');
    this.breaks = 0;
    if (this.text.length > MAX_CHARACTERS) {
      throw new InputError(`it has more than ${withCommas(MAX_CHARACTERS)} characters; divide it`);
    }
  }

  private separate(name: string): void {
    if (this.hiddenAt) return;
    if (PARAGRAPH.test(name)) this.breaks = 2;
    else if (LINE.test(name)) this.breaks ||= 1;
    else if (SPACED.test(name)) this.text += ' ';
  }

  finish(): RawDocument {
    const title = oneLine(this.title ?? '');
    return { text: tidy(this.text), time: this.time, fields: title ? { title } : undefined };
  }
}

export function visibleText(html: string): string {
  const page = new Page();
  new Parser(page, { recognizeSelfClosing: true }).end(html);
  return page.finish().text;
}

export async function* readHtml(text: AsyncIterable<string>): AsyncIterable<RawDocument> {
  const page = new Page();
  // XHTML's <script/> would otherwise hide the rest of the page.
  const parser = new Parser(page, { recognizeSelfClosing: true });
  for await (const piece of text) parser.write(piece);
  parser.end();
  yield page.finish();
}
