// Up to 100,000 points in the colours of their groups, on a canvas that can be zoomed.
import { type D3ZoomEvent, pointer, select, zoom, zoomIdentity } from 'd3';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Frame, Point } from './bubbles-layout';
import './figures.css';
import './scatter.css';
import { AXIS_ROOM, ScatterAxes, scalesOf } from './scatter-axes';
import { type Points, cheapestPoint, groupCentres, paintPoints, radiusFor } from './scatter-points';
import { useScreen } from './screen';
import { clipped, textWidth } from './text';

/** The arrays are compared by identity: keep them between renders, and replace one to redraw. */
export interface ScatterProps extends Points, Frame {
  /** Its name among the exports. */
  picture: string;
  /** What it shows, for a screen reader. */
  label: string;
  /** By group. Each stands amid its points if there is room, the largest group's first. */
  groupLabels?: readonly (string | undefined)[];
  /** The titles of x and y. Without them there are no axes. */
  axes?: readonly [string, string];
  /** For both axes, as when the coordinates are logarithms. */
  formatTick?: (value: number) => string;
  /** A point to ring. */
  chosen?: number;
  /** Shown beside the point under the pointer or the keyboard's cursor, and read aloud. */
  describe?: (point: number) => string;
  onHover?: (point: number | undefined) => void;
  /** A click, or Enter. One that hits no point, or Escape, gives undefined. */
  onClick?: (point: number | undefined) => void;
}

const [REACH, MOST_LABELS, LABEL_HEIGHT, REST_MS] = [12, 40, 15, 300];
const ZOOMS = new Map(Object.entries({ '+': 1.5, '=': 1.5, '-': 1 / 1.5, '0': 0 }));
const STEPS = new Map(
  Object.entries({ ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }),
);

const inPixels = (lengths: Readonly<Record<string, number>>): Record<string, string> =>
  Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, `${length}px`]));

/** Bold labels of 12 px are about as wide as regular ones of this size. */
const BOLD_SIZE = 14;

function spacedLabels(wanted: readonly (Point & { text: string })[], { width, height }: Frame) {
  const placed: (Point & { text: string; half: number })[] = [];
  for (const { x, y, text: whole } of wanted) {
    if (x < 0 || x > width || y < 0 || y > height || placed.length === MOST_LABELS) continue;
    const text = clipped(whole, BOLD_SIZE, Math.min(170, width - 16));
    const half = textWidth(text, BOLD_SIZE) / 2 + 4;
    const across = Math.max(half, Math.min(width - half, x));
    const free = [y, y - LABEL_HEIGHT, y + LABEL_HEIGHT].find(
      (down) =>
        Math.abs(2 * down - height) <= height - LABEL_HEIGHT &&
        placed.every(
          (other) =>
            Math.abs(other.x - across) > other.half + half ||
            Math.abs(other.y - down) >= LABEL_HEIGHT,
        ),
    );
    if (free !== undefined) placed.push({ x: across, y: free, text, half });
  }
  return placed;
}

