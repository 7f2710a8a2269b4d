// Moving counts into and out of the matrix, with G, m and the bounds kept in step.
import { Vector } from '../shared/memory';
import { noteFall, setBound } from './bounds';
import { emptySlot, loops, masses, resize, sizes } from './clusters';
import { rowOf, sweep, sweepFirst, writeGains } from './gains';
import {
  FOLLOWERS,
  PRECEDERS,
  ceilings,
  clearList,
  countOf,
  lengths,
  linkAt,
  listOf,
  mirrorOf,
  removeLink,
  setCount,
} from './links';
import { g } from './logs';
import { Profile } from './profile';

let keepingGains = true;

/** From now on only the counts are kept: the memory of G is about to hold something else. */
export function abandonGains(): void {
  keepingGains = false;
}

/** Adds to the cell that x's `list` holds for z, which changes G in x's row and in z's. */
function raiseCell(list: i32, z: i32, rise: u32): void {
  const x = list >> 1;
  const mirror = mirrorOf(list, z);
  const before = countOf(list, z);
  const after = before + rise;
  if (keepingGains) {
    sweep(rowOf(x), mirror, before, after);
    sweep(rowOf(z), list, before, after);
    // A gain grows with the other cluster's count, so the list's ceiling caps the fall in z's row.
    noteFall(z, g(after, ceilings[list]) - g(before, ceilings[list]));
  }
  setCount(list, z, after);
  setCount(mirror, x, after);
  masses[x] += rise;
  masses[z] += rise;
}

/** Merges a word or cluster that is outside the matrix into x, at the given loss. */
export function absorb(x: i32, guest: Profile, loss: f64): void {
  let loopRise = guest.loop;
  for (let i = 0; i < guest.length; i++) {
    const context = guest.contexts[i];
    const z = context >> 1;
    if (z == x) loopRise += guest.counts[context];
    else raiseCell(listOf(x, context & 1), z, guest.counts[context]);
  }
  if (loopRise) raiseCell(listOf(x, FOLLOWERS), x, loopRise);
  loops[x] += loopRise;
  resize(x, sizes[x] + guest.size);
  // Merging x, the guest and y loses at least L(x,y), and `loss` of that is now spent.
  noteFall(x, loss);
}

/** Gives a word the empty slot x. Other pairs gain a context to differ in: their losses only rise. */
export function insert(x: i32, word: Profile, gains: Vector<f64>): void {
  for (let i = 0; i < word.length; i++) {
    const context = word.contexts[i];
    const z = context >> 1;
    const list = listOf(x, context & 1);
    const count = word.counts[context];
    sweep(rowOf(z), list, 0, count);
    setCount(list, z, count);
    setCount(mirrorOf(list, z), x, count);
    masses[z] += count;
  }
  if (word.loop) {
    setCount(listOf(x, FOLLOWERS), x, word.loop);
    setCount(listOf(x, PRECEDERS), x, word.loop);
  }
  writeGains(x, gains);
  loops[x] = word.loop;
  masses[x] = word.mass();
  resize(x, word.size);
}

/** Takes x out of the matrix. The bounds hold again once its counts are absorbed elsewhere. */
export function remove(x: i32): void {
  for (let side = FOLLOWERS; side <= PRECEDERS; side++) {
    const list = listOf(x, side);
    for (let i = 0; i < lengths[list]; i++) {
      const link = linkAt(list, i);
      const z = link.slot();
      if (z == x) continue;
      if (keepingGains) sweepFirst(i, rowOf(z), list, link.count, 0);
      removeLink(mirrorOf(list, z), x);
      masses[z] -= link.count;
    }
    clearList(list);
  }
  emptySlot(x);
  setBound(x, NaN);
}
