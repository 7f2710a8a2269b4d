// The rows being clustered, and all that is laid out beside them.
import { Vector, beginLayout, layoutBytes, reserve, unplaced } from '../shared/memory';

export const DENSE = 0;
export const SPARSE = 1;
/** Rows are known only by their similarities, in `square`. */
export const SQUARE = 2;

export let storage = DENSE;
export let rowCount = 0;
/** Columns; a multiple of 8 for dense rows. */
export let width = 0;
/** The length of a row of `square`. */
export let stride = 0;

export let values = unplaced<f32>();
export let starts = unplaced<i32>();
export let indices = unplaced<i32>();
/** Sparse rows are centred without filling them: x·y is less by the product of their offsets. */
export let offsets = unplaced<f32>();
/** Each row's product with itself. */
export let selves = unplaced<f64>();
/** Each row's product with the sum of all members. */
export let pulls = unplaced<f64>();

/** The rows at hand, with the cluster of each, and the order in which they are visited. */
export let members = unplaced<i32>();
export let labels = unplaced<i32>();
export let order = unplaced<i32>();

export let columnStarts = unplaced<i32>();
export let columnRows = unplaced<i32>();
export let columnValues = unplaced<f32>();
export let square = unplaced<f32>();

/** For each cluster: nᵣ, ‖Dᵣ‖², Dᵣ·D, and its shares of the criterion. */
export let sizes = unplaced<f64>();
export let squares = unplaced<f64>();
export let clusterPulls = unplaced<f64>();
export let terms = unplaced<f64>();
export let divisors = unplaced<f64>();
export let offsetSums = unplaced<f64>();
export let dots = unplaced<f32>();
/** Dᵣ: by cluster, but by column for sparse rows. */
export let sums = unplaced<f32>();

export function roundUp(count: i32, step: i32): i32 {
  return (count + step - 1) & -step;
}

export function setStorage(kind: i32): void {
  storage = kind;
}

/** `pairRows` is the height of `square`. Only `sums` depends on `clusters`, so that may be raised later. */
export function layOut(
  kind: i32,
  rows: i32,
  columns: i32,
  entries: f64,
  pairRows: i32,
  clusters: i32,
): f64 {
  rowCount = rows;
  width = columns;
  stride = roundUp(rows, 8);
  const each = <f64>stride;
  const turned = kind == SPARSE && pairRows > 0 ? entries : 0;
  beginLayout();
  values = reserve<f32>(kind == DENSE ? each * columns : entries);
  starts = reserve<i32>(each + 1);
  indices = reserve<i32>(kind == SPARSE ? entries : 0);
  offsets = reserve<f32>(each);
  selves = reserve<f64>(each);
  pulls = reserve<f64>(each);
  members = reserve<i32>(each);
  labels = reserve<i32>(each);
  order = reserve<i32>(each);
  columnStarts = reserve<i32>(columns + 1);
  columnRows = reserve<i32>(turned);
  columnValues = reserve<f32>(turned);
  square = reserve<f32>(each * pairRows);
  sizes = reserve<f64>(each);
  squares = reserve<f64>(each);
  clusterPulls = reserve<f64>(each);
  terms = reserve<f64>(each);
  divisors = reserve<f64>(each);
  offsetSums = reserve<f64>(each);
  dots = reserve<f32>(each);
  sums = reserve<f32>(<f64>roundUp(clusters, 4) * (storage == SQUARE ? stride : columns));
  return layoutBytes();
}

export function denseRow(row: i32): Vector<f32> {
  return values.from(row * width);
}

export function squareRow(row: i32): Vector<f32> {
  return square.from(row * stride);
}
