import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withCommas } from '../../../core/wording';
import { VirtualList } from '../../../ui/virtual-list';
import { type GroupedQuery, queryName, resultCount } from '../result';
import type { Scoring } from '../scoring';
import { ShareBar, figure } from './marks';

interface QueryListProps {
  queries: GroupedQuery[];
  scoring?: Scoring;
  current: GroupedQuery;
  onChoose: (query: GroupedQuery) => void;
}

export function QueryList({ queries, scoring, current, onChoose }: QueryListProps): JSX.Element {
  const [sought, setSought] = useState('');
  const listed = queries
    .map((query, at) => ({ query, scores: scoring?.byQuery[at] }))
    .filter(({ query }) => queryName(query).toLowerCase().includes(sought.trim().toLowerCase()));
  const place = listed.findIndex(({ query }) => query === current);

  function row(at: number): JSX.Element {
    const { query, scores } = listed[at];
    return (
      <>
        <b class="clip" dir="auto" title={queryName(query)}>
          {queryName(query)}
        </b>
        <small title={scores ? 'Adjusted Rand index' : 'Results'}>
          {scores ? figure(scores.adjustedRand) : withCommas(resultCount(query))}
        </small>
        <ShareBar query={query} />
      </>
    );
  }
  return (
    <div class="pane query-list">
      <input
        type="text"
        aria-label="Find a query"
        placeholder="Find a query"
        value={sought}
        onInput={({ currentTarget }) => setSought(currentTarget.value)}
      />
      {listed.length === 0 ? (
        <p class="empty">No query has that in it.</p>
      ) : (
        <VirtualList
          label="Queries"
          count={listed.length}
          rowHeight={42}
          row={row}
          current={place < 0 ? undefined : place}
          chooseOnMove
          onChoose={(at) => onChoose(listed[at].query)}
        />
      )}
    </div>
  );
}
