// The loss, in nats times bigrams, of merging one word or cluster x with each active cluster y:
//   L(x,y) = H(x,y) − G(x,y) − B(x,y)
//   H(x,y) = (m(x)+m(y))·ln(c(x)+c(y)) − m(x)·ln c(x) − m(y)·ln c(y)
import { Vector, reserve, unplaced } from '../shared/memory';
import { leastOf } from '../shared/search';
import { lnSizes, loops, masses, sizes } from './clusters';
import { sweep } from './gains';
import { FOLLOWERS, PRECEDERS, listOf } from './links';
import { f, g, ln } from './logs';
import { Profile } from './profile';

let stride = 0;

/** One row of L with what it was made from. */
@final
@unmanaged
export class LossRow {
  gains!: Vector<f64>;
  losses!: Vector<f64>;
  /** ln(c(x)+c(y)), kept between words: they enter by frequency, so c(x) seldom changes. */
  lnJoint!: Vector<f64>;
  lnJointSize!: u32;
  least!: f64;

  /** Keeps `lnJoint` right after the cluster in `slot` has changed size. */
  @inline
  noteResize(slot: i32): void {
    this.lnJoint[slot] = ln(this.lnJointSize + sizes[slot]);
  }
}

const ROWS = 2;
const VECTORS_PER_ROW = 3;
let headers = unplaced<u8>();
let vectors = unplaced<f64>();

export function layOutLosses(rowStride: i32): void {
  stride = rowStride;
  headers = reserve<u8>(ROWS * <f64>offsetof<LossRow>());
  vectors = reserve<f64>(ROWS * VECTORS_PER_ROW * stride);
}

export function lossRowAt(index: i32): LossRow {
  const row = changetype<LossRow>(headers.addressOf(index * <i32>offsetof<LossRow>()));
  row.gains = vectors.from(index * VECTORS_PER_ROW * stride);
  row.losses = row.gains.from(stride);
  row.lnJoint = row.losses.from(stride);
  return row;
}

/** G between x and every cluster, from the counts alone. */
export function sumGains(x: Profile, gains: Vector<f64>): void {
  gains.clear(stride);
  for (let i = 0; i < x.length; i++) {
    const context = x.contexts[i];
    const count = x.counts[context];
    // The clusters that share "followed by z" are those in z's list of preceders, and conversely.
    sweep(gains, context ^ 1, 0, count);
    // x is a context too, which it shares with its neighbours if it follows itself.
    if (x.loop) gains[context >> 1] += g(x.loop, count);
  }
}

/** B: the four cells n(x,x), n(x,y), n(y,x), n(y,y) become one, which G has only partly counted. */
function blockGain(p: u32, q: u32, r: u32, s: u32): f64 {
  return f(p + q + r + s) - f(p + q) - f(r + s) - f(p + r) - f(q + s) + f(p) + f(q) + f(r) + f(s);
}

/** Fills `row.losses` and `row.least` from `row.gains`. `own` is x's slot, or any empty one. */
export function computeLosses(row: LossRow, x: Profile, own: i32): void {
  if (row.lnJointSize != x.size) {
    row.lnJointSize = x.size;
    for (let y = 0; y < stride; y++) row.noteResize(y);
  }
  const mass = x.mass();
  const losses = row.losses;
  subtractFromEntropy(row, mass, ln(x.size));

  // With no bigram between x and y, B is g(n(x,x), n(y,y)).
  if (x.loop) {
    for (let y = 0; y < stride; y++) losses[y] -= g(x.loop, loops[y]);
  }
  for (let i = 0; i < x.length; i++) {
    const context = x.contexts[i];
    const y = context >> 1;
    const forward = x.counts[listOf(y, FOLLOWERS)];
    const backward = x.counts[listOf(y, PRECEDERS)];
    // A neighbour on both sides is listed twice.
    if (forward && context & 1) continue;
    let change = g(x.loop, loops[y]) - blockGain(x.loop, forward, backward, loops[y]);
    // m(y) does not yet count the bigrams of a word outside the matrix.
    if (isNaN(masses[own])) change += <f64>(forward + backward) * (row.lnJoint[y] - lnSizes[y]);
    losses[y] += change;
  }
  losses[own] = NaN;
  row.least = leastOf(losses, stride);
}

function subtractFromEntropy(row: LossRow, mass: f64, lnSize: f64): void {
  const massX = f64x2.splat(mass);
  const lnX = f64x2.splat(lnSize);
  const lnJoint = row.lnJoint;
  const gains = row.gains;
  const losses = row.losses;
  const massOf = masses;
  const lnSizeOf = lnSizes;
  for (let y = 0, end = stride; y < end; y += 2) {
    const joint = lnJoint.lanes(y);
    const fromX = f64x2.mul(massX, f64x2.sub(joint, lnX));
    const fromY = f64x2.mul(massOf.lanes(y), f64x2.sub(joint, lnSizeOf.lanes(y)));
    losses.setLanes(y, f64x2.sub(f64x2.add(fromX, fromY), gains.lanes(y)));
  }
}
