// Where each token stands in the text, in about two bytes a token instead of eight.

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
