// A tagger's output, a token on each row, as sentences of `word|TAG|lemma`.

const TREE_TAGGER_ROW = /^[^\t]+\t[A-Z$.,:()'`"#][^\t ]{0,20}\t[^\t]+$/;
const CONLLU_ROW = /^\d+(?:[-.]\d+)?(?:\t[^\t]+){9}$/;
const SENTENCE_END = /^(?:SENT|\$\.|FS|\.)$/;

export interface RowLayout {
  isConllu: boolean;
  /** What ends a sentence: `</s>`, a blank line, or with neither the tag of a full stop. */
  end: 'element' | 'blank' | 'tag';
}

const isAside = (line: string): boolean => /^(?:<[^\t]*>$|#[^\t])/.test(line);

/** Nothing for other text. */
export function rowLayoutOf(sample: string): RowLayout | undefined {
  const lines = sample
    .trim()
    .split('\n')
    .map((line) => line.trim());
  // The last line may be cut short.
  const rows = lines.slice(0, -1).filter((line) => line && !isAside(line));
  const mostlyMatch = (pattern: RegExp): boolean =>
    rows.length > 0 && rows.filter((row) => pattern.test(row)).length >= 0.95 * rows.length;
  const isConllu = mostlyMatch(CONLLU_ROW);
  if (!isConllu && !mostlyMatch(TREE_TAGGER_ROW)) return;
  return {
    isConllu,
    end: lines.includes('</s>') ? 'element' : isConllu || lines.includes('') ? 'blank' : 'tag',
  };
}

export async function* sentencesOfRows(
  batches: AsyncIterable<string[]>,
  { isConllu, end }: RowLayout,
): AsyncIterable<string[]> {
  let tokens: string[] = [];
  for await (const lines of batches) {
    const sentences: string[] = [];
    for (const line of lines.map((each) => each.trim())) {
      const cells = line.split('\t');
      const parts = isConllu ? [cells[1], cells[3], cells[2]] : cells.slice(0, 3);
      if (cells.length >= 3 && (!isConllu || /^\d+$/.test(cells[0])))
        // TreeTagger gives the lemmas that it cannot choose between as a|b.
        tokens.push(
          parts.map((part = '_') => (part.split('|')[0] || '¦').replace(/\s/g, '_')).join('|'),
        );
      const isEnd = {
        element: line === '</s>',
        // CoNLL-U has no empty sentences. Elsewhere a second blank line stands for one.
        blank: line === '' && (tokens.length > 0 || !isConllu),
        tag: SENTENCE_END.test(parts[1] ?? ''),
      }[end];
      if (!isEnd) continue;
      sentences.push(tokens.join(' '));
      tokens = [];
    }
    yield sentences;
  }
  if (tokens.length > 0) yield [tokens.join(' ')];
}
