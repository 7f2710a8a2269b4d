// Once every word has entered, m stops changing and many pairs are nearly the cheapest, which wears
// out bounds quickly. So the memory of G now holds L(x,y) itself, for y < x, with each row's least.
import { Vector, reserve, unplaced } from '../shared/memory';
import { indexOf, leastOf } from '../shared/search';
import { masses } from './clusters';
import { readGains, rowOf, sweep } from './gains';
import { FOLLOWERS, PRECEDERS, listOf } from './links';
import { f, g } from './logs';
import { LossRow, computeLosses } from './losses';
import { abandonGains } from './matrix';
import { Profile } from './profile';

/** A cluster's counts with the two clusters that are about to merge, on one side. */
@final
@unmanaged
class Neighbour {
  slot!: i32;
  first!: u32;
  second!: u32;
  gain!: f64;

  @inline
  next(): Neighbour {
    return changetype<Neighbour>(changetype<usize>(this) + offsetof<Neighbour>());
  }

  @inline
  fill(slot: i32, first: u32, second: u32): Neighbour {
    this.slot = slot;
    this.first = first;
    this.second = second;
    this.gain = g(first, second);
    return this.next();
  }
}

let slots = 0;
let stride = 0;
/** No loss in the row is less. */
let floors = unplaced<f64>();
let neighbourStore = unplaced<u8>();

/** The pair that `findCheapestTabled` found. */
export let tabledX = 0;
export let tabledY = 0;
export let tabledLoss: f64 = 0;

export function layOutTable(slotCount: i32, rowStride: i32): void {
  slots = slotCount;
  stride = rowStride;
  floors = reserve<f64>(stride);
  neighbourStore = reserve<u8>(3.0 * slots * <f64>offsetof<Neighbour>());
}

export function tabulateLosses(profile: Profile, row: LossRow): void {
  abandonGains();
  // From the last row up, since a row of G is read with the column above it.
  for (let x = stride - 1; x >= 0; x--) {
    floors[x] = NaN;
    if (isNaN(masses[x])) continue;
    profile.loadCluster(x);
    readGains(x, row.gains);
    computeLosses(row, profile, x);
    writeRow(x, row.losses);
  }
}

function writeRow(x: i32, losses: Vector<f64>): void {
  const row = rowOf(x);
  for (let y = 0; y < x; y++) row[y] = losses[y];
  for (let y = x; y & 7; y++) row[y] = NaN;
  floors[x] = leastOf(row, x);
}

export function findCheapestTabled(): void {
  do {
    tabledLoss = leastOf(floors, stride);
    tabledX = indexOf(floors, tabledLoss);
    floors[tabledX] = leastOf(rowOf(tabledX), tabledX);
  } while (floors[tabledX] != tabledLoss);
  tabledY = indexOf(rowOf(tabledX), tabledLoss);
}

/** Lowers the loss of every other pair by what it gains when two of its contexts become one. */
export function poolContexts(first: Profile, second: Profile): void {
  const listBytes = slots * <i32>offsetof<Neighbour>();
  const ofEither = changetype<Neighbour>(neighbourStore);
  const ofFirst = changetype<Neighbour>(neighbourStore.from(listBytes));
  const ofSecond = changetype<Neighbour>(neighbourStore.from(2 * listBytes));

  for (let side = FOLLOWERS; side <= PRECEDERS; side++) {
    let eitherEnd = ofEither;
    let firstEnd = ofFirst;
    let secondEnd = ofSecond;
    for (let x = 0; x < slots; x++) {
      const a = first.counts[listOf(x, side)];
      const b = second.counts[listOf(x, side)];
      // Two clusters gain nothing if they neighbour only the same one of the pair.
      if (a && b) lowerRow(x, a, b, ofEither, eitherEnd);
      else if (a) lowerRow(x, a, b, ofSecond, secondEnd);
      else if (b) lowerRow(x, a, b, ofFirst, firstEnd);
      if (a | b) eitherEnd = eitherEnd.fill(x, a, b);
      if (a) firstEnd = firstEnd.fill(x, a, b);
      if (b) secondEnd = secondEnd.fill(x, a, b);
    }
  }
}

/** With (a, b) the counts of x and (p, q) those of y: L(x,y) −= g(a+b, p+q) − g(a,p) − g(b,q). */
function lowerRow(x: i32, a: u32, b: u32, start: Neighbour, end: Neighbour): void {
  const row = rowOf(x);
  const own = g(a, b);
  let floor = floors[x];
  for (let y = start; y != end; y = y.next()) {
    const withFirst = a + y.first;
    const withSecond = b + y.second;
    const gain = f(withFirst + withSecond) - f(withFirst) - f(withSecond) - own - y.gain;
    const loss = row[y.slot] - gain;
    row[y.slot] = loss;
    if (loss < floor) floor = loss;
  }
  floors[x] = floor;
}

/** Leaves in `row.gains` the G that the union of clusters s and t will have with each other one. */
export function sumUnitedGains(s: i32, host: Profile, t: i32, guest: Profile, row: LossRow): void {
  // L = H − B − G, so computing losses with L in the place of G gives G.
  const gains = row.gains;
  for (let y = 0; y < slots; y++) gains[y] = y < s ? rowOf(s)[y] : rowOf(y)[s];
  computeLosses(row, host, s);
  for (let y = 0; y < slots; y++) gains[y] = row.losses[y];

  for (let i = 0; i < guest.length; i++) {
    const context = guest.contexts[i];
    const before = host.counts[context];
    if (context >> 1 != s) sweep(gains, context ^ 1, before, before + guest.counts[context]);
  }

  // The contexts s and t become one.
  const loop =
    host.loop + guest.loop + host.counts[listOf(t, FOLLOWERS)] + host.counts[listOf(t, PRECEDERS)];
  for (let context = 0; context < 2 * slots; context++) {
    const withS = host.counts[context];
    const withT = guest.counts[context];
    if (!(withS | withT)) continue;
    const ownWithT = host.counts[listOf(t, (context & 1) ^ 1)];
    gains[context >> 1] += g(loop, withS + withT) - g(host.loop, withS) - g(ownWithT, withT);
  }
}

/** Drops the losses of the cluster that is `gone`, and replaces those of x. */
export function retabulate(x: i32, gone: i32, losses: Vector<f64>): void {
  floors[gone] = NaN;
  for (let y = gone + 1; y < slots; y++) {
    if (!isNaN(floors[y])) rowOf(y)[gone] = NaN;
  }
  writeRow(x, losses);
  for (let y = x + 1; y < slots; y++) {
    if (isNaN(floors[y])) continue;
    rowOf(y)[x] = losses[y];
    floors[y] = min(floors[y], losses[y]);
  }
}
