// What units do to their inputs, and to errors on the way back. Each routine works in place on
// `rows` rows of `width`, of which `columns` are not padding.
import { Floats, Lanes, dotRows } from '../matrices/lanes';
import { normal } from '../shared/distributions';
import { uniform } from '../shared/random';

/** Exponents are kept within this, so that no later product is subnormal. */
const REACH: f32 = 25;

class Exponential {
  /** eˣ = 2ⁿ · eʳ with |r| ≤ ½ ln 2, and eʳ by its series. */
  @inline
  static of(exponents: v128): v128 {
    const x = f32x4.pmin(f32x4.pmax(exponents, f32x4.splat(-REACH)), f32x4.splat(REACH));
    const n = f32x4.nearest(f32x4.mul(x, f32x4.splat(Mathf.LOG2E)));
    const r = Lanes.plusProduct(x, n, f32x4.splat(-Mathf.LN2));
    let sum = Lanes.plusProduct(f32x4.splat(1.0 / 120), r, f32x4.splat(1.0 / 720));
    sum = Lanes.plusProduct(f32x4.splat(1.0 / 24), r, sum);
    sum = Lanes.plusProduct(f32x4.splat(1.0 / 6), r, sum);
    sum = Lanes.plusProduct(f32x4.splat(0.5), r, sum);
    sum = Lanes.plusProduct(f32x4.splat(1), r, sum);
    sum = Lanes.plusProduct(f32x4.splat(1), r, sum);
    return i32x4.add(sum, i32x4.shl(i32x4.trunc_sat_f32x4_s(n), 23));
  }
}

function total(row: Floats, columns: i32): f64 {
  let sum = 0.0;
  for (let at = 0; at < columns; at++) sum += row[at];
  return sum;
}

export function logistic(units: Floats, rows: i32, width: i32, columns: i32): void {
  const one = f32x4.splat(1);
  for (let at = 0; at < rows * width; at += 4)
    units.setLanes(at, f32x4.div(one, f32x4.add(one, Exponential.of(f32x4.neg(units.lanes(at))))));
  for (let row = 0; row < rows; row++) units.from(row * width + columns).clear(width - columns);
}

/** Shares out each target row's total by the softmax. Returns −Σ target · ln share. */
export function softmax(units: Floats, rows: i32, width: i32, columns: i32, targets: Floats): f64 {
  let cost = 0.0;
  for (let row = 0; row < rows; row++) {
    const own = units.from(row * width);
    const target = targets.from(row * width);
    let top = own[0];
    for (let at = 1; at < columns; at++) if (own[at] > top) top = own[at];
    const matched = dotRows(own, target, width);
    for (let at = 0; at < width; at += 4)
      own.setLanes(at, Exponential.of(f32x4.sub(own.lanes(at), f32x4.splat(top))));
    own.from(columns).clear(width - columns);
    const sum = total(own, columns);
    const mass = total(target, columns);
    cost += mass * (Math.log(sum) + top) - matched;
    const scale = f32x4.splat(<f32>(mass / sum));
    for (let at = 0; at < width; at += 4) own.setLanes(at, f32x4.mul(own.lanes(at), scale));
  }
  return cost;
}

/** errors = units − targets. Returns half the sum of their squares. */
export function subtractTargets(
  errors: Floats,
  rows: i32,
  width: i32,
  units: Floats,
  targets: Floats,
): f64 {
  for (let at = 0; at < rows * width; at += 4)
    errors.setLanes(at, f32x4.sub(units.lanes(at), targets.lanes(at)));
  let sum = 0.0;
  for (let row = 0; row < rows; row++)
    sum += dotRows(errors.from(row * width), errors.from(row * width), width);
  return sum / 2;
}

export function throughLogistic(errors: Floats, rows: i32, width: i32, units: Floats): void {
  for (let at = 0; at < rows * width; at += 4) {
    const slope = f32x4.mul(units.lanes(at), f32x4.sub(f32x4.splat(1), units.lanes(at)));
    errors.setLanes(at, f32x4.mul(errors.lanes(at), slope));
  }
}

export function throughSoftmax(errors: Floats, rows: i32, width: i32, units: Floats): void {
  for (let row = 0; row < rows; row++) {
    const error = errors.from(row * width);
    const own = units.from(row * width);
    const mean = f32x4.splat(dotRows(error, own, width) / <f32>total(own, width));
    for (let at = 0; at < width; at += 4)
      error.setLanes(at, f32x4.mul(own.lanes(at), f32x4.sub(error.lanes(at), mean)));
  }
}

/** Each state is 1 with its unit's probability, and otherwise 0. */
export function sampleStates(states: Floats, rows: i32, width: i32, units: Floats): void {
  for (let at = 0; at < rows * width; at++) states[at] = uniform() < units[at] ? 1 : 0;
}

export function addNoise(units: Floats, rows: i32, width: i32, deviation: f64): void {
  for (let at = 0; at < rows * width; at++) units[at] += <f32>(deviation * normal());
}
