import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { BinSpan } from '../../../charts/histogram';
import { HistogramChart } from '../../../charts/histogram-chart';
import { type Browsing, groupSizes } from './model';

const TICKS = 10;

/** The groups in order of time. A run of them is a stretch of time, so it shares the timeline's brush. */
export function GroupHistogram({
  result: { groups },
  passing,
  brushed,
  onBrush,
  onChoose,
}: Browsing): JSX.Element {
  const counts = useMemo(() => [...groupSizes(passing, groups.length), 0], [passing]);
  const first = brushed ? groups.findIndex(({ end }) => end >= brushed[0]) : -1;
  const end = brushed ? groups.findLastIndex(({ start }) => start < brushed[1]) + 1 : 0;
  const span: BinSpan | undefined = first >= 0 && end > first ? [first, end] : undefined;

  function select(next: BinSpan | 'missing' | undefined): void {
    if (!next || next === 'missing') return onBrush(undefined);
    const run = groups.slice(...next);
    if (run.length === 1) return onChoose(run[0]);
    onBrush([run[0].start, run.reduce((last, group) => Math.max(last, group.end), -Infinity) + 1]);
  }

  const every = groups.length <= TICKS ? 1 : 5 * Math.ceil(groups.length / TICKS / 5);
  const ticks = groups.flatMap(({ id }, at) =>
    id % every === 0 ? { at: at + 0.5, label: String(id) } : [],
  );

  return (
    <section class="facet wide" aria-label="Group">
      <div class="facet-title">
        <b>Group</b>
        <small class="clip">posts in each moment or quiet stretch, in order of time</small>
      </div>
      <HistogramChart
        title="Group"
        totals={[...groups.map(({ posts }) => posts), 0]}
        {...{ counts, ticks }}
        brushed={span}
        onBrush={select}
        drawnFrom={[counts, brushed]}
      />
    </section>
  );
}
