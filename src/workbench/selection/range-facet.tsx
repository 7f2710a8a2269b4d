import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type BinSpan, Histogram, type HistogramData, movedBrush } from '../../charts/histogram';
import { lastAtMost } from '../../core/arrays';
import type { FacetCounts, Range, RangeBins } from '../../selection/types';
import { useSize } from '../../ui/hooks';
import { FacetTitle } from './facet-title';
import { changeSelection, selection, setFilter } from './state';

/** The bins that a range touches, which after a zoom need not start on an edge. */
function spanOf({ edges }: RangeBins, [from, to]: Range): BinSpan {
  const first = Math.max(0, Math.min(edges.length - 2, lastAtMost(edges, from)));
  const last = edges.findIndex((edge) => edge >= to);
  return [first, Math.max(first + 1, last < 0 ? edges.length - 1 : last)];
}

export function RangeFacet({ facet, bins }: { facet: FacetCounts; bins: RangeBins }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const chart = useRef<Histogram>(null);
  const size = useSize(box);
  const { key, title, totals, counts } = facet;
  const { filters, zooms } = selection.value;
  const filter = filters[key]?.kind === 'range' ? filters[key] : undefined;
  const brushed = filter && (filter.range ? spanOf(bins, filter.range) : ('missing' as const));

  function onBrush(span: BinSpan | 'missing' | undefined): void {
    if (!span || span === 'missing')
      return setFilter(key, span && { kind: 'range', label: `${title}: missing` });
    const [from, to] = span.map((edge) => bins.edgeLabels[edge]);
    const sameDay = from.includes(' ') && from.slice(0, 11) === to.slice(0, 11);
    const label = `${title}: ${from} to before ${sameDay ? to.slice(11) : to}`;
    setFilter(key, { kind: 'range', range: [bins.edges[span[0]], bins.edges[span[1]]], label });
  }

  const zoomTo = (range?: Range): void => changeSelection({ zooms: { ...zooms, [key]: range } });

  function onKeyDown(event: KeyboardEvent): void {
    const moved = movedBrush(
      brushed === 'missing' ? undefined : brushed,
      totals.length - 1,
      event.key,
      event.shiftKey,
    );
    if (moved) onBrush(moved);
    else if (event.key === 'Escape') onBrush(undefined);
    else if (event.key === 'm' && totals[totals.length - 1] > 0) onBrush('missing');
    else return;
    event.preventDefault();
  }

  useLayoutEffect(() => {
    if (!svg.current || size.height === 0) return;
    const data: HistogramData = { ...size, totals, counts, ticks: bins.ticks, brushed, onBrush };
    (chart.current ??= new Histogram(svg.current, data)).update(data);
  }, [size, facet, filter]);

  const canZoom = key !== 'hour' && filter?.range && String(filter.range) !== String(zooms?.[key]);
  return (
    <section class={`facet ${key === 'time' ? 'wide' : ''}`} aria-label={title}>
      <FacetTitle
        facet={facet}
        detail={
          bins.unit.startsWith('per')
            ? `documents ${bins.unit}`
            : ['documents', bins.unit].filter(Boolean).join(', ')
        }
      >
        {canZoom && (
          <button class="link" onClick={() => zoomTo(filter.range)}>
            Zoom in
          </button>
        )}
        {zooms?.[key] && (
          <button class="link" onClick={() => zoomTo()}>
            Zoom out
          </button>
        )}
      </FacetTitle>
      <div
        class="chart"
        ref={box}
        tabIndex={0}
        role="application"
        aria-label={`${title} histogram. Arrow keys move the brush, with Shift they resize it, M selects missing values, Escape clears.`}
        onKeyDown={onKeyDown}
      >
        <svg ref={svg} class="histogram" data-picture={title} />
      </div>
    </section>
  );
}
