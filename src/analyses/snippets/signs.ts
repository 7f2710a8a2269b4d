// How the files of SemEval-2013 Task 11, AMBIENT and MORESQUE are told apart.

export type FileKind = 'topics' | 'subtopics' | 'results' | 'key';

/** A query's id and a number, as results and senses have. */
export const DOTTED_ID = /^([\w-]+)\.\d+$/;

/** AMBIENT's ReadMe quotes the headers, further down. */
const MOST_TITLE_ROWS = 3;

const cellsOf = (line: string): string[] =>
  line
    .toLowerCase()
    .split(/[\s,;|"]+/)
    .filter(Boolean);

export function kindOf(firstLines: readonly string[]): FileKind | undefined {
  const rows = firstLines.map(cellsOf).filter((cells) => cells.length > 0);
  for (const [at, cells] of rows.slice(0, MOST_TITLE_ROWS + 1).entries()) {
    const header = cells.join(' ');
    if (header === 'id url title snippet') {
      // With ids of another kind it is an ordinary table.
      return at + 1 === rows.length || DOTTED_ID.test(rows[at + 1][0]) ? 'results' : undefined;
    }
    if (header === 'subtopicid resultid') return 'key';
    if (header === 'id description')
      return DOTTED_ID.test(rows[at + 1]?.[0] ?? '') ? 'subtopics' : 'topics';
  }
  return /^\d+\.\d+ *\t *https?:\S+ *\t[^\t]*\t/.test(firstLines[0] ?? '') ? 'results' : undefined;
}
