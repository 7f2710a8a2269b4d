// The sum of each cluster's rows, and its product with a row, however the rows are stored.
import { Lanes, addRow, dotRows } from '../matrices/lanes';
import { dotEach } from './products';
import {
  DENSE,
  SPARSE,
  denseRow,
  dots,
  indices,
  members,
  offsetSums,
  offsets,
  roundUp,
  squareRow,
  starts,
  storage,
  stride,
  sums,
  values,
  width,
} from './state';

let clusterCount = 0;
let lanes = 0;

export function clearSums(clusters: i32, memberCount: i32): void {
  clusterCount = clusters;
  lanes = roundUp(clusters, 4);
  offsetSums.clear(clusters);
  if (storage != SPARSE) {
    sums.clear(lanes * (storage == DENSE ? width : stride));
  } else if (memberCount > width >> 8) {
    sums.clear(lanes * width);
  } else {
    // A few rows read only a few columns.
    for (let member = 0; member < memberCount; member++) {
      const row = members[member];
      for (let at = starts[row]; at < starts[row + 1]; at++)
        for (let lane = 0; lane < lanes; lane += 4)
          sums.setLanes(indices[at] * lanes + lane, f32x4.splat(0));
    }
  }
}

export function addToSum(row: i32, cluster: i32, sign: f32): void {
  if (storage == DENSE) {
    addRow(sums.from(cluster * width), denseRow(row), sign, width);
  } else if (storage == SPARSE) {
    const sum = sums.from(cluster),
      step = lanes,
      columns = indices,
      weights = values;
    for (let at = starts[row], end = starts[row + 1]; at < end; at++)
      sum[columns[at] * step] += sign * weights[at];
    offsetSums[cluster] += sign * offsets[row];
  } else {
    addRow(sums.from(cluster * stride), squareRow(row), sign, stride);
  }
}

export function dotWithSum(row: i32, cluster: i32): f64 {
  if (storage == DENSE) return dotRows(denseRow(row), sums.from(cluster * width), width);
  if (storage != SPARSE) return sums[cluster * stride + row];
  const sum = sums.from(cluster),
    step = lanes,
    columns = indices,
    weights = values;
  let dot: f32 = 0;
  for (let at = starts[row], end = starts[row + 1]; at < end; at++)
    dot += sum[columns[at] * step] * weights[at];
  return dot - offsets[row] * offsetSums[cluster];
}

/** Fills `dots`. */
export function dotWithSums(row: i32): void {
  if (storage == DENSE) dotEach(denseRow(row), sums, clusterCount, width, dots);
  else if (storage == SPARSE) dotSparse(row);
  else
    for (let cluster = 0; cluster < clusterCount; cluster++)
      dots[cluster] = sums[cluster * stride + row];
}

function dotSparse(row: i32): void {
  const first = starts[row],
    end = starts[row + 1],
    step = lanes,
    columns = indices,
    weights = values;
  let lane = 0;
  for (; lane + 16 <= step; lane += 16) {
    const sum = sums.from(lane);
    let a = f32x4.splat(0),
      b = a,
      c = a,
      d = a;
    for (let at = first; at < end; at++) {
      const weight = v128.load32_splat(weights.addressOf(at));
      const column = sum.addressOf(columns[at] * step);
      a = Lanes.plusProduct(a, weight, v128.load(column));
      b = Lanes.plusProduct(b, weight, v128.load(column, 16));
      c = Lanes.plusProduct(c, weight, v128.load(column, 32));
      d = Lanes.plusProduct(d, weight, v128.load(column, 48));
    }
    Lanes.storeEight(dots.from(lane), a, b);
    Lanes.storeEight(dots.from(lane + 8), c, d);
  }
  for (; lane < step; lane += 4) {
    const sum = sums.from(lane);
    let a = f32x4.splat(0);
    for (let at = first; at < end; at++)
      a = Lanes.plusProduct(
        a,
        v128.load32_splat(weights.addressOf(at)),
        sum.lanes(columns[at] * step),
      );
    dots.setLanes(lane, a);
  }
  const offset = offsets[row];
  if (offset != 0)
    for (let cluster = 0; cluster < clusterCount; cluster++)
      dots[cluster] -= <f32>(offset * offsetSums[cluster]);
}
