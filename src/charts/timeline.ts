// Volume over time, with its moments shaded and labelled. Dragging brushes, and the wheel zooms.
import { type D3BrushEvent, brushX, drag, format, max, pointer, select, ticks } from 'd3';
import { lastAtMost } from '../core/arrays';
import { magnification } from './histogram';
import { LANE, type Layer, drawFlags, lanesFor } from './timeline-flags';
import { type TimeSpan, panned, zoomed } from './timeline-span';
import './timeline.css';

/** A moment, or a known time. */
export interface Mark {
  span: TimeSpan;
  /** Where its label points. */
  at: number;
  rank?: number;
  /** Fullest first. */
  wordings: string[];
  title: string;
  isCurrent?: boolean;
  onChoose(): void;
}

export interface TimelineData {
  width: number;
  height: number;
  view: TimeSpan;
  /** Of the bins, which cover the view. */
  edges: number[];
  totals: number[];
  counts: number[];
  ticks: { time: number; label: string }[];
  /** What the axes measure. */
  caption: string;
  /** Those in the view, most important first. */
  moments: Mark[];
  known: Mark[];
  brushed?: TimeSpan;
  onBrush(brushed: TimeSpan | undefined): void;
  /** A click on the bars while nothing is brushed. */
  onPoint(time: number): void;
  onView(change: (view: TimeSpan) => TimeSpan): void;
}

export const SIDE_MARGINS = { left: 44, right: 14 };
const AXIS_HEIGHT = 20;
const CAPTION_HEIGHT = 15;
const PIXELS_FOR_A_LABEL = 72;
const MOST_KNOWN_LANES = 2;
/** More than this many are never tried, however many are in view. */
const MOST_FLAGS = 60;
const PATHS = ['shades', 'grid', 'totals', 'counts', 'quiet', 'brushed', 'known-marks', 'domain'];
const short = format('~s');

export class Timeline {
  private readonly svg;
  private readonly layers: Record<'tick' | 'brush' | 'moments' | 'known', Layer>;
  private readonly brush = brushX();
  private isDragging = false;
  private pressedAt = 0;

  constructor(
    element: SVGSVGElement,
    private data: TimelineData,
  ) {
    const svg = (this.svg = select(element));
    for (const name of PATHS) svg.append('path').attr('class', name);
    const layer = (name: string): Layer => svg.append('g').attr('class', name);
    const tick = layer('tick');
    const grip = svg.append('rect').attr('class', 'grip');
    this.layers = { tick, brush: layer('brush'), moments: layer('moments'), known: layer('known') };
    // Over the poles of the known times, which cross the axis.
    tick.raise();
    this.brush.on('start brush end', (event: D3BrushEvent<unknown>) => this.onBrushEvent(event));
    grip.call(
      drag<SVGRectElement, unknown>().on('drag', ({ dx }: { dx: number }) => this.pan(-dx)),
    );
    svg.on('wheel', (event: WheelEvent) => this.onWheel(event), { passive: false });
  }

  private get plotWidth(): number {
    return this.data.width - SIDE_MARGINS.left - SIDE_MARGINS.right;
  }

  private shareAt(x: number): number {
    return Math.max(0, Math.min(1, (x - SIDE_MARGINS.left) / this.plotWidth));
  }

  private timeAt(x: number): number {
    const [from, to] = this.data.view;
    return from + this.shareAt(x) * (to - from);
  }

  /** Times outside the view fall on its edges. */
  private xOf(time: number): number {
    const [from, to] = this.data.view;
    const share = Math.max(0, Math.min(1, (time - from) / (to - from)));
    return SIDE_MARGINS.left + share * this.plotWidth;
  }

  private pan(pixels: number): void {
    this.data.onView((view) => panned(view, pixels / this.plotWidth));
  }

  private onWheel(event: WheelEvent): void {
    event.preventDefault();
    const [x, y] = [event.deltaX, event.deltaY].map((delta) => delta * (event.deltaMode ? 30 : 1));
    if (event.shiftKey || Math.abs(x) > Math.abs(y)) return this.pan(x || y);
    // A pinch arrives as a wheel with Control, in much smaller steps.
    const factor = 2 ** Math.max(-1, Math.min(1, y / (event.ctrlKey ? 50 : 250)));
    const share = this.shareAt(pointer(event)[0]);
    this.data.onView((view) => zoomed(view, factor, share));
  }

  private onBrushEvent({ type, selection, sourceEvent }: D3BrushEvent<unknown>): void {
    if (!sourceEvent) return;
    this.isDragging = type !== 'end';
    const { data } = this;
    const { edges, brushed } = data;
    const times = (selection as [number, number] | null)?.map((x) => this.timeAt(x));
    if (type === 'start') {
      this.pressedAt = times?.[0] ?? 0;
    } else if (!times) {
      if (brushed) data.onBrush(undefined);
      else data.onPoint(this.pressedAt);
    } else {
      const [from, to] = times.map((time) => {
        const before = Math.max(0, lastAtMost(edges, time));
        return before + Number(edges[before + 1] - time < time - edges[before]);
      });
      const first = Math.min(from, edges.length - 2);
      const span: TimeSpan = [edges[first], edges[Math.max(first + 1, to)]];
      if (String(span) !== String(brushed)) data.onBrush(span);
      else if (type === 'end') this.update(data);
    }
  }

  private box([from, to]: TimeSpan, top: number, bottom: number, gap = 0): string {
    const left = this.xOf(from);
    const right = Math.max(left + 1, this.xOf(to) - gap);
    return `M${left.toFixed(2)},${bottom}V${top.toFixed(1)}H${right.toFixed(2)}V${bottom}z`;
  }

