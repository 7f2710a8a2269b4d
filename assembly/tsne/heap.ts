// The least keys seen so far, the greatest of them first. A key is a distance above a row's number.
import { Vector } from '../shared/memory';

/** Further than any row, and nearer than the padding of a block, which is infinitely far. */
export const VACANT: u64 = (<u64>0x7f7fffff) << 32;

export function keyOf(row: i32, value: f32): u64 {
  return ((<u64>reinterpret<u32>(value)) << 32) | (<u64>row);
}

export function valueOf(key: u64): f32 {
  return reinterpret<f32>(<u32>(key >> 32));
}

export function vacate(heap: Vector<u64>, size: i32): void {
  for (let at = 0; at < size; at++) heap[at] = VACANT;
}

export function replaceGreatest(heap: Vector<u64>, size: i32, key: u64): void {
  let at = 0;
  for (let child = 1; child < size; child = 2 * at + 1) {
    child += i32(child + 1 < size) & i32(heap[child + 1] > heap[child]);
    if (heap[child] <= key) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = key;
}

export function sortHeap(heap: Vector<u64>, size: i32): void {
  for (let last = size - 1; last > 0; last--) {
    const greatest = heap[0];
    replaceGreatest(heap, last, heap[last]);
    heap[last] = greatest;
  }
}
