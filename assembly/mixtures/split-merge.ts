// Dahl's sequentially allocated split or merge: a Metropolis–Hastings step on whole components.
import { reserve, unplaced } from '../shared/memory';
import { uniform } from '../shared/random';
import { clear, move, score, update } from './family';
import { logPriorOfAnother, logPriorOfSize } from './partitions';
import {
  assignments,
  candidates,
  capacity,
  freeComponent,
  occupied,
  rowCount,
  scores,
  sizes,
} from './state';

let members = unplaced<i32>();
let sides = unplaced<u8>();

export function layOutSplitMerge(): void {
  members = reserve<i32>(rowCount);
  sides = reserve<u8>(rowCount);
}

function below(limit: i32): i32 {
  return <i32>(uniform() * limit);
}

/** The two rows, and then in random order the others of their components. */
function gather(first: i32, second: i32): i32 {
  members[0] = first;
  members[1] = second;
  let count = 2;
  for (let row = 0; row < rowCount; row++) {
    const slot = assignments[row];
    if (slot != assignments[first] && slot != assignments[second]) continue;
    if (row == first || row == second) continue;
    const place = 2 + below(count - 1);
    members[count++] = members[place];
    members[place] = row;
  }
  return count;
}

/**
 * Deals the members to two sides, at random for a split and as they stand for a merge. Gives the log
 * of the sides' posterior over that of their union and over the chance of this deal.
 */
function deal(count: i32, isSplit: bool): f64 {
  for (let index = 0; index < 3; index++) {
    candidates[index] = capacity + index;
    clear(capacity + index);
  }
  let ratio: f64 = 0;
  for (let index = 0; index < count; index++) {
    const row = members[index];
    score(row, 3, false);
    let side = index;
    if (index >= 2) {
      const odds = Math.log(<f64>sizes[capacity + 1] / sizes[capacity]) + scores[1] - scores[0];
      const logTotal = max(odds, 0) + Math.log1p(Math.exp(-abs(odds)));
      side = isSplit
        ? i32(uniform() < Math.exp(odds - logTotal))
        : i32(assignments[row] == assignments[members[1]]);
      ratio -= side * odds - logTotal;
    }
    sides[index] = <u8>side;
    ratio += scores[side] - scores[2];
    update(row, capacity + side, 1);
    update(row, capacity + 2, 1);
  }
  const apart = logPriorOfSize(sizes[capacity]) + logPriorOfSize(sizes[capacity + 1]);
  return ratio + apart - logPriorOfSize(count) + logPriorOfAnother(occupied() - i32(!isSplit));
}

/** Every row must have a component. */
export function splitOrMerge(): void {
  if (rowCount < 2) return;
  const first = below(rowCount);
  const second = (first + 1 + below(rowCount - 1)) % rowCount;
  const isSplit = assignments[first] == assignments[second];
  const target = isSplit ? freeComponent() : min(assignments[first], assignments[second]);
  if (target < 0) return;
  const count = gather(first, second);
  const ratio = deal(count, isSplit);
  if (!(Math.log(uniform()) < (isSplit ? ratio : -ratio))) return;
  // The larger side of a split keeps its number, and so its colour.
  const leaving = u8(sizes[capacity + 1] < sizes[capacity]);
  for (let index = 0; index < count; index++) {
    const row = members[index];
    if (isSplit ? sides[index] == leaving : assignments[row] != target) move(row, target);
  }
}