  update(data: TimelineData): void {
    this.data = data;
    const { width, height, view, edges, totals, counts, moments, known, brushed } = data;
    const room = { left: 4, right: width - 6 };
    const mostLabels = Math.round(width / PIXELS_FOR_A_LABEL);
    const standing = (marks: Mark[]): (Mark & { x: number })[] =>
      marks
        .filter(({ at }) => at >= view[0] && at < view[1])
        .slice(0, MOST_FLAGS)
        .map((mark) => ({ ...mark, x: this.xOf(mark.at) }));
    const knownLanes = lanesFor(standing(known), {
      ...room,
      lanes: MOST_KNOWN_LANES,
    });
    const baseline = height - CAPTION_HEIGHT - AXIS_HEIGHT - LANE * knownLanes;
    const lanes = Math.max(2, Math.min(5, Math.floor((0.36 * baseline) / LANE)));
    const top = LANE * lanes + 6;
    const tallest = max(totals) || 1;
    const scale = magnification(totals, counts);
    const yOf = (count: number): number =>
      baseline - (count && Math.max(1, (count / tallest) * (baseline - top)));
    const path = (name: string, parts: string[]): void =>
      void this.svg.select(`.${name}`).attr('d', parts.join(''));
    this.svg.attr('width', width).attr('height', height);

    const binOf = (time: number): number => Math.max(0, lastAtMost(edges, time));
    const isInMoment = new Uint8Array(totals.length).fill(moments.length === 0 ? 1 : 0);
    for (const { span } of moments) isInMoment.fill(1, binOf(span[0]), binOf(span[1] - 1) + 1);
    const kindOf = (bin: number): string => {
      if (brushed)
        return edges[bin + 1] > brushed[0] && edges[bin] < brushed[1] ? 'brushed' : 'counts';
      return isInMoment[bin] ? 'brushed' : 'quiet';
    };
    const gap = this.plotWidth / totals.length > 3.5 ? 1 : 0;
    const bar = (count: number, bin: number): string =>
      count === 0 ? '' : this.box([edges[bin], edges[bin + 1]], yOf(count), baseline, gap);
    path('totals', totals.map(bar));
    for (const kind of ['counts', 'quiet', 'brushed'])
      path(
        kind,
        counts.map((count, bin) => (kindOf(bin) === kind ? bar(scale * count, bin) : '')),
      );
    path(
      'shades',
      moments.slice(0, mostLabels).map(({ span }) => this.box(span, top, baseline, 1)),
    );
    const stripe = (span: TimeSpan): string => this.box(span, baseline + 1, baseline + 4);
    path(
      'known-marks',
      known.map(({ span }) => stripe(span)),
    );

    const levels = ticks(0, tallest, 3).filter((level) => level > 0 && Number.isInteger(level));
    const rule = (y: number): string =>
      `M${SIDE_MARGINS.left},${Math.round(y) + 0.5}h${this.plotWidth}`;
    path(
      'grid',
      levels.map((level) => rule(yOf(level))),
    );
    const times = data.ticks.map(({ time, label }) => ({ x: this.xOf(time), label }));
    path('domain', [
      rule(baseline),
      ...times.map(({ x }) => `M${Math.round(x) + 0.5},${baseline}v4`),
    ]);
    const caption = data.caption + (scale > 1 ? ` · the selection is drawn ×${short(scale)}` : '');
    this.drawTexts([
      ...times
        .filter(({ x }) => x < width - 24)
        .map((tick) => ({ ...tick, y: baseline + 15, anchor: 'middle' })),
      ...levels.map((level) => ({
        x: SIDE_MARGINS.left - 6,
        y: yOf(level) + 4,
        label: short(level),
        anchor: 'end',
      })),
      { x: SIDE_MARGINS.left, y: height - 4, label: caption, anchor: 'start' },
    ]);

    drawFlags(
      this.layers.moments,
      standing(moments)
        .slice(0, mostLabels)
        .map((mark) => ({
          ...mark,
          badge: mark.rank,
          foot: yOf(totals[binOf(mark.at)]),
        })),
      { ...room, lanes },
      (lane) => LANE * (lane + 0.5) + 2,
    );
    drawFlags(
      this.layers.known,
      standing(known).map((mark) => ({ ...mark, foot: top })),
      { ...room, lanes: knownLanes },
      (lane) => baseline + AXIS_HEIGHT + LANE * (knownLanes - lane - 0.5),
    );

    this.svg.select('.grip').attr('y', baseline).attr('width', width).attr('height', AXIS_HEIGHT);
    if (this.isDragging) return;
    this.layers.brush.call(
      this.brush.extent([
        [SIDE_MARGINS.left, top],
        [width - SIDE_MARGINS.right, baseline],
      ]),
    );
    const isInSight = brushed && brushed[1] > view[0] && brushed[0] < view[1];
    this.brush.move(
      this.layers.brush,
      isInSight ? [this.xOf(brushed[0]), this.xOf(brushed[1])] : null,
    );
  }

  private drawTexts(texts: { x: number; y: number; label: string; anchor: string }[]): void {
    this.layers.tick
      .selectAll('text')
      .data(texts)
      .join('text')
      .attr('x', ({ x }) => x)
      .attr('y', ({ y }) => y)
      .attr('text-anchor', ({ anchor }) => anchor)
      .text(({ label }) => label);
  }
}
