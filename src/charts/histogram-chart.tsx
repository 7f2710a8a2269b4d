import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useSize } from '../ui/hooks';
import { Histogram, type HistogramData, movedBrush } from './histogram';

interface HistogramChartProps extends Omit<HistogramData, 'width' | 'height'> {
  title: string;
  /** The name under which it is exported. The default is its title. */
  picture?: string;
  /** It is drawn again when one of these changes. The default is whenever it is rendered. */
  drawnFrom?: readonly unknown[];
}

/** A histogram that fills its box, and whose brush the keyboard moves too. */
export function HistogramChart({
  title,
  picture = title,
  drawnFrom,
  ...bars
}: HistogramChartProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const chart = useRef<Histogram>(null);
  const size = useSize(box);
  const bins = bars.totals.length - 1;
  const hasMissing = bars.totals[bins] > 0;

  useLayoutEffect(
    () => {
      if (!svg.current || size.height === 0) return;
      const data = { ...size, ...bars };
      (chart.current ??= new Histogram(svg.current, data)).update(data);
    },
    drawnFrom && [size, ...drawnFrom],
  );

  function onKeyDown(event: KeyboardEvent): void {
    const span = bars.brushed === 'missing' ? undefined : bars.brushed;
    const moved = movedBrush(span, bins, event.key, event.shiftKey);
    if (moved) bars.onBrush(moved);
    else if (event.key === 'Escape') bars.onBrush(undefined);
    else if (event.key === 'm' && hasMissing) bars.onBrush('missing');
    else return;
    event.preventDefault();
  }

  return (
    <div
      class="chart"
      ref={box}
      tabIndex={0}
      role="application"
      aria-label={`${title} histogram. Arrow keys move the brush, with Shift they resize it, ${hasMissing ? 'M selects missing values, ' : ''}Escape clears.`}
      onKeyDown={onKeyDown}
    >
      <svg ref={svg} class="histogram" data-picture={picture} />
    </div>
  );
}
