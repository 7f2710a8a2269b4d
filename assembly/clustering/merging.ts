// Greedy agglomeration. Below its diagonal, `square` holds what the criterion needs of each pair of
// clusters: their summed, greatest or least similarity. The weighted links keep the sum above it.
// A cluster goes by its first row, and keeps a bound on its gain from merging with any before it.
import { reserve, layoutBytes, unplaced } from '../shared/memory';
import {
  CLINK,
  SLINK,
  UPGMA,
  WCLINK,
  WSLINK,
  criterion,
  externalOf,
  isRatio,
  scoreOf,
  termOf,
} from './criteria';
import { sumSquare } from './pairs';
import {
  clusterPulls,
  divisors,
  rowCount,
  selves,
  sizes,
  squareRow,
  squares,
  terms,
} from './state';

const UNKNOWN = -1;

/** The clusters that remain, ascending. */
let living = unplaced<i32>();
let livingCount = 0;
let bounds = unplaced<f64>();
/** The cluster that attains the bound, if that is known. */
let partners = unplaced<i32>();
/** H1 and H2 trade terms for divisors at a rate that drifts. Each bound holds at one rate… */
let rates = unplaced<f64>();
/** …and moves with the rate by no more than this. */
let slopes = unplaced<f64>();
let termSum = 0.0;
let divisorSum = 0.0;

/** For each merge: the two clusters, their gain, and the score after it. */
export let kept = unplaced<i32>();
export let absorbed = unplaced<i32>();
export let heights = unplaced<f64>();
export let scores = unplaced<f64>();

/** Follows `layOut`. */
export function layOutMerges(): f64 {
  living = reserve<i32>(rowCount);
  bounds = reserve<f64>(rowCount);
  partners = reserve<i32>(rowCount);
  rates = reserve<f64>(rowCount);
  slopes = reserve<f64>(rowCount);
  kept = reserve<i32>(rowCount);
  absorbed = reserve<i32>(rowCount);
  heights = reserve<f64>(rowCount);
  scores = reserve<f64>(rowCount);
  return layoutBytes();
}

function isWeighted(): bool {
  return criterion == WSLINK || criterion == WCLINK;
}

function rescore(cluster: i32): void {
  terms[cluster] = termOf(sizes[cluster], squares[cluster], clusterPulls[cluster]);
  divisors[cluster] = externalOf(sizes[cluster], squares[cluster], clusterPulls[cluster]);
  termSum += terms[cluster];
  divisorSum += divisors[cluster];
}

/** Returns the score with every row on its own. */
export function beginMerging(): f64 {
  sumSquare(clusterPulls);
  livingCount = rowCount;
  termSum = divisorSum = 0;
  for (let row = 0; row < rowCount; row++) {
    living[row] = row;
    sizes[row] = 1;
    squares[row] = selves[row];
    bounds[row] = row > 0 ? Infinity : -Infinity;
    partners[row] = UNKNOWN;
    rates[row] = slopes[row] = 0;
    rescore(row);
  }
  return scoreOf(termSum, divisorSum);
}

function gainOf(a: i32, b: i32, link: f64): f64 {
  if (criterion == UPGMA) return link / (sizes[a] * sizes[b]);
  if (criterion == SLINK || criterion == CLINK) return link;
  const size = sizes[a] + sizes[b];
  if (isWeighted()) return (link * (squares[a] / sizes[a] + squares[b] / sizes[b])) / size;
  const square = squares[a] + squares[b] + 2 * link;
  return termOf(size, square, clusterPulls[a] + clusterPulls[b]) - (terms[a] + terms[b]);
}

function divisorGainOf(a: i32, b: i32, link: f64): f64 {
  const square = squares[a] + squares[b] + 2 * link;
  const joined = externalOf(sizes[a] + sizes[b], square, clusterPulls[a] + clusterPulls[b]);
  return joined - (divisors[a] + divisors[b]);
}

let bestLater = 0;
let bestEarlier = 0;
let bestGain = 0.0;

function scan(cluster: i32): void {
  const links = squareRow(cluster),
    others = living;
  let most = -Infinity;
  let partner = 0;
  for (let place = 0; others[place] < cluster; place++) {
    const gain = gainOf(cluster, others[place], links[others[place]]);
    if (gain > most) {
      most = gain;
      partner = others[place];
    }
  }
  bounds[cluster] = most;
  partners[cluster] = partner;
}

