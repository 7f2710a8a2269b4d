import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Plot } from '../../../charts/plot';
import { counted, wholePercent } from '../../../core/wording';
import { TIME } from '../../../selection/types';
import { SaveTable } from '../../../ui/save-table';
import { colourOf } from './badge';
import type { PartProps } from './model';

/** A share of fewer uses than this is mostly chance, and is drawn pale. */
const FEW = 5;

export function TrendTab({ model, result, selection }: PartProps): JSX.Element {
  const { axis, counts, totals } = model.trend;
  const { labels, edges } = axis;
  const [isShare, setIsShare] = useState(true);
  // The open group stands on the axis, where its height is easiest to follow.
  const order = model.listed
    .filter((group) => group >= 0)
    .sort((a, b) => Number(b === model.open) - Number(a === model.open));
  const brush = selection.filters[TIME];
  const range = brush?.kind === 'range' ? brush.range : undefined;
  const isOutside = (bin: number): boolean =>
    !!edges && !!range && (edges[bin + 1] <= range[0] || edges[bin] >= range[1]);

  function pick(group: number, bin: number): void {
    const has = (use: number): boolean => model.trend.binOf(use) === bin;
    model.show(group, { narrowing: { label: labels[bin], has } });
  }
  const picked = labels.indexOf(model.narrowing?.label ?? '');
  function onKeyDown(event: KeyboardEvent): void {
    const filled = [...labels.keys()].filter((bin) => counts[model.open]?.[bin] > 0);
    const moves: Record<string, number | undefined> = {
      ArrowRight: filled.find((bin) => bin > picked),
      ArrowLeft: filled.findLast((bin) => picked < 0 || bin < picked),
      Home: filled.at(0),
      End: filled.at(-1),
    };
    const bin = moves[event.key];
    if (event.key === 'Escape') model.show(model.open);
    else if (bin !== undefined) pick(model.open, bin);
    else return;
    event.preventDefault();
  }
  function readAt(at: number): string {
    const bin = Math.floor(at);
    const share = (counts[model.open]?.[bin] ?? NaN) / totals[bin];
    const part = Number.isNaN(share) ? '' : `, ${wholePercent(share)} in group ${model.open}`;
    return `${labels[bin]}: ${counted(totals[bin], 'use')}${part}`;
  }
  const table = (): (string | number)[][] => [
    [axis.title, 'group', 'name', 'uses', 'share'],
    ...labels.flatMap((label, bin) =>
      order
        .toSorted((a, b) => a - b)
        .map((group) => {
          const count = counts[group][bin];
          return [label, group, model.nameOf(group), count, count / totals[bin]];
        }),
    ),
  ];
  return (
    <>
      <div
        class="pane sense-trend"
        role="application"
        tabIndex={0}
        aria-label="Bars. Arrow keys show the open group’s lines in each, and Escape shows them all."
        onKeyDown={onKeyDown}
      >
        <Plot
          picture="senses-trend"
          description={`The groups of ${result.word} by ${axis.kind}`}
          xTitle={axis.title}
          yTitle={isShare ? 'Share of uses' : 'Uses'}
          xDomain={[0, labels.length]}
          yDomain={[0, isShare ? 1 : Math.max(1, ...totals)]}
          xTicks={axis.ticks}
          keepsTicks={axis.kind === 'label'}
          yFormat={isShare ? '%' : ',~f'}
          readAt={readAt}
        >
          {(x, y) =>
            totals.map((total, bin) => {
              const isPale = isOutside(bin) || (isShare && total < FEW);
              let top = 0;
              return (
                <g key={bin} class="sense-stack" opacity={isPale ? 0.35 : 1}>
                  {order.map((group) => {
                    const foot = top;
                    if (counts[group][bin] === 0) return null;
                    top += counts[group][bin] / (isShare ? total : 1);
                    return (
                      <rect
                        key={group}
                        x={x(bin + 0.05)}
                        width={x(0.9) - x(0)}
                        y={y(top)}
                        height={y(foot) - y(top)}
                        class={bin === picked && group === model.open ? 'picked' : undefined}
                        style={{ fill: colourOf(group) }}
                        onClick={() => pick(group, bin)}
                      />
                    );
                  })}
                </g>
              );
            })
          }
        </Plot>
      </div>
      <div class="sense-bar">
        <div class="sense-chips" role="group" aria-label="What the bars show">
          {[true, false].map((value) => (
            <button key={value} aria-pressed={value === isShare} onClick={() => setIsShare(value)}>
              {value ? 'Shares' : 'Counts'}
            </button>
          ))}
          {isShare && totals.some((total) => total > 0 && total < FEW) && (
            <small>Pale: under {FEW} uses</small>
          )}
        </div>
        <SaveTable name="senses-trend.csv" rows={table} />
      </div>
    </>
  );
}
