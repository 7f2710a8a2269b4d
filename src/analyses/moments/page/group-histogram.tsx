import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { type BinSpan, Histogram, type HistogramData, movedBrush } from '../../../charts/histogram';
import { useSize } from '../../../ui/hooks';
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
  const box = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const chart = useRef<Histogram>(null);
  const size = useSize(box);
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

  function onKeyDown(event: KeyboardEvent): void {
    const moved = movedBrush(span, groups.length, event.key, event.shiftKey);
    if (!moved && event.key !== 'Escape') return;
    event.preventDefault();
    select(moved);
  }

  useLayoutEffect(() => {
    if (!svg.current || size.height === 0) return;
    const every = groups.length <= TICKS ? 1 : 5 * Math.ceil(groups.length / TICKS / 5);
    const data: HistogramData = {
      ...size,
      totals: [...groups.map(({ posts }) => posts), 0],
      counts,
      ticks: groups.flatMap(({ id }, at) =>
        id % every === 0 ? { at: at + 0.5, label: String(id) } : [],
      ),
      brushed: span,
      onBrush: select,
    };
    (chart.current ??= new Histogram(svg.current, data)).update(data);
  }, [size, counts, brushed]);

  return (
    <section class="facet wide" aria-label="Group">
      <div class="facet-title">
        <b>Group</b>
        <small class="clip">posts in each moment or quiet stretch, in order of time</small>
      </div>
      <div
        class="chart"
        ref={box}
        tabIndex={0}
        role="application"
        aria-label="Group histogram. Arrow keys move the brush, with Shift they resize it, Escape clears."
        onKeyDown={onKeyDown}
      >
        <svg ref={svg} class="histogram" data-picture="Group" />
      </div>
    </section>
  );
}
