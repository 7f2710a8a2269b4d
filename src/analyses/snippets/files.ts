import { UsageError } from '../../core/errors';
import { BYTE_ORDER_MARK, csvRow } from '../../core/escape';
import type { Job } from '../../core/jobs';
import { allStrings, encodeUtf8 } from '../../core/strings';
import { MEASURES, measures } from '../../methods/snippets/scores';
import type { WriteRequest } from '../contract';
import { type Snippets, type SnippetsState, groupName, resultCount } from './result';
import { scoringOf } from './scoring';

type Cells = (string | number)[];

const csvOf = (rows: readonly Cells[]): string =>
  BYTE_ORDER_MARK + rows.map((cells) => csvRow(cells)).join('');

function subtopics({ queries, table }: Snippets): string {
  const ids = allStrings(table.ids).map((id) => id.replace(/[\t\r\n]+/g, ' '));
  const lines = queries
    .flatMap(({ groups }) => groups)
    .flatMap(({ id, rows }) => rows.map((row) => `${id}\t${ids[row]}\n`));
  return `subTopicID\tresultID\n${lines.join('')}`;
}

function resultsCsv(result: Snippets, state: SnippetsState): string {
  const { table, queries } = result;
  const key = state.key ?? result.key;
  const [ids, ...shown] = [table.ids, table.titles, table.snippets, table.urls].map(allStrings);
  const byRow: Cells[] = [];
  for (const { text, groups } of queries) {
    for (const group of groups) {
      for (const row of group.rows) {
        byRow[row] = [
          ids[row],
          text,
          group.id,
          groupName(group, state),
          ...shown.map((column) => column[row]),
        ];
        if (key) byRow[row].push(key.senses[row]);
      }
    }
  }
  const header = ['id', 'query', 'group', 'name', 'title', 'snippet', 'url'];
  return csvOf([key ? [...header, 'sense'] : header, ...byRow.filter(Boolean)]);
}

function queriesCsv(result: Snippets, state: SnippetsState): string {
  const key = state.key ?? result.key;
  const scoring = key && scoringOf(result.queries, key);
  const listed = scoring ? measures : [];
  return csvOf([
    ['id', 'query', 'results', 'groups', ...listed.map((measure) => MEASURES[measure])],
    ...result.queries.map((query, at) => [
      ...[query.id, query.text, resultCount(query), query.groups.length],
      ...listed.map((measure) => scoring?.byQuery[at]?.[measure] ?? NaN),
    ]),
  ]);
}

const writers: Record<string, (result: Snippets, state: SnippetsState) => string> = {
  'subtopics.txt': subtopics,
  'results.csv': resultsCsv,
  'queries.csv': queriesCsv,
};

export const write: Job<WriteRequest<Snippets, SnippetsState>, Uint8Array> = (request) => {
  const { result, state, name } = request;
  if (Object.hasOwn(writers, name)) return encodeUtf8(writers[name](result, state));
  throw new UsageError(`Grouped search results have no file "${name}".`);
};
