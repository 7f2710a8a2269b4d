import { isWhitespace } from '../../core/strings';
import type { DocumentsBuilder } from '../builder';
import type { Chunks } from '../streams';

export type TextUnit = 'file' | 'paragraph' | 'line';

const LINE_FEED = Uint8Array.of(10);
/** Longer blocks are sections of a file that has a document on each line. */
const MAX_LINES_PER_PARAGRAPH = 30;

/** The unit of a file that is the whole corpus. */
export function guessUnit(sample: string): TextUnit {
  const paragraphs = sample.trim().split(/\n\s*\n/).length;
  const lines = sample.split('\n').length;
  return paragraphs > 1 && lines / paragraphs <= MAX_LINES_PER_PARAGRAPH ? 'paragraph' : 'line';
}

export async function readPlainText(
  chunks: Chunks,
  name: string,
  unit: TextUnit,
  builder: DocumentsBuilder,
): Promise<void> {
  const text = builder.text.bytes;
  let documentStart = text.length;
  const trimEnd = (start: number): void => {
    while (text.length > start && isWhitespace(text.values[text.length - 1])) text.length--;
  };

  if (unit === 'file') {
    for await (const chunk of chunks) builder.appendText(chunk);
    trimEnd(documentStart);
    return builder.endDocument(name);
  }

  let line = 1;
  let firstLine = 1;
  let lineStart = text.length;
  function endLine(last: boolean): void {
    trimEnd(lineStart);
    const blank = text.length === lineStart;
    line++;
    if (unit === 'paragraph' && !blank && !last) {
      builder.appendText(LINE_FEED);
    } else {
      trimEnd(documentStart);
      if (text.length > documentStart) builder.endDocument(`${name}:${firstLine}`);
      documentStart = text.length;
      firstLine = line;
    }
    lineStart = text.length;
  }

  for await (const chunk of chunks) {
    let start = 0;
    for (let end; (end = chunk.indexOf(LINE_FEED[0], start)) >= 0; start = end + 1) {
      builder.appendText(chunk.subarray(start, end));
      endLine(false);
    }
    builder.appendText(chunk.subarray(start));
  }
  endLine(true);
}
