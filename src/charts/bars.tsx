// A bar for each label: a part, over the pale whole.
import { scaleLinear } from 'd3';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { withCommas } from '../core/wording';
import './figures.css';
import { useListbox } from './listbox';
import { clipped, textWidth } from './text';

export interface Bar {
  label: string;
  whole: number;
  part?: number;
}

interface BarsProps {
  picture: string;
  label: string;
  bars: readonly Bar[];
  colour?: string;
  axisTitle: string;
  width: number;
  height: number;
  chosen?: string;
  onChoose: (index: number) => void;
  onPoint: (index: number | undefined) => void;
}

const [TOP, RIGHT, FONT] = [34, 20, 12];

export function Bars(props: BarsProps): JSX.Element {
  const { bars, width } = props;
  const { cursor, box, option } = useListbox(bars.length, props.onChoose);
  useEffect(() => props.onPoint(cursor), [cursor]);
  const step = Math.max(15, Math.min(22, Math.floor((props.height - TOP - 4) / bars.length)));
  const height = TOP + step * bars.length + 4;
  const widest = Math.max(76, ...bars.map(({ label }) => textWidth(label, FONT)));
  const left = Math.min(widest + 18, width / 2);
  const x = scaleLinear(
    [0, Math.max(1, ...bars.map(({ whole }) => whole))],
    [0, width - left - RIGHT],
  );
  const whole = (value: number): string => withCommas(Math.round(value));

  return (
    <svg
      class="figure bars"
      data-picture={props.picture}
      aria-label={props.label}
      {...{ width, height }}
      {...box}
    >
      <g aria-hidden="true" transform={`translate(${left},0)`}>
        <text class="caption end" x={width - left - 4} y={10}>
          {props.axisTitle}
        </text>
        {x
          .ticks(Math.max(2, x.range()[1] / 60))
          .filter(Number.isInteger)
          .map((tick) => (
            <g key={tick} transform={`translate(${x(tick)},0)`}>
              <line class="rule" y1={TOP - 3} y2={height - 4} />
              <text class="caption middle" y={TOP - 10}>
                {whole(tick)}
              </text>
            </g>
          ))}
      </g>
      {bars.map((bar, index) => {
        const counts = `${bar.part === undefined ? '' : `${whole(bar.part)} of `}${whole(bar.whole)}`;
        const frame = { x: left, y: 2, height: step - 4 };
        return (
          <g
            key={bar.label}
            {...option(index)}
            aria-label={`${bar.label} ${counts}`}
            aria-selected={bar.label === props.chosen}
            transform={`translate(0,${TOP + step * index})`}
          >
            <rect class={index === cursor ? 'band pointed' : 'band'} width={width} height={step} />
            <rect class="whole" {...frame} width={x(bar.whole)} />
            {bar.part !== undefined && (
              <rect {...frame} width={x(bar.part)} style={{ fill: props.colour }} />
            )}
            <text class="end" x={left - 6} y={step / 2}>
              {`${clipped(bar.label, FONT, left - 10)} `}
            </text>
            {index === cursor && (
              <text class="end haloed" x={width - 6} y={step / 2}>
                {counts}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
