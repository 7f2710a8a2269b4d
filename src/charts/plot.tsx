// Axes, with their titles, around a drawing.
import { type ScaleLinear, scaleLinear } from 'd3';
import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { useSize } from '../ui/hooks';
import './plot.css';

type Scale = ScaleLinear<number, number>;

interface PlotProps {
  /** Its name as a file. */
  picture: string;
  description: string;
  xTitle: string;
  yTitle: string;
  xDomain: [number, number];
  yDomain: [number, number];
  xTicks: { at: number; label: string }[];
  /** Whether crowded labels are shortened, as names must be, rather than thinned. */
  keepsTicks?: boolean;
  /** A d3 format. */
  yFormat?: string;
  /** What the drawing says at a place on the x axis, for the pointer. */
  readAt: (x: number) => string | undefined;
  children: (x: Scale, y: Scale) => ComponentChildren;
}

const MARGIN = { top: 22, right: 14, bottom: 33, left: 44 };
const CHARACTER_WIDTH = 6;

function fitTicks({ xTicks, keepsTicks }: PlotProps, width: number): PlotProps['xTicks'] {
  const room = width / Math.max(1, xTicks.length) / CHARACTER_WIDTH;
  if (!keepsTicks) {
    const every = Math.ceil(Math.max(0, ...xTicks.map(({ label }) => label.length + 2)) / room);
    return xTicks.filter((_, at) => at % every === 0);
  }
  return xTicks.map(({ at, label }) => ({
    at,
    label: label.length > room ? `${[...label].slice(0, Math.max(1, room - 1)).join('')}…` : label,
  }));
}

export function Plot(props: PlotProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box);
  const [pointer, setPointer] = useState<number>();
  const [left, right, bottom] = [MARGIN.left, width - MARGIN.right, height - MARGIN.bottom];
  const x = scaleLinear(props.xDomain, [left, right]);
  const tickCount = Math.max(2, Math.floor(height / 55));
  const y = scaleLinear(props.yDomain, [bottom, MARGIN.top]).nice(tickCount);
  const format = y.tickFormat(tickCount, props.yFormat);
  const isInside = pointer !== undefined && pointer >= left && pointer < right;
  const reading = isInside ? props.readAt(x.invert(pointer)) : undefined;
  return (
    <div class={`chart plot ${props.picture}`} ref={box}>
      {right > left && (
        <svg
          width={width}
          height={height}
          role="img"
          aria-label={props.description}
          data-picture={props.picture}
          onPointerMove={({ clientX, currentTarget }) =>
            setPointer(clientX - currentTarget.getBoundingClientRect().left)
          }
          onPointerLeave={() => setPointer(undefined)}
        >
          {y.ticks(tickCount).map((value) => (
            <g key={value} class="tick level" transform={`translate(0,${y(value)})`}>
              <line x1={left} x2={right} />
              <text x={left - 5} dy="0.32em">
                {format(value)}
              </text>
            </g>
          ))}
          {props.children(x, y)}
          <path class="domain" d={`M${left},${bottom}H${right}`} />
          {fitTicks(props, right - left).map(({ at, label }) => (
            <g key={at} class="tick upright" transform={`translate(${x(at)},${bottom})`}>
              <line y2={3} />
              <text y={14}>{label}</text>
            </g>
          ))}
          <text class="x-title" x={(left + right) / 2} y={height - 4}>
            {props.xTitle}
          </text>
          <text class="y-title" x={12} y={12}>
            {props.yTitle}
          </text>
          {reading && (
            <g class="reading">
              <line x1={pointer} x2={pointer} y1={MARGIN.top} y2={bottom} />
              <text x={right} y={12}>
                {reading}
              </text>
            </g>
          )}
        </svg>
      )}
    </div>
  );
}
