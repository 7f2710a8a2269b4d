import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Histogram, type HistogramData, movedBrush } from '../../../charts/histogram';
import { useSize } from '../../../ui/hooks';
import type { Bins, Brushed } from './bins';

interface DistributionProps {
  title: string;
  picture: string;
  /** One for each word. */
  values: Iterable<number>;
  bins: Bins;
  brushed: Brushed;
  onBrush: (brushed: Brushed) => void;
}

/** A histogram of words, which brushes their table. */
export function Distribution(props: DistributionProps): JSX.Element {
  const { title, values, bins, brushed, onBrush } = props;
  const box = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const chart = useRef<Histogram>(null);
  const size = useSize(box);
  const totals = new Array<number>(bins.count + 1).fill(0);
  for (const value of values) totals[bins.of(value)]++;

  useLayoutEffect(() => {
    if (!svg.current || size.height === 0) return;
    const ticks = totals
      .map((_, at) => ({ at, label: String(bins.edge(at)) }))
      .filter(({ at }) => at % 2 === 0);
    const data: HistogramData = { ...size, totals, counts: totals, ticks, brushed, onBrush };
    (chart.current ??= new Histogram(svg.current, data)).update(data);
  });

  function onKeyDown(event: KeyboardEvent): void {
    const span = brushed === 'missing' ? undefined : brushed;
    const moved = movedBrush(span, bins.count, event.key, event.shiftKey);
    if (moved) onBrush(moved);
    else if (event.key === 'Escape') onBrush(undefined);
    else if (event.key === 'm' && totals[bins.count] > 0) onBrush('missing');
    else return;
    event.preventDefault();
  }

  const range =
    brushed === 'missing' ? brushed : brushed?.map((bin) => bins.edge(bin)).join(' to ');
  return (
    <section class="pane norms-distribution" aria-label={title}>
      <div class="norms-bar">
        <h3 class="clip">{title}</h3>
        <small>words</small>
        <span class="push" aria-live="polite">
          {range && (
            <button
              class="chip"
              aria-label={`Remove the brush, ${range}`}
              onClick={() => onBrush(undefined)}
            >
              {range} ✕
            </button>
          )}
        </span>
      </div>
      <div
        class="chart"
        ref={box}
        tabIndex={0}
        role="application"
        aria-label={`${title} histogram. Arrow keys move the brush, with Shift they resize it, M selects missing values, Escape clears.`}
        onKeyDown={onKeyDown}
      >
        <svg ref={svg} class="histogram" data-picture={props.picture} />
      </div>
    </section>
  );
}
