import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { movedBrush } from '../../../charts/histogram';
import { SIDE_MARGINS, Timeline, type TimelineData } from '../../../charts/timeline';
import {
  type TimeSpan,
  around,
  bulkOf,
  keptWithin,
  panned,
  zoomed,
} from '../../../charts/timeline-span';
import { firstAtLeast, lastAtMost } from '../../../core/arrays';
import { counted, withCommas } from '../../../core/wording';
import { roundTimes, timeGrain } from '../../../selection/bins';
import { useSize } from '../../../ui/hooks';
import type { KnownTime } from '../result';
import { knownMarks, momentMarks } from './marks';
import { type Browsing, binCounts } from './model';

const PIXELS_FOR_A_BIN = 3.2;
const PIXELS_FOR_A_TICK = 56;
/** Fewer posts in more bins would show only noise. */
const FEWEST_BINS = 40;
const POSTS_FOR_A_BIN = 3;
const KEYS =
  'Arrow keys move the brush, with Shift they resize it, Enter zooms to it, Escape clears it. Plus and minus zoom, square brackets pan, and 0 resets.';

export function TimelinePane(
  props: Browsing & { known: KnownTime[]; children: ComponentChildren },
): JSX.Element {
  const { result, clock, passing, brushed, chosen, known, onBrush, onChoose } = props;
  const { times } = result.posts;
  const box = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const chart = useRef<Timeline>(null);
  const size = useSize(box);

  const bulk = useMemo(() => bulkOf(times), [times]);
  const grain = useMemo(() => timeGrain(times, clock.zone), [times]);
  const limits = useMemo((): TimeSpan => {
    const all = [
      times[0],
      times[times.length - 1],
      ...known.flatMap(({ time, end }) => [time, end ?? time]),
    ];
    const [first, last] = around(Math.min(...all), Math.max(...all));
    return [Math.min(first, bulk[0]), Math.max(last, bulk[1])];
  }, [times, known]);
  const [view, setView] = useState(bulk);
  const onView = (change: (view: TimeSpan) => TimeSpan): void =>
    setView((last) => keptWithin(change(last), limits));
  const zoomToBrush = (): void => brushed && onView(() => around(...brushed, 0.25));
  const zoomBy = (factor: number): void =>
    onView((last) => {
      const share = brushed && ((brushed[0] + brushed[1]) / 2 - last[0]) / (last[1] - last[0]);
      return zoomed(last, factor, share && share > 0 && share < 1 ? share : 0.5);
    });

  useLayoutEffect(() => {
    if (!chosen || (chosen.peak >= view[0] && chosen.peak < view[1])) return;
    onView(([from, to]) => [chosen.peak - (to - from) / 2, chosen.peak + (to - from) / 2]);
  }, [chosen]);

  const [before, through] = view.map((time) => firstAtLeast(times, time));
  const plotWidth = Math.max(100, size.width - SIDE_MARGINS.left - SIDE_MARGINS.right);
  const mostBins = Math.min(
    plotWidth / PIXELS_FOR_A_BIN,
    Math.max(FEWEST_BINS, (through - before) / POSTS_FOR_A_BIN),
  );
  const whole: TimeSpan = [Math.ceil(view[0]), Math.floor(view[1])];
  const { edges, unit } = roundTimes(whole, clock.zone, mostBins, grain);

  useLayoutEffect(() => {
    if (!svg.current || size.height === 0) return;
    const axis = roundTimes(whole, clock.zone, plotWidth / PIXELS_FOR_A_TICK, grain);
    const data: TimelineData = {
      ...size,
      view,
      edges,
      totals: binCounts(times, edges),
      counts: binCounts(passing.times, edges),
      ticks: axis.edges
        .filter((time) => time >= view[0] && time <= view[1])
        .map((time) => ({ time, label: axis.labelOf(time) })),
      caption: `Posts per ${unit} · ${clock.days(view)} · ${clock.name}`,
      moments: momentMarks(props, view),
      known: knownMarks(props, known, view),
      brushed,
      onBrush,
      onView,
      onPoint: (time) =>
        onChoose(result.groups[result.posts.groups[Math.max(0, lastAtMost(times, time))]]),
    };
    (chart.current ??= new Timeline(svg.current, data)).update(data);
  }, [size, view, passing, brushed, chosen, known]);

  function moveBrush({ key, shiftKey }: KeyboardEvent): boolean {
    const bins = edges.length - 1;
    const binAt = (time: number): number =>
      Math.max(0, Math.min(bins - 1, lastAtMost(edges, time)));
    const moved = movedBrush(
      brushed && [binAt(brushed[0]), binAt(brushed[1] - 1) + 1],
      bins,
      key,
      shiftKey,
    );
    if (moved) onBrush([edges[moved[0]], edges[moved[1]]]);
    return !!moved;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const actions: Record<string, (() => void) | undefined> = {
      '+': () => zoomBy(0.5),
      '=': () => zoomBy(0.5),
      '-': () => zoomBy(2),
      '[': () => onView((last) => panned(last, -0.25)),
      ']': () => onView((last) => panned(last, 0.25)),
      0: () => setView(bulk),
      Enter: zoomToBrush,
      Escape: () => onBrush(undefined),
    };
    // With these the browser zooms the page. AltGr, which brackets may need, also reports Control.
    if (event.metaKey || (event.ctrlKey && !event.altKey)) return;
    actions[event.key]?.();
    if (actions[event.key] || moveBrush(event)) event.preventDefault();
  }

  const outside = (posts: Float64Array, wording: string): JSX.Element | false =>
    posts.length > 0 && (
      <button
        class="quiet"
        title={`Show ${counted(posts.length, 'post')} outside the picture`}
        onClick={() => onView(() => bulkOf(posts))}
      >
        {wording.replace('#', withCommas(posts.length))}
      </button>
    );

  return (
    <section class="pane timeline-pane" aria-label="Timeline" data-takes-file>
      <div class="timeline-bar">
        <b>Timeline</b>
        <small class="clip hint">Drag to summarise a stretch, scroll to zoom</small>
        {outside(times.subarray(0, before), '← # earlier')}
        {outside(times.subarray(through), '# later →')}
        {props.children}
        {brushed && (
          <button class="quiet" onClick={zoomToBrush}>
            Zoom to brush
          </button>
        )}
        <button class="quiet step" aria-label="Zoom out" onClick={() => zoomBy(2)}>
          −
        </button>
        <button class="quiet step" aria-label="Zoom in" onClick={() => zoomBy(0.5)}>
          +
        </button>
        <button class="quiet" aria-label="Reset the zoom" onClick={() => setView(bulk)}>
          Reset
        </button>
      </div>
      <div
        class="chart"
        ref={box}
        tabIndex={0}
        role="application"
        aria-label={`Timeline. ${KEYS}`}
        onKeyDown={onKeyDown}
      >
        <svg ref={svg} class="timeline" data-picture="timeline" />
      </div>
    </section>
  );
}
