// Which component each row is in.
import { reserve, unplaced } from '../shared/memory';

/** After the components come three slots for trying out a split, and one that is always empty. */
const SPARE_SLOTS = 4;

export let rowCount = 0;
/** The most components that there can be. */
export let capacity = 0;
export let slotCount = 0;
export let emptySlot = 0;

/** Each row's component, or −1 until a sweep reaches it. */
export let assignments = unplaced<i32>();
export let sizes = unplaced<i32>();
/** The slots that a row is scored against, and at the same index its log density in each. */
export let candidates = unplaced<i32>();
export let scores = unplaced<f64>();

export function layOutState(rows: i32, components: i32): void {
  rowCount = rows;
  capacity = components;
  slotCount = components + SPARE_SLOTS;
  emptySlot = slotCount - 1;
  assignments = reserve<i32>(rows);
  sizes = reserve<i32>(slotCount);
  candidates = reserve<i32>(slotCount);
  scores = reserve<f64>(slotCount);
}

/** At most what was laid out. The components must then be rebuilt. */
export function setCapacity(components: i32): void {
  capacity = components;
}

/** The first component with no rows, or −1. */
export function freeComponent(): i32 {
  for (let slot = 0; slot < capacity; slot++) if (sizes[slot] == 0) return slot;
  return -1;
}

export function occupied(): i32 {
  let count = 0;
  for (let slot = 0; slot < capacity; slot++) count += i32(sizes[slot] > 0);
  return count;
}
