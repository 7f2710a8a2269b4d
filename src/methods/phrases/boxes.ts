// A phrase wrapped into a box.
import { BOX_STYLE, type Frame } from '../../core/phrase-drawing';
import { withCommas } from '../../core/wording';
import type { GraphNode } from './outline';

const MOST_LINES = 3;
const LONGEST_WORD = 28;
const MARKER_SIZE = 12;

let canvas: OffscreenCanvasRenderingContext2D | null | undefined;
const widths = new Map<string, number>();

/** Measured where there is a canvas, as in a page's worker, and estimated elsewhere. */
function widthOf(text: string, font: string): number {
  if (typeof OffscreenCanvas === 'undefined') return 7 * text.length;
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (widths.size > 50_000) widths.clear();
  let width = widths.get(font + text);
  if (width === undefined) {
    if (canvas && canvas.font !== font) canvas.font = font;
    widths.set(font + text, (width = canvas?.measureText(text).width ?? 7 * text.length));
  }
  return width;
}

function shortened(word: string): string {
  const characters = [...word];
  return characters.length > LONGEST_WORD ? `${characters.slice(0, LONGEST_WORD).join('')}…` : word;
}

/** A phrase that is too long loses its start if it leads up to the root, and otherwise its end. */
export function boxOf(
  { word: phrase, count }: GraphNode,
  side: 'before' | 'root' | 'after',
  wrapAt: number,
): Frame & { lines: string[] } {
  if (phrase === '') return { lines: [], width: MARKER_SIZE, height: MARKER_SIZE };
  const font = side === 'root' ? BOX_STYLE.rootFont : BOX_STYLE.font;
  const inOrder = <Item>(items: Item[]): Item[] => (side === 'before' ? items.toReversed() : items);
  const space = widthOf(' ', font);
  const rows: { words: string[]; width: number }[] = [];
  for (const word of inOrder(phrase.split(' '))) {
    const text = shortened(word);
    const width = widthOf(text, font);
    const row = rows.at(-1);
    if (row && row.width + space + width <= wrapAt) {
      row.words.push(text);
      row.width += space + width;
    } else if (row && rows.length === MOST_LINES) {
      row.words.push('…');
      row.width += space + widthOf('…', font);
      break;
    } else rows.push({ words: [text], width });
  }
  const countWidth = BOX_STYLE.padding + widthOf(withCommas(count), BOX_STYLE.countFont);
  return {
    lines: inOrder(rows).map(({ words }) => inOrder(words).join(' ')),
    width: Math.max(...rows.map(({ width }) => width)) + countWidth + 2 * BOX_STYLE.padding,
    height: rows.length * BOX_STYLE.lineHeight + (side === 'root' ? 12 : 4),
  };
}
