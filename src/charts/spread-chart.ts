// Lines through means, each in a band of its spread, with points that can be picked.
import { area, axisBottom, axisLeft, extent, line, scaleLinear, scaleLog, select } from 'd3';
import './spread-chart.css';

export interface SpreadPoint {
  x: number;
  y: number;
  spread: number;
  isMarked?: boolean;
  pick?: () => void;
}

export interface SpreadSeries {
  name: string;
  colour: string;
  points: SpreadPoint[];
}

export interface SpreadChartData {
  width: number;
  height: number;
  series: SpreadSeries[];
  /** Every x that will have a point, ascending and above zero, so that the axis stays still. */
  xs: number[];
  xTitle: string;
  yTitle: string;
}

const MARGIN = { top: 24, right: 44, bottom: 32, left: 44 };
const TICK_GAP = 26;
const LABEL_GAP = 12;
/** A wider ratio of x is drawn logarithmically. */
const LINEAR_RATIO = 20;

export function drawSpreadChart(element: SVGSVGElement, data: SpreadChartData): void {
  const { width, height, xs } = data;
  const series = data.series.filter(({ points }) => points.length > 0);
  const [first, last] = [xs[0], xs[xs.length - 1]];
  const x = (last > LINEAR_RATIO * first ? scaleLog() : scaleLinear())
    .domain([first, last])
    .range([MARGIN.left + 10, width - MARGIN.right]);
  const [low = 0, high = 1] = extent(
    series.flatMap(({ points }) => points.flatMap(({ y, spread }) => [y - spread, y + spread])),
  );
  const y = scaleLinear([low, high], [height - MARGIN.bottom - 6, MARGIN.top]).nice(4);
  const svg = select(element).attr('width', width).attr('height', height);
  svg.selectChildren().remove();

  let lastTick = -Infinity;
  const ticks = xs.filter((value) => x(value) - lastTick >= TICK_GAP && (lastTick = x(value)));
  svg
    .append('g')
    .attr('transform', `translate(0,${height - MARGIN.bottom})`)
    .call(axisBottom(x).tickValues(ticks).tickFormat(String).tickSize(3));
  svg
    .append('g')
    .attr('transform', `translate(${MARGIN.left},0)`)
    .call(
      axisLeft(y)
        .ticks(4)
        .tickSize(MARGIN.left + MARGIN.right - width),
    );
  svg.append('text').attr('class', 'title').attr('y', 12).text(data.yTitle);
  svg
    .append('text')
    .attr('class', 'x-title')
    .attr('x', (MARGIN.left + width - MARGIN.right) / 2)
    .attr('y', height - 3)
    .text(data.xTitle);

  const band = area<SpreadPoint>(
    (point) => x(point.x),
    (point) => y(point.y - point.spread),
    (point) => y(point.y + point.spread),
  );
  const endOf = ({ points }: SpreadSeries): SpreadPoint => points[points.length - 1];
  let free = 0;
  for (const one of series.toSorted((a, b) => endOf(b).y - endOf(a).y)) {
    const { name, colour, points } = one;
    const group = svg.append('g').style('color', colour);
    group.append('path').attr('class', 'band').attr('d', band(points));
    group
      .append('path')
      .attr('class', 'mean')
      .attr(
        'd',
        line<SpreadPoint>(
          (point) => x(point.x),
          (point) => y(point.y),
        )(points),
      );
    group
      .selectAll('circle')
      .data(points)
      .join('circle')
      .classed('marked', ({ isMarked = false }) => isMarked)
      .classed('pickable', ({ pick }) => pick !== undefined)
      .attr('cx', (point) => x(point.x))
      .attr('cy', (point) => y(point.y))
      .attr('r', ({ isMarked }) => (isMarked ? 6 : 4))
      .on('click', (_, { pick }) => pick?.())
      .append('title')
      .text((point) => `${name}, ${point.x}: ${point.y.toPrecision(3)}`);
    free = Math.max(free + LABEL_GAP, y(endOf(one).y) + 4);
    group
      .append('text')
      .attr('x', x(endOf(one).x) + 10)
      .attr('y', free)
      .text(name);
  }
}
