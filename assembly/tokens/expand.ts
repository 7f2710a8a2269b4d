// Turns a window's forms into tokens, given the pieces that the host's tokeniser found in each form.
import { Vector, unplaced, withRoom } from '../shared/memory';

/** A piece is a word type, then its offset and length in the form's bytes. */
const PIECE_SIZE = 3;
/** As in `src/corpus/spans.ts`. */
const MARK_EVERY = 64;

let pieces = unplaced<i32>();
let pieceStarts = unplaced<i32>();
let piecesEnd = 0;
let formsDefined = 0;
let tokensSoFar: u32 = 0;
let stepsSoFar: u32 = 0;
let lastEnd: u32 = 0;

/** Output for the whole text: how often each type occurs. */
export let typeCounts = unplaced<u32>();
/** Output for the window: each token's type, the spans' steps and marks, and each stretch's first token. */
export let types = unplaced<i32>();
export let steps = unplaced<u8>();
export let marks = unplaced<u32>();
export let firstTokens = unplaced<u32>();
export let stepCount = 0;
export let markCount = 0;

/** Adds a token to the next form that is not yet defined. */
export function addPiece(type: i32, offset: i32, length: i32): void {
  pieces = withRoom(pieces, piecesEnd + PIECE_SIZE);
  typeCounts = withRoom(typeCounts, type + 1);
  pieces[piecesEnd++] = type;
  pieces[piecesEnd++] = offset;
  pieces[piecesEnd++] = length;
}

export function endForm(): void {
  pieceStarts = withRoom(pieceStarts, formsDefined + 2);
  pieceStarts[++formsDefined] = piecesEnd;
}

/** Base 128, low digits first. Returns the position after it. */
function writeNumber(bytes: Vector<u8>, at: i32, value: u32): i32 {
  for (; value >= 0x80; value >>>= 7) bytes[at++] = <u8>(value | 0x80);
  bytes[at] = <u8>value;
  return at + 1;
}

/** `base` and `bytes` are the window's place in the text. Returns the number of tokens. */
export function expandForms(
  forms: Vector<i32>,
  starts: Vector<i32>,
  found: i32,
  base: u32,
  bytes: i32,
): i32 {
  // No token is shorter than a byte, and no number longer than the bytes it spans, but for the first gap.
  types = withRoom(types, bytes);
  steps = withRoom(steps, 2 * bytes + 8);
  marks = withRoom(marks, 2 * (bytes / MARK_EVERY + 1));
  firstTokens = withRoom(firstTokens, found);
  markCount = 0;

  let count = 0;
  let stepsEnd = 0;
  let end = lastEnd;
  for (let i = 0; i < found; i++) {
    firstTokens[i] = tokensSoFar + count;
    const lastPiece = pieceStarts[forms[i] + 1];
    for (let piece = pieceStarts[forms[i]]; piece < lastPiece; piece += PIECE_SIZE) {
      if ((tokensSoFar + count) % MARK_EVERY == 0) {
        marks[markCount++] = stepsSoFar + stepsEnd;
        marks[markCount++] = end;
      }
      const start = base + starts[i] + pieces[piece + 1];
      stepsEnd = writeNumber(steps, stepsEnd, start - end);
      stepsEnd = writeNumber(steps, stepsEnd, pieces[piece + 2]);
      end = start + pieces[piece + 2];
      types[count++] = pieces[piece];
      typeCounts[pieces[piece]] += 1;
    }
  }
  lastEnd = end;
  tokensSoFar += count;
  stepsSoFar += stepCount = stepsEnd;
  return count;
}
