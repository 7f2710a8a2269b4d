import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { counted, withCommas } from '../../../core/wording';
import { VirtualList } from '../../../ui/virtual-list';
import type { MomentsState } from '../result';
import { type Browsing, groupSizes } from './model';

type Order = NonNullable<MomentsState['order']>;

const ORDERS: Record<Order, string> = { rank: 'By rank', time: 'By day' };
const ROW_HEIGHT = 68;
const LONGEST_SUMMARY = 600;

export function SummaryList(
  props: Browsing & { order: Order; onOrder: (order: Order) => void },
): JSX.Element {
  const { result, clock, passing, brushed, chosen, order } = props;
  const { groups } = result;
  // Choosing a row moves the brush to it, which must not take its neighbours off the list.
  const scope = useRef(chosen ? undefined : brushed);
  if (!chosen) scope.current = brushed;

  const listed = useMemo(() => {
    const sizes = groupSizes(passing, groups.length, scope.current);
    const rows = groups
      .map((group, at) => ({ group, size: sizes[at] }))
      .filter(({ size }) => size > 0);
    const last = groups.length + 1;
    return order === 'time'
      ? rows
      : rows.sort((a, b) => (a.group.rank ?? last) - (b.group.rank ?? last));
  }, [passing, scope.current, order]);
  const moments = listed.filter(({ group }) => group.rank).length;
  const current = listed.findIndex(({ group }) => group === chosen);
  const isOneDay =
    clock.dayNumber(groups[0].start) === clock.dayNumber(groups[groups.length - 1].end);

  const dayAt = (at: number): number => clock.dayNumber(listed[at].group.start);
  const [top, setTop] = useState(0);
  const inSight = listed[Math.min(top, listed.length - 1)];

  function row(at: number): JSX.Element {
    const { group, size } = listed[at];
    const { rank, start, end, posts, words, summary } = group;
    const opensDay = order === 'time' && at > 0 && dayAt(at) !== dayAt(at - 1);
    const isQuiet = !rank;
    return (
      <div
        class={`summary-row ${isQuiet ? 'lull' : ''} ${opensDay ? 'opens-day' : ''}`}
        title={`Group ${group.id}: ${clock.span([start, end])}`}
      >
        <div class="when">
          {(opensDay || (order === 'rank' && !isOneDay)) && (
            <small>{clock.day(start).replace(/ \d+$/, '')}</small>
          )}
          <b>{clock.time(start)}</b>
          {rank && (
            <span class="rank" title="Rank">
              {rank}
            </span>
          )}
        </div>
        <div class="document-head">
          <span class="clip words">
            {isQuiet
              ? 'Quiet stretch'
              : words.length === 0
                ? `Group ${group.id}`
                : words.slice(0, 5).map((word) => <bdi key={word}>{word}</bdi>)}
          </span>
          <small>
            {size < posts ? `${withCommas(size)} of ${withCommas(posts)}` : counted(posts, 'post')}
          </small>
        </div>
        <p class="two-lines" dir="auto">
          {summary.text.slice(0, LONGEST_SUMMARY)}
        </p>
      </div>
    );
  }

  return (
    <section class="pane summaries" aria-label="Summaries">
      <div class="pane-title">
        <hgroup>
          {' '}
          <h2>Summaries</h2>
          <small>{counted(moments, 'moment')}</small>
        </hgroup>
        <span class="push" />
        {(['time', 'rank'] as const).map((each) => (
          <button
            key={each}
            class="quiet"
            aria-pressed={each === order}
            onClick={() => props.onOrder(each)}
          >
            {ORDERS[each]}
          </button>
        ))}
      </div>
      {order === 'time' && inSight && <h3 class="day">{clock.longDay(inSight.group.start)}</h3>}
      {listed.length === 0 ? (
        <p class="empty">No post passes every filter. Remove one of them.</p>
      ) : (
        <VirtualList
          key={order}
          label="Summaries"
          count={listed.length}
          rowHeight={ROW_HEIGHT}
          row={row}
          onTopRow={setTop}
          current={current < 0 ? undefined : current}
          onChoose={(at) => props.onChoose(listed[at].group)}
        />
      )}
    </section>
  );
}
