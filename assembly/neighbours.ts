// For each query, the references with the greatest dot products, found by trying them all.
import { beginLayout, layoutBytes, reserve, unplaced } from './shared/memory';

/** References are taken eight at a time, and queries four at a time, to stay in registers. */
const BLOCK = 8;
const BATCH = 4;

// Input. References are in blocks: for each dimension, that of eight references.
export let queries = unplaced<f32>();
export let references = unplaced<f32>();

// For each query, the best first.
export let nearest = unplaced<i32>();
export let products = unplaced<f32>();

let referenceCount = 0;
let width = 0;
let wanted = 0;
let lanes = unplaced<f32>();

export function layOut(queryRows: i32, referenceRows: i32, columns: i32, count: i32): f64 {
  referenceCount = referenceRows;
  width = columns;
  wanted = count;
  beginLayout();
  queries = reserve<f32>(<f64>(queryRows + BATCH) * width);
  references = reserve<f32>(<f64>(referenceRows + BLOCK) * width);
  nearest = reserve<i32>(<f64>(queryRows + BATCH) * wanted);
  products = reserve<f32>(<f64>(queryRows + BATCH) * wanted);
  lanes = reserve<f32>(BLOCK);
  return layoutBytes();
}

/** Of equal products, the earlier reference stays ahead. */
function insert(query: i32, block: i32): void {
  const first = query * wanted;
  for (let lane = 0; lane < min(BLOCK, referenceCount - block); lane++) {
    const product = lanes[lane];
    let at = first + wanted - 1;
    if (!(product > products[at])) continue;
    for (; at > first && products[at - 1] < product; at--) {
      products[at] = products[at - 1];
      nearest[at] = nearest[at - 1];
    }
    products[at] = product;
    nearest[at] = block + lane;
  }
}

function offer(query: i32, block: i32, low: v128, high: v128): void {
  const worst = v128.load32_splat(products.addressOf((query + 1) * wanted - 1));
  if (!v128.any_true(v128.or(f32x4.gt(low, worst), f32x4.gt(high, worst)))) return;
  lanes.setLanes(0, low);
  lanes.setLanes(4, high);
  insert(query, block);
}

/** `start` is a multiple of four. */
export function search(start: i32, end: i32): void {
  const stride = (<usize>width) << 2;
  for (let query = start; query < end; query += BATCH) {
    for (let at = query * wanted; at < (query + BATCH) * wanted; at++) products[at] = -Infinity;
    for (let block = 0; block < referenceCount; block += BLOCK) {
      const zero = f32x4.splat(0);
      let low0 = zero, low1 = zero, low2 = zero, low3 = zero; // prettier-ignore
      let high0 = zero, high1 = zero, high2 = zero, high3 = zero; // prettier-ignore
      let reference = references.addressOf(block * width);
      let own = queries.addressOf(query * width);
      for (const last = own + stride; own < last; own += 4, reference += BLOCK << 2) {
        const low = v128.load(reference);
        const high = v128.load(reference, 16);
        let value = v128.load32_splat(own);
        low0 = f32x4.add(low0, f32x4.mul(value, low));
        high0 = f32x4.add(high0, f32x4.mul(value, high));
        value = v128.load32_splat(own + stride);
        low1 = f32x4.add(low1, f32x4.mul(value, low));
        high1 = f32x4.add(high1, f32x4.mul(value, high));
        value = v128.load32_splat(own + 2 * stride);
        low2 = f32x4.add(low2, f32x4.mul(value, low));
        high2 = f32x4.add(high2, f32x4.mul(value, high));
        value = v128.load32_splat(own + 3 * stride);
        low3 = f32x4.add(low3, f32x4.mul(value, low));
        high3 = f32x4.add(high3, f32x4.mul(value, high));
      }
      offer(query, block, low0, high0);
      offer(query + 1, block, low1, high1);
      offer(query + 2, block, low2, high2);
      offer(query + 3, block, low3, high3);
    }
  }
}
