// Labelled circles in a plane that can be zoomed: a map with axes, or a network with arrows.
import { type D3ZoomEvent, select, zoom, zoomIdentity } from 'd3';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import {
  type Frame,
  type Point,
  alongArrow,
  arrowBetween,
  fitted,
  placeLabels,
} from './bubbles-layout';
import './figures.css';
import { useListbox } from './listbox';
import { clipped } from './text';

export interface Bubble extends Point {
  /** Its area. The sizes sum to about 1. */
  size: number;
  /** Short enough to stand inside it. */
  tag: string;
  name: string;
  colour: string;
}

export interface Arrow {
  from: number;
  to: number;
  /** From 0 to 1. */
  strength: number;
  title: string;
  isChosen: boolean;
}

interface BubblesProps extends Frame {
  picture: string;
  label: string;
  bubbles: readonly Bubble[];
  /** Sizes to show for now, within outlines of the usual ones. */
  sizes?: ArrayLike<number>;
  describe: (index: number) => string;
  axes?: [string, string];
  arrows?: readonly Arrow[];
  chosen?: number;
  onChoose: (index: number) => void;
  onArrow?: (index: number) => void;
}

const ZOOM_KEYS: Readonly<Record<string, number>> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5, '0': 0 };

export function Bubbles(props: BubblesProps): JSX.Element {
  const { bubbles, width, height, axes, chosen } = props;
  const svg = useRef<SVGSVGElement>(null);
  const [view, setView] = useState(zoomIdentity);
  const [zoomer] = useState(() =>
    zoom<SVGSVGElement, unknown>()
      .scaleExtent([1, 200])
      .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => setView(transform)),
  );
  useEffect(() => {
    const corners: Parameters<typeof zoomer.translateExtent>[0] = [
      [0, 0],
      [width, height],
    ];
    zoomer.extent(corners).translateExtent(corners);
    if (svg.current) select(svg.current).call(zoomer).on('dblclick.zoom', null);
  }, [width, height]);
  const { cursor, box, option } = useListbox(bubbles.length, props.onChoose);

  const fullRadius = Math.min(width, height) * Math.min(0.17, 0.05 * Math.sqrt(bubbles.length));
  const radiusOf = (size: number): number => fullRadius * Math.sqrt(size);
  const { circles, origin, tags, names } = useMemo(() => {
    const margin = 26 + radiusOf(Math.max(0, ...bubbles.map(({ size }) => size)));
    const fit = fitted(bubbles, { width, height }, margin, axes !== undefined);
    const place = (point: Point): Point => {
      const { x, y } = fit(point);
      return { x: view.applyX(x), y: view.applyY(y) };
    };
    const placed = bubbles.map((bubble) => ({
      ...bubble,
      ...place(bubble),
      radius: Math.max(axes ? 2 : 9, radiusOf(bubble.size)),
    }));
    const lines = props.arrows?.flatMap(({ from, to }) => alongArrow(placed[from], placed[to]));
    const labels = placeLabels(placed, { width, height }, lines ?? []);
    return { circles: placed, origin: place({ x: 0, y: 0 }), ...labels };
  }, [bubbles, width, height, view]);
  const largestFirst = [...circles.keys()].sort((a, b) => circles[b].size - circles[a].size);
  const lit = cursor ?? chosen;

  function onKeyDown(event: KeyboardEvent): void {
    box.onKeyDown(event);
    if (!svg.current || event.ctrlKey || event.metaKey || !Object.hasOwn(ZOOM_KEYS, event.key))
      return;
    const { x, y } = circles[lit ?? -1] ?? { x: width / 2, y: height / 2 };
    zoomer.scaleBy(select(svg.current), ZOOM_KEYS[event.key], [x, y]);
  }

  return (
    <svg
      ref={svg}
      class="figure bubbles"
      data-picture={props.picture}
      aria-label={props.label}
      {...box}
      {...{ width, height, onKeyDown }}
    >
      <g aria-hidden="true">
        {axes && (
          <>
            <path class="rule" d={`M0,${origin.y}H${width}M${origin.x},0V${height}`} />
            <text class="caption" x={4} y={origin.y - 8}>
              {axes[0]}
            </text>
            <text class="caption" x={origin.x + 4} y={10}>
              {axes[1]}
            </text>
          </>
        )}
        {props.arrows?.map(({ from, to, strength, title, isChosen }, index) => {
          const thickness = 0.8 + 4 * strength;
          const [line, head] = arrowBetween(circles[from], circles[to], thickness);
          const tone = isChosen ? 'chosen' : lit === from || lit === to ? 'lit' : '';
          return (
            <g key={`${from} ${to}`} class={`arrow ${tone}`} onClick={() => props.onArrow?.(index)}>
              <title>{title}</title>
              <path class="reach" d={line} />
              <path class="shaft" d={line} stroke-width={thickness} />
              <path class="head" d={head} />
            </g>
          );
        })}
      </g>
      {largestFirst.map((index) => {
        const { x, y, radius, colour } = circles[index];
        const size = props.sizes?.[index];
        return (
          <g
            key={index}
            {...option(index)}
            class={index === cursor ? 'bubble pointed' : 'bubble'}
            aria-label={props.describe(index)}
            aria-selected={index === chosen}
            transform={`translate(${x},${y})`}
          >
            <circle class="usual" r={radius} />
            <circle
              class="disc"
              r={size === undefined ? radius : radiusOf(size)}
              style={{ color: colour }}
            />
          </g>
        );
      })}
      <g class="labels" aria-hidden="true">
        {names.map(
          ({ index, leader }) =>
            leader && (
              <line
                key={index}
                class="leader"
                x1={leader[0].x}
                y1={leader[0].y}
                x2={leader[1].x}
                y2={leader[1].y}
              />
            ),
        )}
        {tags.map(({ x, y, text }) => (
          <text key={text} class="middle tag" x={x} y={y}>
            {text}
          </text>
        ))}
        {names.map(({ x, y, text, index }) => (
          <text
            key={index}
            class={index === lit ? 'middle haloed lit' : 'middle haloed'}
            x={x}
            y={y}
          >
            {text}
          </text>
        ))}
        {lit !== undefined && (
          <text class="haloed" x={12} y={height - 12}>
            {clipped(props.describe(lit), 11, width - 24)}
          </text>
        )}
      </g>
    </svg>
  );
}
