import type { JSX } from 'preact';

const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/gu;

/** By most of its letters, since a snippet's first word may be a foreign one. */
export function directionOf(text: string): 'ltr' | 'rtl' {
  const backwards = text.match(RIGHT_TO_LEFT)?.length ?? 0;
  return backwards > 0 && 2 * backwards > (text.match(/\p{L}/gu)?.length ?? 0) ? 'rtl' : 'ltr';
}

/** A match in the middle of a row, with as much text on each side as fits. */
export function ConcordanceLine({
  before,
  match,
  after,
}: Record<'before' | 'match' | 'after', string>): JSX.Element {
  const direction = directionOf(before + match + after);
  return (
    <div class="line" dir={direction}>
      <span class="before">
        <bdi dir={direction}>{before.replace(/\s+/g, ' ')}</bdi>
      </span>
      <mark>
        <bdi>{match}</bdi>
      </mark>
      <span class="after">
        <bdi dir={direction}>{after.replace(/\s+/g, ' ')}</bdi>
      </span>
    </div>
  );
}
