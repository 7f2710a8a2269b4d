import type { Corpus, Documents, Source, Tokens } from './table';

/** As much of a corpus as counting needs. */
export interface TokenizedText {
  documents: Pick<Documents, 'name'> & { sources: Pick<Source, 'firstDocument' | 'running'>[] };
  tokens: Pick<Tokens, 'vocabulary' | 'counts' | 'types' | 'offsets'>;
}

/** The text with all other documents emptied, so that row numbers and word types stay as they are. */
export function onlyRows({ documents, tokens }: Corpus, rows: Uint32Array): TokenizedText {
  const offsets = new Uint32Array(tokens.offsets.length);
  for (const row of rows) offsets[row + 1] = tokens.offsets[row + 1] - tokens.offsets[row];
  for (let row = 1; row < offsets.length; row++) offsets[row] += offsets[row - 1];
  const types = new Uint32Array(offsets[offsets.length - 1]);
  const counts = new Uint32Array(tokens.counts.length);
  // Running text is broken wherever a document is left out.
  const sources: TokenizedText['documents']['sources'] = [];
  let source = 0;
  rows.forEach((row, at) => {
    const before = source;
    while (documents.sources[source + 1]?.firstDocument <= row) source++;
    const { running } = documents.sources[source];
    if (at === 0 || source !== before || (running && rows[at - 1] !== row - 1))
      sources.push({ firstDocument: row, running });
    for (let from = tokens.offsets[row], to = offsets[row]; to < offsets[row + 1]; from++, to++) {
      counts[(types[to] = tokens.types[from])]++;
    }
  });
  return {
    documents: { name: `The selection of ${documents.name}`, sources },
    tokens: { vocabulary: tokens.vocabulary, counts, types, offsets },
  };
}
