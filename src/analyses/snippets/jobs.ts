// The work of the view and the command for the pool.
import { sharedArray } from '../../core/arrays';
import { stringCount } from '../../core/strings';
import type { AddedColumn } from '../../corpus/columns';
import {
  type GroupedQuery,
  type Key,
  type Snippets,
  type SnippetsState,
  groupName,
  queryName,
} from './result';
import { scoreLine, scoringOf } from './scoring';

export { open, readKey, readSemEval, takeKey } from './open';

export const describeScores = ({ queries, key }: { queries: GroupedQuery[]; key: Key }): string =>
  scoreLine(scoringOf(queries, key));

export function meaningColumn(request: { result: Snippets; state: SnippetsState }): AddedColumn[] {
  const { result, state } = request;
  const codes = sharedArray<Int32Array>(Int32Array, stringCount(result.table.ids)).fill(-1);
  const names: string[] = [];
  for (const query of result.queries) {
    for (const group of query.groups) {
      for (const row of group.rows) codes[row] = names.length;
      names.push(`${group.id} ${queryName(query)}: ${groupName(group, state)}`);
    }
  }
  return [{ name: 'Meaning', values: { codes, names }, isOptional: true }];
}
