// Seeds a partition of the members, and improves it by moving one row at a time.
import { randomBits, seedRandom } from '../shared/random';
import { I2, criterion, externalOf, isRatio, scoreOf, termOf } from './criteria';
import {
  clusterPulls,
  divisors,
  dots,
  labels,
  members,
  order,
  pulls,
  selves,
  sizes,
  squares,
  terms,
} from './state';
import { addToSum, clearSums, dotWithSum, dotWithSums } from './sums';

let memberCount = 0;
let clusterCount = 0;
let termSum = 0.0;
let divisorSum = 0.0;

export function setProblem(rows: i32, clusters: i32): void {
  memberCount = rows;
  clusterCount = clusters;
}

export function findPulls(): void {
  clearSums(1, memberCount);
  for (let member = 0; member < memberCount; member++) addToSum(members[member], 0, 1);
  for (let member = 0; member < memberCount; member++)
    pulls[members[member]] = dotWithSum(members[member], 0);
}

function randomBelow(limit: i32): i32 {
  return <i32>((<u64>randomBits() * <u64>limit) >> 32);
}

/** Draws the first `count` places of `order`. */
function shuffle(count: i32): void {
  for (let place = 0; place < count; place++) {
    const other = place + randomBelow(memberCount - place);
    const member = order[other];
    order[other] = order[place];
    order[place] = member;
  }
}

export function beginTrial(seed: f64, stream: u32): void {
  seedRandom(seed, stream);
  for (let member = 0; member < memberCount; member++) order[member] = member;
}

/** Each member joins the most similar of some random members; if it is like none, any. */
export function seedLabels(): void {
  shuffle(clusterCount);
  clearSums(clusterCount, memberCount);
  for (let cluster = 0; cluster < clusterCount; cluster++)
    addToSum(members[order[cluster]], cluster, 1);
  for (let member = 0; member < memberCount; member++)
    labels[member] = nearestSeed(members[member]);
  for (let cluster = 0; cluster < clusterCount; cluster++) labels[order[cluster]] = cluster;
}

function nearestSeed(row: i32): i32 {
  dotWithSums(row);
  let best = randomBelow(clusterCount);
  for (let cluster = 0; cluster < clusterCount; cluster++)
    if (dots[cluster] > dots[best]) best = cluster;
  return best;
}

function shift(row: i32, cluster: i32, sign: f64, dot: f64): void {
  sizes[cluster] += sign;
  squares[cluster] += 2 * sign * dot + selves[row];
  clusterPulls[cluster] += sign * pulls[row];
  addToSum(row, cluster, <f32>sign);
}

function rescore(cluster: i32): void {
  const term = termOf(sizes[cluster], squares[cluster], clusterPulls[cluster]);
  const divisor = externalOf(sizes[cluster], squares[cluster], clusterPulls[cluster]);
  termSum += term - terms[cluster];
  divisorSum += divisor - divisors[cluster];
  terms[cluster] = term;
  divisors[cluster] = divisor;
}

/** Sums the clusters afresh from `labels`. */
export function tally(): void {
  clearSums(clusterCount, memberCount);
  sizes.clear(clusterCount);
  squares.clear(clusterCount);
  clusterPulls.clear(clusterCount);
  terms.clear(clusterCount);
  divisors.clear(clusterCount);
  termSum = divisorSum = 0;
  for (let member = 0; member < memberCount; member++) {
    const row = members[member];
    shift(row, labels[member], 1, dotWithSum(row, labels[member]));
  }
  for (let cluster = 0; cluster < clusterCount; cluster++) rescore(cluster);
}

export function score(): f64 {
  return scoreOf(termSum, divisorSum);
}

function bestHome(row: i32, home: i32): i32 {
  const self = selves[row];
  const pull = pulls[row];
  const leftSquare = squares[home] - 2.0 * dots[home] + self;
  const leftPull = clusterPulls[home] - pull;
  const otherTerms = termSum - terms[home] + termOf(sizes[home] - 1, leftSquare, leftPull);
  const otherDivisors =
    divisorSum - divisors[home] + externalOf(sizes[home] - 1, leftSquare, leftPull);
  let best = home;
  let most = score();
  for (let cluster = 0; cluster < clusterCount; cluster++) {
    if (cluster == home) continue;
    const size = sizes[cluster] + 1;
    const square = squares[cluster] + 2.0 * dots[cluster] + self;
    const joinedPull = clusterPulls[cluster] + pull;
    const moved = scoreOf(
      otherTerms - terms[cluster] + termOf(size, square, joinedPull),
      isRatio() ? otherDivisors - divisors[cluster] + externalOf(size, square, joinedPull) : 0,
    );
    if (moved > most) {
      most = moved;
      best = cluster;
    }
  }
  return best;
}

/** The same for I2, comparing squares so that only a better cluster costs a root. */
function bestHomeByLength(row: i32, home: i32): i32 {
  const self = selves[row];
  const lengths = terms,
    products = dots;
  let best = home;
  let most = lengths[home] - Math.sqrt(max(0, squares[home] - 2.0 * products[home] + self));
  for (let cluster = 0, count = clusterCount; cluster < count; cluster++) {
    const growth = 2.0 * products[cluster] + self;
    const length = lengths[cluster];
    if ((growth > most * (most + 2 * length) || most + length < 0) && cluster != home) {
      most = Math.sqrt(max(0, squares[cluster] + growth)) - length;
      best = cluster;
    }
  }
  return best;
}

function visit(member: i32): bool {
  const home = labels[member];
  if (sizes[home] == 1) return false;
  const row = members[member];
  dotWithSums(row);
  const best = criterion == I2 ? bestHomeByLength(row, home) : bestHome(row, home);
  if (best == home) return false;
  shift(row, home, -1, dots[home]);
  shift(row, best, 1, dots[best]);
  rescore(home);
  rescore(best);
  labels[member] = best;
  return true;
}

/** Visits the members in a random order, and returns how many moved. No cluster is emptied. */
export function refine(): i32 {
  shuffle(memberCount);
  let moves = 0;
  for (let place = 0; place < memberCount; place++) if (visit(order[place])) moves++;
  return moves;
}
