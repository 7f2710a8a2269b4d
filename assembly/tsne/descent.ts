// Gradient descent on the divergence, with momentum and a gain for each coordinate.
import { logarithm, sumOfLanes } from './arithmetic';
import { repelLeaf } from './repulsion';
import {
  CHUNK,
  chunkSums,
  edgeRows,
  edgeStarts,
  edgeWeights,
  gains,
  LEAF,
  order,
  places,
  pulls,
  pushes,
  rows,
  speeds,
} from './state';

const LEAST_GAIN: f32 = 0.01;
const LONGEST_STEP: f32 = 5;

export function beginDescent(): void {
  for (let row = 0; row < rows; row++) order[row] = row;
  for (let at = 0; at < 2 * rows + 4; at++) {
    pulls[at] = pushes[at] = speeds[at] = 0;
    gains[at] = 1;
  }
}

function attract(row: i32): void {
  const points = places.addressOf(0);
  const x = f32x4.splat(places[2 * row]);
  const y = f32x4.splat(places[2 * row + 1]);
  const one = f32x4.splat(1);
  let pullX = f32x4.splat(0);
  let pullY = pullX;
  let other = edgeRows.addressOf(edgeStarts[row]);
  let weight = edgeWeights.addressOf(edgeStarts[row]);
  for (
    const end = edgeRows.addressOf(edgeStarts[row + 1]);
    other < end;
    other += 16, weight += 16
  ) {
    const first = v128.load64_lane(
      points + (load<u32>(other, 4) << 3),
      v128.load64_zero(points + (load<u32>(other) << 3)),
      1,
    );
    const second = v128.load64_lane(
      points + (load<u32>(other, 12) << 3),
      v128.load64_zero(points + (load<u32>(other, 8) << 3)),
      1,
    );
    const across = f32x4.sub(x, v128.shuffle<f32>(first, second, 0, 2, 4, 6));
    const down = f32x4.sub(y, v128.shuffle<f32>(first, second, 1, 3, 5, 7));
    const force = f32x4.div(
      v128.load(weight),
      f32x4.add(f32x4.add(one, f32x4.mul(across, across)), f32x4.mul(down, down)),
    );
    pullX = f32x4.add(pullX, f32x4.mul(force, across));
    pullY = f32x4.add(pullY, f32x4.mul(force, down));
  }
  pulls[2 * row] = sumOfLanes(pullX);
  pulls[2 * row + 1] = sumOfLanes(pullY);
}

export function findForces(start: i32, end: i32, tolerance: f32): void {
  let total: f64 = 0;
  for (let point = start; point < end; point += LEAF) total += repelLeaf(point, tolerance);
  chunkSums[start / CHUNK] = total;
  for (let row = start; row < end; row++) attract(row);
}

/** Summed in one order, whichever threads found the parts. */
export function totalSimilarity(): f64 {
  let total: f64 = 0;
  for (let chunk = 0; chunk * CHUNK < rows; chunk++) total += chunkSums[chunk];
  return max(total, 1e-12);
}

/** The gradient is 4 (exaggeration × pulls − pushes / total similarity); `rate` includes the 4. */
export function move(exaggeration: f32, rate: f32, momentum: f32): void {
  const pushShare = f32x4.splat(<f32>(1 / totalSimilarity()));
  const longest = f32x4.splat(LONGEST_STEP);
  for (let at = 0; at < 2 * rows; at += 4) {
    const slope = f32x4.sub(
      f32x4.mul(pulls.lanes(at), f32x4.splat(exaggeration)),
      f32x4.mul(pushes.lanes(at), pushShare),
    );
    const isSteady = f32x4.lt(f32x4.mul(slope, speeds.lanes(at)), f32x4.splat(0));
    const raised = f32x4.add(gains.lanes(at), f32x4.splat(0.2));
    const lowered = f32x4.pmax(
      f32x4.mul(gains.lanes(at), f32x4.splat(0.8)),
      f32x4.splat(LEAST_GAIN),
    );
    const gain = v128.bitselect(raised, lowered, isSteady);
    const wish = f32x4.sub(
      f32x4.mul(speeds.lanes(at), f32x4.splat(momentum)),
      f32x4.mul(f32x4.mul(gain, slope), f32x4.splat(rate)),
    );
    const speed = f32x4.pmin(longest, f32x4.pmax(f32x4.neg(longest), wish));
    gains.setLanes(at, gain);
    speeds.setLanes(at, speed);
    places.setLanes(at, f32x4.add(places.lanes(at), speed));
  }
}

/** Centres the map, and stretches an axis whose deviation is under `least`, lest it be rounded away. */
export function recentre(least: f64): void {
  for (let axis = 0; axis < 2; axis++) {
    let mean: f64 = 0;
    let squares: f64 = 0;
    for (let at = axis; at < 2 * rows; at += 2) mean += places[at];
    mean /= rows;
    for (let at = axis; at < 2 * rows; at += 2)
      squares += (places[at] - mean) * (places[at] - mean);
    const stretch = squares > 0 ? max(1, least / sqrt(squares / rows)) : 1;
    for (let at = axis; at < 2 * rows; at += 2) places[at] = <f32>((places[at] - mean) * stretch);
  }
}

/** Kullback–Leibler, in nats. The forces must be those of the present places. */
export function divergence(): f64 {
  const total = totalSimilarity();
  let sum: f64 = 0;
  for (let row = 0; row < rows; row++) {
    for (let at = edgeStarts[row]; at < edgeStarts[row + 1]; at++) {
      const weight: f64 = edgeWeights[at];
      const across: f64 = places[2 * row] - places[2 * edgeRows[at]];
      const down: f64 = places[2 * row + 1] - places[2 * edgeRows[at] + 1];
      if (weight > 0)
        sum += weight * logarithm(weight * total * (1 + across * across + down * down));
    }
  }
  return max(sum, 0);
}
