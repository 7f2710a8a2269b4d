// Where each token stands in the text, in about two bytes a token instead of eight.
import { Growable } from '../core/arrays';

export interface Spans {
  /** For each token, as base-128 numbers: the gap since the last token's end, then its length. */
  steps: Uint8Array;
  /** Before every 64th token: the position in `steps`, then the last token's end in the text. */
  marks: Uint32Array;
}

export interface Span {
  start: number;
  end: number;
}

const MARK_EVERY = 64;
const MAX_NUMBER_BYTES = 5;

function writeNumber(steps: Uint8Array, at: number, value: number): number {
  for (; value >= 0x80; value >>>= 7) steps[at++] = value | 0x80;
  steps[at] = value;
  return at + 1;
}

export class SpanWriter {
  private readonly steps: Growable<Uint8Array>;
  private readonly marks = new Growable<Uint32Array>(Uint32Array);
  private count = 0;
  private lastEnd = 0;

  constructor(expectedTokens: number) {
    this.steps = new Growable<Uint8Array>(Uint8Array, 2 * expectedTokens);
  }

  /** Adds the first `count` of these tokens. */
  add(starts: Uint32Array, lengths: Uint32Array, count: number): void {
    this.steps.reserve(2 * MAX_NUMBER_BYTES * count);
    const steps = this.steps.values;
    let { lastEnd } = this;
    let at = this.steps.length;
    for (let i = 0; i < count; i++) {
      if ((this.count + i) % MARK_EVERY === 0) this.marks.append([at, lastEnd]);
      at = writeNumber(steps, writeNumber(steps, at, starts[i] - lastEnd), lengths[i]);
      lastEnd = starts[i] + lengths[i];
    }
    this.steps.length = at;
    this.count += count;
    this.lastEnd = lastEnd;
  }

  finish(): Spans {
    return { steps: this.steps.finish(), marks: this.marks.finish() };
  }
}

/** The byte range of a token within the bytes of `documents.text`. */
export function spanOf({ steps, marks }: Spans, token: number): Span {
  const mark = Math.floor(token / MARK_EVERY);
  let at = marks[2 * mark];
  const read = (): number => {
    let value = 0;
    for (let scale = 1; ; scale *= 0x80) {
      const byte = steps[at++];
      value += (byte & 0x7f) * scale;
      if (!(byte >= 0x80)) return value;
    }
  };
  let start = 0;
  let end = marks[2 * mark + 1];
  for (let index = mark * MARK_EVERY; index <= token; index++) {
    start = end + read();
    end = start + read();
  }
  return { start, end };
}
