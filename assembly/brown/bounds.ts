// Finding the cheapest pair without looking at every pair.
// Each cluster has a bound b, and always L(x,y) ≥ (b(x) + b(y)) / 2. So no pair costs less than the
// least bound, and a row is looked at again only when its bound is below the best known loss.
import { reserve, unplaced } from '../shared/memory';
import { indexOf, leastOf } from '../shared/search';
import { readGains } from './gains';
import { LossRow, computeLosses } from './losses';
import { Profile } from './profile';

let stride = 0;
/** NaN for an empty slot. */
let bounds = unplaced<f64>();
/** No bound is below this. */
let floor = -Infinity;

/** The pair that `findCheaperPair` found. */
export let foundX = 0;
export let foundY = 0;
export let foundLoss: f64 = 0;

export function layOutBounds(rowStride: i32): void {
  stride = rowStride;
  bounds = reserve<f64>(stride);
}

export function setBound(x: i32, bound: f64): void {
  bounds[x] = bound;
  if (bound < floor) floor = bound;
}

/** Every loss in x's row may have fallen by this much. */
export function noteFall(x: i32, fall: f64): void {
  setBound(x, bounds[x] - 2 * fall);
}

/** Raises b(x) as far as the other bounds allow, and at least to the row's least loss. */
export function adoptRow(x: i32, row: LossRow): void {
  const least = f64x2.splat(row.least);
  const losses = row.losses;
  let highest = f64x2.splat(Infinity);
  for (let y = 0; y < stride; y += 2) {
    const loss = losses.lanes(y);
    const bound = f64x2.pmin(bounds.lanes(y), f64x2.add(loss, f64x2.sub(loss, least)));
    bounds.setLanes(y, bound);
    highest = f64x2.pmin(highest, f64x2.add(loss, f64x2.sub(loss, bound)));
  }
  const allowed = min(f64x2.extract_lane(highest, 0), f64x2.extract_lane(highest, 1));
  setBound(x, isFinite(allowed) ? max(allowed, row.least) : row.least);
  floor = min(floor, row.least);
}

/** Whether two active clusters merge for less than `limit`; if so, finds the cheapest two. */
export function findCheaperPair(limit: f64, profile: Profile, row: LossRow): bool {
  foundLoss = limit;
  while (floor < foundLoss) {
    floor = leastOf(bounds, stride);
    if (floor >= foundLoss) break;
    const x = indexOf(bounds, floor);
    profile.loadCluster(x);
    readGains(x, row.gains);
    computeLosses(row, profile, x);
    adoptRow(x, row);
    if (row.least < foundLoss) {
      foundLoss = row.least;
      foundX = x;
      foundY = indexOf(row.losses, row.least);
    }
  }
  return foundLoss < limit;
}
