import type { JSX } from 'preact';
import { HistogramChart } from '../../../charts/histogram-chart';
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
  const totals = new Array<number>(bins.count + 1).fill(0);
  for (const value of values) totals[bins.of(value)]++;

  const ticks = totals
    .map((_, at) => ({ at, label: String(bins.edge(at)) }))
    .filter(({ at }) => at % 2 === 0);

  const range =
    brushed === 'missing' ? brushed : brushed?.map((bin) => bins.edge(bin)).join(' to ');
  return (
    <section class="pane norms-distribution" aria-label={title}>
      <div class="norms-bar">
        <h3>{title}</h3>
        <small class="clip">Words in each bar. Drag across them to narrow the table.</small>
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
      <HistogramChart
        {...{ title, totals, ticks, brushed, onBrush }}
        counts={totals}
        picture={props.picture}
      />
    </section>
  );
}
