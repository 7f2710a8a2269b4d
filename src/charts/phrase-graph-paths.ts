// Ways through a drawn phrase graph.
import type { PhraseBox, PhraseDrawing } from '../core/phrase-drawing';

/** The boxes from which a box can be reached, and those that it reaches. Both sets include it. */
export function boxesThrough(
  { links }: PhraseDrawing,
  box: number,
): { before: Set<number>; after: Set<number> } {
  const [before, after] = [new Set([box]), new Set([box])];
  const inOrder = links.toSorted((a, b) => a.from - b.from);
  for (const { from, to } of inOrder) if (after.has(from)) after.add(to);
  for (const { from, to } of inOrder.reverse()) if (before.has(to)) before.add(from);
  return { before, after };
}

/** Left and right follow the heaviest link. Failing that, and up and down, the nearest box that way. */
export function neighbourOf(
  { boxes, links }: PhraseDrawing,
  box: PhraseBox,
  key: string,
): PhraseBox | undefined {
  const isAcross = key === 'ArrowLeft' || key === 'ArrowRight';
  const sign = key === 'ArrowRight' || key === 'ArrowDown' ? 1 : -1;
  const [near, far] = sign > 0 ? (['from', 'to'] as const) : (['to', 'from'] as const);
  const [linked] = links
    .filter((link) => isAcross && boxes[link[near]] === box && boxes[link[far]].phrase)
    .sort((a, b) => b.count - a.count);
  if (linked) return boxes[linked[far]];

  const ahead = ({ x, y }: PhraseBox): number => sign * (isAcross ? x - box.x : y - box.y);
  const aside = ({ x, y, width }: PhraseBox): number =>
    isAcross ? Math.abs(y - box.y) : Math.max(0, Math.abs(x - box.x) - (width + box.width) / 2);
  const distance = (other: PhraseBox): number => ahead(other) + 10 * aside(other);
  return boxes
    .filter((other) => other.phrase && ahead(other) > 1)
    .sort((a, b) => distance(a) - distance(b))[0];
}