export function Scatter(props: ScatterProps): JSX.Element {
  const { x, y, groups, highlighted, groupLabels, axes } = props;
  const left = axes ? AXIS_ROOM.left : 0;
  const width = Math.max(1, props.width - left);
  const height = Math.max(1, props.height - (axes ? AXIS_ROOM.below : 0));
  const canvas = useRef<HTMLCanvasElement>(null);
  const copy = useRef<SVGImageElement>(null);
  const { theme, ratio } = useScreen();
  const [view, setView] = useState(zoomIdentity);
  const [cursor, setCursor] = useState<number>();
  const [zoomer] = useState(() =>
    zoom<HTMLCanvasElement, unknown>()
      .scaleExtent([1, 500])
      .clickDistance(4)
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => setView(transform)),
  );
  useEffect(() => {
    zoomer.translateExtent([
      [0, 0],
      [width, height],
    ]);
    if (canvas.current) select(canvas.current).call(zoomer).on('dblclick.zoom', null);
  }, [width, height]);

  const { scales, places } = useMemo(() => {
    const whole = scalesOf({ x, y }, { width, height });
    const scales = { x: view.rescaleX(whole.x), y: view.rescaleY(whole.y) };
    const along = (values: ArrayLike<number>, scale: typeof scales.x): Float32Array => {
      const pixels = new Float32Array(values.length);
      for (let at = 0; at < values.length; at++) pixels[at] = scale(values[at]) ?? NaN;
      return pixels;
    };
    return { scales, places: { x: along(x, scales.x), y: along(y, scales.y) } };
  }, [x, y, width, height, view]);
  const radius = radiusFor(x.length / view.k);

  useLayoutEffect(() => {
    const { current } = canvas;
    if (!current) return;
    const frame = { width, height, ratio, radius, theme };
    paintPoints(current, { ...places, groups, highlighted }, frame);
    const timer = setTimeout(
      () => copy.current?.setAttribute('href', current.toDataURL()),
      REST_MS,
    );
    return () => clearTimeout(timer);
  }, [places, groups, highlighted, theme, ratio]);

  const hasLabels = groupLabels !== undefined;
  const centres = useMemo(
    () => (hasLabels ? groupCentres({ x, y, groups }) : []),
    [x, y, groups, hasLabels],
  );
  const labels = spacedLabels(
    centres.flatMap((centre) => {
      const text = groupLabels?.[centre.group];
      // The label of a small group would hide it, and so stands above it.
      const lift = centre.size < Math.max(20, x.length / 16) ? LABEL_HEIGHT - 2 : 0;
      const down = scales.y(centre.y);
      return text ? { x: scales.x(centre.x), y: down < lift ? down : down - lift, text } : [];
    }),
    { width, height },
  );

  function placeOf(point = -1): Point | undefined {
    const place = { x: places.x[point], y: places.y[point] };
    return place.x >= 0 && place.x <= width && place.y >= 0 && place.y <= height
      ? place
      : undefined;
  }
  function pointAt(point: number | undefined): void {
    if (point === cursor) return;
    setCursor(point);
    props.onHover?.(point);
  }
  function under(event: MouseEvent): number | undefined {
    const [across, down] = pointer(event, canvas.current);
    return cheapestPoint(places, { x: across, y: down }, (a, b) => a * a + b * b, REACH ** 2);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || !canvas.current) return;
    const from = placeOf(cursor ?? props.chosen) ?? { x: width / 2, y: height / 2 };
    const [step, factor] = [STEPS.get(event.key), ZOOMS.get(event.key)];
    if (step) {
      const next = cheapestPoint(places, from, (across, down) => {
        const ahead = across * step[0] + down * step[1];
        const aside = Math.abs(across * step[1] + down * step[0]);
        return ahead >= (event.shiftKey ? 40 : 1) ? ahead + 2 * aside : Infinity;
      });
      if (next !== undefined && !placeOf(next)) {
        const centre = view.invert([places.x[next], places.y[next]]);
        zoomer.translateTo(select(canvas.current), ...centre);
      }
      pointAt(next ?? cursor);
    } else if (factor !== undefined)
      zoomer.scaleBy(select(canvas.current), factor, [from.x, from.y]);
    else if (event.key === 'Enter') props.onClick?.(cursor);
    else if (event.key === 'Escape') props.onClick?.(undefined);
    else return;
    event.preventDefault();
  }

  const pointed = placeOf(cursor);
  const description = pointed && cursor !== undefined ? props.describe?.(cursor) : undefined;
  return (
    <div class="scatter" style={inPixels({ width: props.width, height: props.height })}>
      <canvas
        ref={canvas}
        role="application"
        tabIndex={0}
        aria-roledescription="scatter plot"
        aria-label={props.label}
        aria-description="Arrow keys move among the points, Enter chooses one, and + and − zoom."
        style={{
          ...inPixels({ left, width, height }),
          cursor: pointed && props.onClick ? 'pointer' : undefined,
        }}
        onPointerMove={(event) => pointAt(event.buttons ? undefined : under(event))}
        onPointerLeave={() => pointAt(undefined)}
        onBlur={() => pointAt(undefined)}
        onClick={(event) => props.onClick?.(under(event))}
        onKeyDown={onKeyDown}
      />
      <svg
        class="figure"
        data-picture={props.picture}
        aria-hidden="true"
        width={props.width}
        height={props.height}
      >
        <g transform={`translate(${left},0)`}>
          <image ref={copy} class="for-export" {...{ width, height }} />
          {axes && (
            <ScatterAxes
              titles={axes}
              formatTick={props.formatTick}
              {...{ scales, width, height }}
            />
          )}
          {[placeOf(props.chosen), pointed].map(
            (place, at) =>
              place && <circle key={at} class="outline" cx={place.x} cy={place.y} r={radius + 3} />,
          )}
          {labels.map((label, at) => (
            <text key={at} class="middle haloed group" x={label.x} y={label.y}>
              {label.text}
            </text>
          ))}
        </g>
      </svg>
      <div aria-live="polite">
        {pointed && description && (
          <p
            class="scatter-tip"
            dir="auto"
            style={inPixels({
              ...(pointed.x < width / 2
                ? { left: left + pointed.x + 10 }
                : { right: width - pointed.x + 10 }),
              ...(pointed.y < height / 2
                ? { top: pointed.y + 10 }
                : { bottom: props.height - pointed.y + 10 }),
            })}
          >
            {description}
          </p>
        )}
      </div>
    </div>
  );
}
