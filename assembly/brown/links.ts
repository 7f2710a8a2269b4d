// The bigram counts n(x,y) between active clusters, as an unordered list for each cluster and side.
// List 2x holds n(x,y) for every y that follows x; list 2x+1 holds n(y,x) for every y that precedes it.
import { reserve, unplaced } from '../shared/memory';

export const FOLLOWERS = 0;
export const PRECEDERS = 1;

/** One non-zero count. The slot is kept as the byte offset of its f64 in a row. */
@final
@unmanaged
export class Link {
  offset!: u32;
  count!: u32;

  @inline
  slot(): i32 {
    return this.offset >>> 3;
  }

  @inline
  plus(links: i32): Link {
    return changetype<Link>(changetype<usize>(this) + ((<usize>links) << 3));
  }
}

let stride = 0;
let links = unplaced<u64>();
/** For each list and slot: one more than the slot's index in the list, or zero. */
let positions = unplaced<u16>();
export let lengths = unplaced<i32>();
/** No count in the list exceeds this. */
export let ceilings = unplaced<u32>();

export function layOutLinks(slots: i32, rowStride: i32): void {
  stride = rowStride;
  links = reserve<u64>(2.0 * slots * stride);
  positions = reserve<u16>(2.0 * slots * stride);
  lengths = reserve<i32>(2 * slots);
  ceilings = reserve<u32>(2 * slots);
}

export function listOf(slot: i32, side: i32): i32 {
  return (slot << 1) | side;
}

/** The list in which `slot` records a link that it has in `list`'s owner's list. */
export function mirrorOf(list: i32, slot: i32): i32 {
  return listOf(slot, (list & 1) ^ 1);
}

export function linkAt(list: i32, index: i32): Link {
  return changetype<Link>(links.addressOf(list * stride + index));
}

export function countOf(list: i32, slot: i32): u32 {
  const position: i32 = positions[list * stride + slot];
  return position ? linkAt(list, position - 1).count : 0;
}

export function setCount(list: i32, slot: i32, count: u32): void {
  let position: i32 = positions[list * stride + slot];
  if (!position) {
    position = lengths[list] + 1;
    lengths[list] = position;
    positions[list * stride + slot] = <u16>position;
    linkAt(list, position - 1).offset = slot << 3;
  }
  linkAt(list, position - 1).count = count;
  ceilings[list] = max(ceilings[list], count);
}

export function removeLink(list: i32, slot: i32): void {
  const position: i32 = positions[list * stride + slot];
  const lastIndex = lengths[list] - 1;
  const last = linkAt(list, lastIndex);
  const hole = linkAt(list, position - 1);
  hole.offset = last.offset;
  hole.count = last.count;
  positions[list * stride + last.slot()] = <u16>position;
  positions[list * stride + slot] = 0;
  lengths[list] = lastIndex;
}

export function clearList(list: i32): void {
  positions.from(list * stride).clear(stride);
  lengths[list] = 0;
  ceilings[list] = 0;
}
