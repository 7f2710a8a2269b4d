// Places boxes from left to right, each beyond all that lead to it.
import { Graph, layout } from '@dagrejs/dagre';
import type { Frame, PhraseBox, PhraseLink } from '../../core/phrase-drawing';

const GAP = { across: 26, down: 3 };

function ends(boxes: PhraseBox[], { from, to }: PhraseLink): PhraseLink['points'] {
  return [
    [boxes[from].x + boxes[from].width / 2, boxes[from].y],
    [boxes[to].x - boxes[to].width / 2, boxes[to].y],
  ];
}

/** One of the two trees that grow from the root. Each branch has a band of its own, heaviest on top. */
function placeSide(boxes: PhraseBox[], links: PhraseLink[], root: number, step: 1 | -1): void {
  const [near, far] = step > 0 ? (['from', 'to'] as const) : (['to', 'from'] as const);
  const children = boxes.map((): number[] => []);
  for (const link of links.toSorted((a, b) => b.count - a.count))
    children[link[near]].push(link[far]);
  const outwards = [...boxes.keys()].filter((at) => (at - root) * step >= 0);
  if (step < 0) outwards.reverse();
  const bands = boxes.map(({ height }) => height + GAP.down);
  const bandOfChildren = (at: number): number =>
    children[at].reduce((sum, child) => sum + bands[child], 0);
  for (const at of outwards.toReversed()) bands[at] = Math.max(bands[at], bandOfChildren(at));
  for (const at of outwards) {
    const { x, y, width } = boxes[at];
    let top = y - bandOfChildren(at) / 2;
    // A wide fan needs room to spread.
    const gap = Math.min(3 * GAP.across, 0.6 * GAP.across + (y - top) / 7);
    for (const child of children[at]) {
      boxes[child].x = x + step * (width / 2 + gap + boxes[child].width / 2);
      boxes[child].y = top + bands[child] / 2;
      top += bands[child];
    }
  }
}

function placeInLayers(boxes: PhraseBox[], links: PhraseLink[]): void {
  const graph = new Graph();
  graph.setGraph({ rankdir: 'LR', ranksep: 1.6 * GAP.across, nodesep: 2 * GAP.down, edgesep: 5 });
  const nodes = boxes.map(({ width, height }) => ({ width, height, x: 0, y: 0 }));
  nodes.forEach((node, at) => graph.setNode(String(at), node));
  const edges = links.map(({ from, to, isHeaviest }) => {
    const edge = { weight: isHeaviest ? 8 : 1, points: [] as { x: number; y: number }[] };
    graph.setEdge(String(from), String(to), edge);
    return edge;
  });
  // The end belongs beyond a branch that pruning cut short, even if no link says so.
  const end = boxes.length - 1;
  const toEnd = new Set(links.filter(({ to }) => to === end).map(({ from }) => from));
  for (const { from, to } of links)
    if (toEnd.has(from) && to !== end && !links.some((link) => link.from === to))
      graph.setEdge(String(to), String(end), { weight: 1 });
  layout(graph);
  nodes.forEach(({ x, y }, at) => Object.assign(boxes[at], { x, y }));
  const halfWidths = new Map<number, number>();
  for (const { x, width } of nodes) halfWidths.set(x, Math.max(halfWidths.get(x) ?? 0, width / 2));
  const levelAcross = ({ x, y }: { x: number; y: number }): PhraseLink['points'] =>
    [-1, 1].map((side) => [x + side * (halfWidths.get(x) ?? 0), y]);
  links.forEach((link, at) => {
    // Dagre gives a point for each layer and each gap on the way. A link bends only in the gaps.
    const inLayers = edges[at].points.slice(1, -1).filter((_, step) => step % 2 === 1);
    link.points = [nodes[link.from], ...inLayers, nodes[link.to]].flatMap(levelAcross).slice(1, -1);
  });
}

/** Fills in the places of the boxes and the points of the links, and gives the size of the whole. */
export function layOut(boxes: PhraseBox[], links: PhraseLink[]): Frame {
  if (boxes.length === 0) return { width: 0, height: 0 };
  const root = boxes.findIndex(({ isRoot }) => isRoot);
  if (root < 0) placeInLayers(boxes, links);
  else for (const step of [-1, 1] as const) placeSide(boxes, links, root, step);
  const corners = boxes.flatMap(({ x, y, width, height }) =>
    [-0.5, 0.5].map((half) => [x + half * width, y + half * height]),
  );
  const all = [...corners, ...links.flatMap(({ points }) => points)];
  const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
    all.reduce(
      ([least, most], point) => [Math.min(least, point[axis]), Math.max(most, point[axis])],
      [Infinity, -Infinity],
    ),
  );
  for (const box of boxes) [box.x, box.y] = [box.x - left, box.y - top];
  for (const link of links) {
    const [first, last] = ends(boxes, link);
    link.points = [
      first,
      ...link.points.map(([x, y]): [number, number] => [x - left, y - top]),
      last,
    ];
  }
  return { width: right - left, height: bottom - top };
}