function chooseByGain(): void {
  bestGain = -Infinity;
  bestLater = living[1];
  for (let place = 1; place < livingCount; place++) {
    const cluster = living[place];
    if (partners[cluster] != UNKNOWN && bounds[cluster] > bestGain) {
      bestGain = bounds[cluster];
      bestLater = cluster;
    }
  }
  for (let place = 1; place < livingCount; place++) {
    const cluster = living[place];
    if (partners[cluster] != UNKNOWN || bounds[cluster] <= bestGain) continue;
    scan(cluster);
    if (bounds[cluster] > bestGain) {
      bestGain = bounds[cluster];
      bestLater = cluster;
    }
  }
  bestEarlier = partners[bestLater];
}

function boundAt(cluster: i32, rate: f64): f64 {
  return bounds[cluster] + abs(rate - rates[cluster]) * slopes[cluster];
}

function widenBound(cluster: i32, gain: f64, divisorGain: f64): void {
  bounds[cluster] = max(bounds[cluster], gain - rates[cluster] * divisorGain);
  slopes[cluster] = max(slopes[cluster], abs(divisorGain));
}

function scanRatios(cluster: i32, rate: f64): void {
  const links = squareRow(cluster);
  bounds[cluster] = -Infinity;
  slopes[cluster] = 0;
  rates[cluster] = rate;
  for (let place = 0; living[place] < cluster; place++) {
    const other = living[place];
    const gain = gainOf(cluster, other, links[other]);
    const divisorGain = divisorGainOf(cluster, other, links[other]);
    widenBound(cluster, gain, divisorGain);
    const ratio = scoreOf(termSum + gain, divisorSum + divisorGain);
    if (ratio > bestGain) {
      bestGain = ratio;
      bestLater = cluster;
      bestEarlier = other;
    }
  }
}

/** A merge beats the ratio ρ only if gain − ρ · divisorGain exceeds ρ · divisorSum − termSum. */
function chooseByRatio(): void {
  const now = scoreOf(termSum, divisorSum);
  let likeliest = living[1];
  for (let place = 2; place < livingCount; place++)
    if (boundAt(living[place], now) > boundAt(likeliest, now)) likeliest = living[place];
  bestGain = -Infinity;
  scanRatios(likeliest, now);
  for (let place = 1; place < livingCount; place++) {
    const cluster = living[place];
    if (cluster != likeliest && boundAt(cluster, bestGain) > bestGain * divisorSum - termSum)
      scanRatios(cluster, bestGain);
  }
  bestGain -= now;
}

function joinedLink(left: f32, right: f32): f32 {
  if (criterion == SLINK || criterion == WSLINK) return max(left, right);
  return criterion == CLINK || criterion == WCLINK ? min(left, right) : left + right;
}

function relink(other: i32, a: i32, b: i32): void {
  const later = max(a, other),
    earlier = min(a, other);
  const link = joinedLink(squareRow(later)[earlier], squareRow(max(b, other))[min(b, other)]);
  squareRow(later)[earlier] = link;
  if (isWeighted()) squareRow(earlier)[later] += squareRow(min(b, other))[max(b, other)];
  if (other < a) return;
  const gain = gainOf(other, a, link);
  if (isRatio()) {
    widenBound(other, gain, divisorGainOf(other, a, link));
  } else if (gain >= bounds[other]) {
    bounds[other] = gain;
    partners[other] = a;
  } else if (partners[other] == a || partners[other] == b) {
    partners[other] = UNKNOWN;
  }
}

export function mergeBest(): void {
  if (isRatio()) chooseByRatio();
  else chooseByGain();
  const a = bestEarlier,
    b = bestLater;
  termSum -= terms[a] + terms[b];
  divisorSum -= divisors[a] + divisors[b];
  sizes[a] += sizes[b];
  squares[a] += squares[b] + 2.0 * (isWeighted() ? squareRow(a)[b] : squareRow(b)[a]);
  clusterPulls[a] += clusterPulls[b];
  rescore(a);
  let count = 0;
  for (let place = 0; place < livingCount; place++) {
    const other = living[place];
    if (other == b) continue;
    living[count++] = other;
    if (other != a) relink(other, a, b);
  }
  bounds[a] = Infinity;
  partners[a] = UNKNOWN;
  const step = rowCount - livingCount;
  livingCount = count;
  kept[step] = a;
  absorbed[step] = b;
  heights[step] = bestGain;
  scores[step] = scoreOf(termSum, divisorSum);
}
