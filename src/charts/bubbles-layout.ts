// Where circles, their labels and the arrows between them go.
import {
  extent,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  least,
  range,
} from 'd3';
import { clipped, textWidth } from './text';

export interface Point {
  x: number;
  y: number;
}

export interface Circle extends Point {
  radius: number;
}

export interface Frame {
  width: number;
  height: number;
}

/** The same scale on both axes keeps distances true; otherwise the points fill the frame. */
export function fitted(points: readonly Point[], frame: Frame, margin: number, isTrue: boolean) {
  const [across, down] = (['x', 'y'] as const).map((axis, at) => {
    const [low = 0, high = 0] = extent(points, (point) => point[axis]);
    const room = Math.max(1, (at === 0 ? frame.width : frame.height) - 2 * margin);
    return { middle: (low + high) / 2, scale: room / Math.max(high - low, 1e-9) };
  });
  if (isTrue) across.scale = down.scale = Math.min(across.scale, down.scale);
  return ({ x, y }: Point): Point => ({
    x: frame.width / 2 + (x - across.middle) * across.scale,
    y: frame.height / 2 - (y - down.middle) * down.scale,
  });
}

/** Places that keep linked nodes near and others apart. The same links give the same places. */
export function networkPlaces(
  count: number,
  links: readonly { from: number; to: number }[],
): Point[] {
  const nodes = Array.from({ length: count }, () => ({ x: NaN, y: NaN }));
  const springs = links.map(({ from, to }) => ({ source: from, target: to }));
  forceSimulation(nodes)
    .force('links', forceLink(springs).distance(60))
    .force('apart', forceManyBody().strength(-500))
    .force('x', forceX().strength(0.14))
    .force('y', forceY().strength(0.18))
    .stop()
    .tick(300);
  return nodes;
}

const BEND = 0.14;

const bendOf = (from: Point, to: Point): Point => ({
  x: (from.x + to.x) / 2 + BEND * (to.y - from.y),
  y: (from.y + to.y) / 2 - BEND * (to.x - from.x),
});

/** Small circles along an arrow, for labels to keep off. */
export function alongArrow(from: Point, to: Point): Circle[] {
  const bend = bendOf(from, to);
  const steps = Math.min(24, Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 10));
  return range(0, 1, 1 / steps).map((t) => {
    const on = (axis: keyof Point): number =>
      (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * bend[axis] + t ** 2 * to[axis];
    return { x: on('x'), y: on('y'), radius: 2 };
  });
}

/** A bent line from edge to edge, which the line back does not cover, and its head. */
export function arrowBetween(from: Circle, to: Circle, width: number): [string, string] {
  const bend = bendOf(from, to);
  function outside({ x, y, radius }: Circle, gap: number, aside = 0): string {
    const angle = Math.atan2(bend.y - y, bend.x - x);
    const [cos, sin, reach] = [Math.cos(angle), Math.sin(angle), radius + gap];
    return `${x + reach * cos - aside * sin},${y + reach * sin + aside * cos}`;
  }
  const [length, half] = [7 + width, 2.5 + 0.7 * width];
  return [
    `M${outside(from, 1)}Q${bend.x},${bend.y} ${outside(to, length + 1)}`,
    `M${outside(to, 1)}L${outside(to, length + 1, half)}L${outside(to, length + 1, -half)}Z`,
  ];
}

interface Box extends Point, Frame {}

export interface Label extends Box {
  text: string;
  index: number;
  /** From the circle's edge, for a label that stands away from it. */
  leader?: [Point, Point];
}

export const LABEL_FONT = 11;
const [LINE, LONGEST, MOST_NAMES] = [13, 120, 60];
const GAPS = [2, 14, 30, 50];
const ANGLES = [0, 4, 2, 6, 1, 3, 5, 7].map((eighth) => (eighth * Math.PI) / 4);

const meet = (a: Box, b: Box): boolean =>
  2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

const covers = (box: Box, { x, y, radius }: Circle): boolean =>
  Math.max(0, Math.abs(box.x - x) - box.width / 2) ** 2 +
    Math.max(0, Math.abs(box.y - y) - box.height / 2) ** 2 <
  radius ** 2;

/** Tags in the circles and names beside them, largest circle first, as far as there is room. */
export function placeLabels(
  circles: readonly (Circle & { tag: string; name: string })[],
  frame: Frame,
  obstacles: readonly Circle[],
): { tags: Label[]; names: Label[] } {
  const [tags, names]: Label[][] = [[], []];
  const isFree = (box: Box): boolean =>
    Math.abs(2 * box.x - frame.width) + box.width < frame.width &&
    Math.abs(2 * box.y - frame.height) + box.height < frame.height &&
    !tags.some((other) => meet(box, other)) &&
    !names.some((other) => meet(box, other));

  const order = [...circles.keys()].sort((a, b) => circles[b].radius - circles[a].radius);
  for (const index of order) {
    const { x, y, tag: text } = circles[index];
    const tag = { x, y, width: 7 * text.length + 2, height: LINE - 2, text, index };
    if (isFree(tag)) tags.push(tag);
  }
  const tagged = new Set(tags.map(({ index }) => index));
  for (const index of order.slice(0, MOST_NAMES)) {
    const { x, y, radius, name, tag } = circles[index];
    const text = clipped(tagged.has(index) ? name : `${tag} ${name}`, LABEL_FONT, LONGEST);
    const width = textWidth(text, LABEL_FONT) + 6;
    const options = GAPS.flatMap((gap) =>
      ANGLES.map((angle): Label => {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const at = (reach: number): Point => ({ x: x + reach * cos, y: y + reach * sin });
        const end = at(Math.max(radius, 7) + gap);
        const leader = gap > GAPS[0] ? ([at(radius), end] as [Point, Point]) : undefined;
        const centre = {
          x: end.x + (Math.round(cos) * width) / 2,
          y: end.y + (Math.round(sin) * LINE) / 2,
        };
        return { ...centre, width, height: LINE, text, index, leader };
      }),
    );
    const free = options.filter((box) => isFree(box) && !circles.some((one) => covers(box, one)));
    const costOf = (box: Label): number =>
      obstacles.filter((one) => covers(box, one)).length + options.indexOf(box) / ANGLES.length;
    const label = least(free, costOf);
    if (label) names.push(label);
  }
  return { tags, names };
}
