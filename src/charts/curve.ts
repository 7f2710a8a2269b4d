// A curve over a logarithmic axis of whole numbers, with a marker that can be dragged along it.
import {
  area,
  axisBottom,
  axisLeft,
  drag,
  line,
  pointer,
  range,
  scaleLinear,
  scaleLog,
  select,
} from 'd3';

export interface CurveData {
  width: number;
  height: number;
  /** The curve is drawn from 1 to this. */
  maxX: number;
  yAt(x: number): number;
  xTitle: string;
  yTitle: string;
  onPick(x: number): void;
}

const MARGIN = { top: 18, right: 16, bottom: 30, left: 30 };
const SAMPLES = 120;

export interface CurveMarks {
  marked: number;
  /** A second point, off the curve. */
  aside?: { x: number; y: number };
}

/** Draws the curve and its axes, and returns a function that places the marks on it. */
export function drawCurve(element: SVGSVGElement, data: CurveData): (marks: CurveMarks) => void {
  const { width, height, maxX } = data;
  const xs = [...new Set(range(SAMPLES + 1).map((step) => Math.round(maxX ** (step / SAMPLES))))];
  const ys = xs.map((value) => data.yAt(value));
  const x = scaleLog([1, Math.max(2, maxX)], [MARGIN.left, width - MARGIN.right]).clamp(true);
  const y = scaleLinear(
    [Math.min(0, ...ys), Math.max(0.01, ...ys)],
    [height - MARGIN.bottom, MARGIN.top],
  );
  const svg = select(element).attr('width', width).attr('height', height);
  const part = <Type extends SVGElement>(tag: string, name: string) =>
    svg.selectAll<Type, null>(`:scope > .${name}`).data([null]).join<Type>(tag).classed(name, true);

  const baseline = y.range()[0];
  const point = (value: number): [number, number] => [x(value), y(data.yAt(value))];
  const shade = part('path', 'area');
  part('path', 'line').attr('d', line()(xs.map(point)));

  const powers = range(Math.floor(Math.log10(maxX)) + 1).map((exponent) => 10 ** exponent);
  part<SVGGElement>('g', 'x-axis')
    .attr('transform', `translate(0,${baseline})`)
    .call(axisBottom(x).tickValues(powers).ticks(5, ',').tickSize(3));
  part<SVGGElement>('g', 'y-axis')
    .attr('transform', `translate(${MARGIN.left},0)`)
    .call(axisLeft(y).ticks(2).tickSize(3));
  part('text', 'x-title')
    .attr('x', (MARGIN.left + width - MARGIN.right) / 2)
    .attr('y', height - 3)
    .text(data.xTitle);
  part('text', 'y-title').attr('x', 4).attr('y', 11).text(data.yTitle);

  const pick = (event: { sourceEvent: MouseEvent | TouchEvent }): void => {
    const source =
      'touches' in event.sourceEvent ? event.sourceEvent.touches[0] : event.sourceEvent;
    data.onPick(Math.round(x.invert(pointer(source, element)[0])));
  };
  svg.call(drag<SVGSVGElement, unknown>().on('start drag', pick));

  const [marker, second] = [part('circle', 'marker').attr('r', 4), part('circle', 'aside')];
  return ({ marked, aside }) => {
    const kept = [...xs.filter((value) => value < marked), marked].map(point);
    shade.attr('d', area().y0(baseline)(kept));
    marker.attr('cx', x(marked)).attr('cy', y(data.yAt(marked)));
    second
      .attr('cx', x(aside?.x ?? 1))
      .attr('cy', y(aside?.y ?? 0))
      .attr('r', aside ? 3.5 : 0);
  };
}
