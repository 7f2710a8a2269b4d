// Barnes–Hut on a k-d tree with full leaves. The points of a leaf share one walk of the tree.
import { sumOfLanes } from './arithmetic';
import {
  LEAF,
  leafMasses,
  leafX,
  leafY,
  NODE,
  nodes,
  order,
  places,
  pushes,
  rows,
  scratch,
  SOURCES,
} from './state';

/** Nodes are in preorder, so a node of n leaves is followed by its 2n − 2 descendants. */
@unmanaged
class Node {
  x!: f32;
  y!: f32;
  mass!: f32;
  /** The mean squared distance of its points from their centre. */
  variance!: f32;
  firstPoint!: i32;
  /** The node that follows its descendants. */
  next!: i32;
}

/** The kernel is flat near zero, so a small enough node can be summed up from any distance. */
const SOFTENING: f32 = 0.25;
const ROOM = SOURCES + 2 * LEAF;

function nodeAt(index: i32): Node {
  return changetype<Node>(nodes.addressOf(index * NODE));
}

/** Reorders a range so that no point before `middle` lies further along the axis than one after. */
function partition(first: i32, last: i32, middle: i32, axis: i32): void {
  const along = places.from(axis);
  while (first < last) {
    const pivot = along[2 * order[middle]];
    let up = first;
    let down = last;
    while (up <= down) {
      while (along[2 * order[up]] < pivot) up++;
      while (along[2 * order[down]] > pivot) down--;
      if (up > down) break;
      const row = order[up];
      order[up++] = order[down];
      order[down--] = row;
    }
    if (down < middle) first = up;
    if (middle < up) last = down;
  }
}

function split(index: i32, start: i32, end: i32): void {
  const leaves = (end - start + LEAF - 1) / LEAF;
  nodeAt(index).firstPoint = start;
  nodeAt(index).next = index + 2 * leaves - 1;
  if (leaves == 1) return;
  let least = f32x4.splat(Infinity);
  let most = f32x4.splat(-Infinity);
  for (let at = start; at < end; at++) {
    const place = v128.load64_zero(places.addressOf(2 * order[at]));
    least = f32x4.pmin(least, place);
    most = f32x4.pmax(most, place);
  }
  const size = f32x4.sub(most, least);
  const middle = start + (leaves >> 1) * LEAF;
  partition(start, end - 1, middle, i32(f32x4.extract_lane(size, 1) > f32x4.extract_lane(size, 0)));
  split(index + 1, start, middle);
  split(index + 2 * (leaves >> 1), middle, end);
}

export function buildTree(): void {
  split(0, 0, rows);
}

function measureLeaf(node: Node): void {
  const start = node.firstPoint;
  const end = min(rows, start + LEAF);
  let x: f32 = 0;
  let y: f32 = 0;
  for (let at = start; at < start + LEAF; at++) {
    const row = order[min(at, end - 1)];
    leafX[at] = places[2 * row];
    leafY[at] = places[2 * row + 1];
    leafMasses[at] = at < end ? 1 : 0;
    x += leafMasses[at] * leafX[at];
    y += leafMasses[at] * leafY[at];
  }
  node.mass = <f32>(end - start);
  node.x = x /= node.mass;
  node.y = y /= node.mass;
  let squares: f32 = 0;
  for (let at = start; at < end; at++)
    squares += (leafX[at] - x) * (leafX[at] - x) + (leafY[at] - y) * (leafY[at] - y);
  node.variance = squares / node.mass;
}

/** Brings the nodes up to date with their points. An old tree is slower, but no less accurate. */
export function measureTree(): void {
  for (let index = nodeAt(0).next - 1; index >= 0; index--) {
    const node = nodeAt(index);
    if (node.next == index + 1) {
      measureLeaf(node);
      continue;
    }
    const left = nodeAt(index + 1);
    const right = nodeAt(left.next);
    node.mass = left.mass + right.mass;
    const share = right.mass / node.mass;
    const across = right.x - left.x;
    const down = right.y - left.y;
    node.x = left.x + share * across;
    node.y = left.y + share * down;
    node.variance =
      (1 - share) * (left.variance + share * (across * across + down * down)) +
      share * right.variance;
  }
}

/** Adds the push of the collected sources to each point of a leaf, and returns their similarity. */
function applySources(start: i32, count: i32): f64 {
  const sources = scratch;
  const zero = f32x4.splat(0);
  const one = f32x4.splat(1);
  for (let part = 0; part < 3; part++) sources.setLanes(part * ROOM + count, zero);
  const end = sources.addressOf(count);
  let total: f64 = 0;
  for (let point = start; point < min(rows, start + LEAF); point++) {
    const x = f32x4.splat(leafX[point]);
    const y = f32x4.splat(leafY[point]);
    let pushX = zero, pushY = zero, similarity = zero; // prettier-ignore
    for (let at = sources.addressOf(0); at < end; at += 16) {
      const across = f32x4.sub(x, v128.load(at));
      const down = f32x4.sub(y, v128.load(at, 4 * ROOM));
      const near = f32x4.div(
        one,
        f32x4.add(f32x4.add(one, f32x4.mul(across, across)), f32x4.mul(down, down)),
      );
      const weighted = f32x4.mul(near, v128.load(at, 8 * ROOM));
      const force = f32x4.mul(weighted, near);
      similarity = f32x4.add(similarity, weighted);
      pushX = f32x4.add(pushX, f32x4.mul(force, across));
      pushY = f32x4.add(pushY, f32x4.mul(force, down));
    }
    pushes[2 * order[point]] += sumOfLanes(pushX);
    pushes[2 * order[point] + 1] += sumOfLanes(pushY);
    total += sumOfLanes(similarity);
  }
  return total;
}

/** A node counts as one point if its variance is under `tolerance` times its squared distance. */
export function repelLeaf(start: i32, tolerance: f32): f64 {
  let left: f32 = Infinity, right: f32 = -Infinity, top = left, bottom = right; // prettier-ignore
  let total: f64 = 0;
  for (let point = start; point < min(rows, start + LEAF); point++) {
    left = min(left, leafX[point]);
    right = max(right, leafX[point]);
    top = min(top, leafY[point]);
    bottom = max(bottom, leafY[point]);
    store<u64>(pushes.addressOf(2 * order[point]), 0);
    // Each point meets itself among the sources.
    total -= 1;
  }
  const least = f32x4(left, top, 0, 0);
  const most = f32x4(right, bottom, 0, 0);
  const sources = scratch;
  let count = 0;
  for (let index = 0, end = nodeAt(0).next; index < end;) {
    const node = nodeAt(index);
    const centre = v128.load64_zero(changetype<usize>(node));
    const gap = f32x4.sub(centre, f32x4.pmin(most, f32x4.pmax(least, centre)));
    const squares = f32x4.mul(gap, gap);
    const distance = f32x4.extract_lane(squares, 0) + f32x4.extract_lane(squares, 1);
    if (node.variance < tolerance * (distance + SOFTENING)) {
      sources[count] = node.x;
      sources[ROOM + count] = node.y;
      sources[2 * ROOM + count++] = node.mass;
      index = node.next;
    } else if (node.next == ++index) {
      for (let at = node.firstPoint; at < node.firstPoint + LEAF; at += 4, count += 4) {
        sources.setLanes(count, leafX.lanes(at));
        sources.setLanes(ROOM + count, leafY.lanes(at));
        sources.setLanes(2 * ROOM + count, leafMasses.lanes(at));
      }
    }
    if (count < SOURCES) continue;
    total += applySources(start, count);
    count = 0;
  }
  return total + applySources(start, count);
}
