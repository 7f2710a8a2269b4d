/** A typed window on linear memory. The reference is the address itself: no header, no checks. */
@final
@unmanaged
export class Vector<T> {
  [key: number]: T;

  @inline
  @operator('[]')
  get(index: i32): T {
    return load<T>(this.addressOf(index));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: T): void {
    store<T>(this.addressOf(index), value);
  }

  @inline
  addressOf(index: i32): usize {
    return changetype<usize>(this) + ((<usize>index) << alignof<T>());
  }

  /** The same memory, seen from `index` on. */
  @inline
  from(index: i32): Vector<T> {
    return changetype<Vector<T>>(this.addressOf(index));
  }

  /** The 16 bytes that start at `index`. */
  @inline
  lanes(index: i32): v128 {
    return v128.load(this.addressOf(index));
  }

  @inline
  setLanes(index: i32, lanes: v128): void {
    v128.store(this.addressOf(index), lanes);
  }

  @inline
  clear(length: i32): void {
    memory.fill(changetype<usize>(this), 0, (<usize>length) << alignof<T>());
  }
}

/** A placeholder for a vector that has not been laid out yet. */
export function unplaced<T>(): Vector<T> {
  return changetype<Vector<T>>(0);
}

const CACHE_LINE: f64 = 64;

// A float, so that a layout too large for 32-bit addresses is reported instead of wrapping.
let layoutEnd: f64 = 0;

export function beginLayout(): void {
  layoutEnd = <f64>__heap_base;
}

/** Claims addresses without touching them; the host grows the memory to `layoutBytes()`. */
export function reserve<T>(length: f64): Vector<T> {
  const start = Math.ceil(layoutEnd / CACHE_LINE) * CACHE_LINE;
  layoutEnd = start + length * <f64>sizeof<T>();
  return changetype<Vector<T>>(<usize>(<u64>start));
}

/** Includes slack for a last vector load that runs past the end of the data. */
export function layoutBytes(): f64 {
  return layoutEnd + CACHE_LINE;
}

/** For a kernel whose needs show only as it runs: reserves, and grows the memory itself or traps. */
export function claim<T>(length: f64): Vector<T> {
  const vector = reserve<T>(length);
  const missingPages = <i32>Math.ceil(layoutBytes() / 65536) - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
  return vector;
}

/**
 * The vector, or if `needed` would not fit, a copy with room for twice that. Its capacity is kept
 * just before it. What it replaces is not reused, which at most doubles the memory.
 */
export function withRoom<T>(vector: Vector<T>, needed: i32): Vector<T> {
  const capacity = changetype<usize>(vector) ? load<i32>(vector.addressOf(0) - 4) : 0;
  if (needed <= capacity) return vector;
  const larger = <i32>min(2.0 * needed, <f64>i32.MAX_VALUE);
  claim<u8>(CACHE_LINE);
  const copy = claim<T>(larger);
  store<i32>(copy.addressOf(0) - 4, larger);
  memory.copy(copy.addressOf(0), vector.addressOf(0), (<usize>capacity) << alignof<T>());
  return copy;
}
