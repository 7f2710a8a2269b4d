import { decodeUtf8 } from '../../core/strings';
import type { Documents } from '../../corpus/table';
import type { Mixture } from './result';

const [OPENING_BYTES, SIDE_BYTES] = [200, 70];

/** An item's text: the start of its document, or what comes before a word, the word, and what follows. */
export function passageOf({ text }: Documents, { rows, spans }: Mixture, item: number): string[] {
  const [first, last] = [text.offsets[rows[item]], text.offsets[rows[item] + 1] - 1];
  const piece = (start: number, end: number): string => {
    const whole = decodeUtf8(text.bytes, Math.max(first, start), Math.min(last, end));
    // A cut can fall within a character.
    return whole.replace(/^\uFFFD+|\uFFFD+$/g, '').replace(/\s+/g, ' ');
  };
  const before = (start: number, end: number): string =>
    start > first ? `…${piece(start, end).replace(/^\S{0,20} /, '')}` : piece(start, end);
  const after = (start: number, end: number): string =>
    end < last ? `${piece(start, end).replace(/ \S{0,20}$/, '')}…` : piece(start, end);
  if (!spans) return [after(first, first + OPENING_BYTES), '', ''];
  const [start, end] = [spans.starts[item], spans.ends[item]];
  return [before(start - SIDE_BYTES, start), piece(start, end), after(end, end + SIDE_BYTES)];
}
