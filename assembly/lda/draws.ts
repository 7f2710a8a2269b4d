// Random draws, and the sums over a vector's lanes that turn one into a topic.
import { Vector } from '../shared/memory';
import { randomBits, seedRandom } from '../shared/random';

/** The state of a 64-bit congruential generator, which is small enough to stay in a register. */
export function firstState(seed: f64, stream: u32): u64 {
  seedRandom(seed, stream);
  return ((<u64>randomBits()) << 32) | randomBits();
}

/** Knuth's multiplier, in halves because a TypeScript literal cannot hold it. */
export function nextState(state: u64): u64 {
  return state * (((<u64>0x5851f42d) << 32) | 0x4c957f2d) + 1;
}

/** From 0 to just below 1, from the state's best bits. */
export function fractionOf(state: u64): f32 {
  return <f32>(<i32>(state >>> 40)) * (1 / <f32>(1 << 24));
}

/** Each lane takes the value of the one before it, and the first takes 0. */
export function shiftedUp(lanes: v128): v128 {
  return v128.shuffle<f32>(f32x4.splat(0), lanes, 3, 4, 5, 6);
}

/** Each lane plus all before it. */
export function runningSums(lanes: v128): v128 {
  const pairs = f32x4.add(lanes, shiftedUp(lanes));
  return f32x4.add(pairs, v128.shuffle<f32>(f32x4.splat(0), pairs, 2, 3, 4, 5));
}

/** The first 32 bits of each. */
export function gather<T>(a: Vector<T>, b: Vector<T>, c: Vector<T>, d: Vector<T>): v128 {
  const two = v128.load32_lane(b.addressOf(0), v128.load32_zero(a.addressOf(0)), 1);
  return v128.load32_lane(d.addressOf(0), v128.load32_lane(c.addressOf(0), two, 2), 3);
}

/** The sum of each vector's lanes. */
export function sumsOfFour(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = f32x4.add(v128.shuffle<f32>(a, b, 0, 4, 1, 5), v128.shuffle<f32>(a, b, 2, 6, 3, 7));
  const cd = f32x4.add(v128.shuffle<f32>(c, d, 0, 4, 1, 5), v128.shuffle<f32>(c, d, 2, 6, 3, 7));
  return f32x4.add(v128.shuffle<f32>(ab, cd, 0, 1, 4, 5), v128.shuffle<f32>(ab, cd, 2, 3, 6, 7));
}

export function sumOfFloats(lanes: v128): f32 {
  const pairs = f32x4.add(lanes, v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(f32x4.add(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2)), 0);
}

export function sumOfIntegers(lanes: v128): i32 {
  const pairs = i32x4.add(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(i32x4.add(pairs, v128.shuffle<i32>(pairs, pairs, 1, 0, 3, 2)), 0);
}

export function lanesAtMost(lanes: v128, limit: f32): i32 {
  return popcnt(i32x4.bitmask(f32x4.le(lanes, f32x4.splat(limit))));
}
