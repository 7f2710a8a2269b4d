import { claim } from '../shared/memory';

/**
 * The particles that opened a group together, and have stayed in it since. They are alike in every
 * way, so they are held as a count. One that opens a group leaves for a family of its own, and keeps
 * of this one only what never changes: `start` and `parent`, which are its history.
 */
@final
@unmanaged
export class Family {
  /** The first post of the open group. */
  start!: i32;
  parent!: Family | null;
  /** Its children, and 1 while it has particles. */
  holders!: i32;
  particles!: i32;

  /** ln λ / β. */
  decayRate!: f64;
  alpha!: f64;

  /** The weight of the group's posts, and 0.9 to that power. */
  mass!: f64;
  youth!: f64;
  /** The centroid's squared length, and the part of that which comes from pairs of different posts. */
  squares!: f64;
  agreement!: f64;
  /** What is still to be paid for opening the group. */
  debt!: f64;
  score!: f64;

  /** For the current post: its product with the centroid, the change in score, and the weight. */
  dot!: f64;
  gain!: f64;
  weight!: f64;
}

/** Linked by `parent`. */
let unused: Family | null = null;

export function newFamily(start: i32, parent: Family | null): Family {
  let family = unused;
  if (family) unused = family.parent;
  else family = changetype<Family>(claim<u8>(<f64>offsetof<Family>()));
  memory.fill(changetype<usize>(family), 0, offsetof<Family>());
  family.start = start;
  family.parent = parent;
  family.holders = 1;
  if (parent) parent.holders++;
  return family;
}

/** For a family with no particles left. Frees as much of its history as no other shares. */
export function release(family: Family | null): void {
  while (family) {
    if (--family.holders > 0) return;
    const parent = family.parent;
    family.parent = unused;
    unused = family;
    family = parent;
  }
}
