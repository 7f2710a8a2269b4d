// Collapsed Gibbs sampling of finite and Dirichlet-process mixtures. See docs/mixtures.md.
import { beginLayout, layoutBytes, reserve, unplaced } from '../shared/memory';
import { seedRandom, uniform } from '../shared/random';
import { clear, evidenceOf, fillGaps, layOutFamily, move, refresh, score, update } from './family';
import { finite, layOutPartitions, logPriorOfSize, logWeightOf, setWeights } from './partitions';
import { layOutSplitMerge } from './split-merge';
import {
  assignments,
  candidates,
  capacity,
  emptySlot,
  freeComponent,
  layOutState,
  rowCount,
  scores,
  sizes,
  slotCount,
} from './state';

export { gamma, logDirichlet } from '../shared/distributions';
export { repeats, setWordPrior, starts, words } from './multinomial';
export { cells, gaps, priorScatter, setNormalPrior } from './normal';
export { alpha, drawConcentration, logPrior, logWeights, setPartitionPrior } from './partitions';
export { splitOrMerge } from './split-merge';
export { assignments, occupied, sizes } from './state';

/** A component this far behind the best, in nats, has less chance than a draw can tell from none. */
const HOPELESS = -30.0;

/** Output: the chance that each row had of its component, given all the others. */
export let chances = unplaced<f32>();

export function layOut(family: i32, rows: i32, columns: i32, entries: i32, components: i32): f64 {
  beginLayout();
  layOutState(rows, components);
  layOutFamily(family, columns, entries);
  layOutPartitions();
  layOutSplitMerge();
  chances = reserve<f32>(rows);
  return layoutBytes();
}

export function seed(value: f64, stream: u32): void {
  seedRandom(value, stream);
}

/** Counts the components anew, after the host has changed the assignments, the cells or the prior. */
export function rebuild(): void {
  for (let slot = 0; slot < slotCount; slot++) clear(slot);
  for (let row = 0; row < rowCount; row++)
    if (assignments[row] >= 0) update(row, assignments[row], 1);
}

export function beginSweep(isGreedy: bool): void {
  setWeights(!isGreedy);
  for (let slot = 0; slot < capacity; slot++) if (sizes[slot] > 0) refresh(slot);
}

/** In the process, one empty component stands for all that are not yet in use. */
function listCandidates(isGreedy: bool): i32 {
  const fresh = isGreedy ? -1 : freeComponent();
  const takesEmpty = finite > 0 && !isGreedy;
  let count = 0;
  for (let slot = 0; slot < capacity; slot++)
    if (sizes[slot] > 0 || slot == fresh || takesEmpty) candidates[count++] = slot;
  return count;
}

function choose(row: i32, count: i32, isGreedy: bool): i32 {
  score(row, count, true);
  let chosen = 0;
  for (let index = 0; index < count; index++) {
    scores[index] += logWeightOf(candidates[index]);
    if (scores[index] > scores[chosen]) chosen = index;
  }
  const best = scores[chosen];
  let total: f64 = 0;
  for (let index = 0; index < count; index++) {
    const behind = scores[index] - best;
    scores[index] = behind == 0 ? 1 : behind < HOPELESS ? 0 : Math.exp(behind);
    total += scores[index];
  }
  if (!isGreedy) {
    let rest = uniform() * total;
    for (chosen = 0; chosen < count - 1 && rest >= scores[chosen]; chosen++) rest -= scores[chosen];
  }
  chances[row] = <f32>(scores[chosen] / total);
  return candidates[chosen];
}

/** Gives each of these rows a component. A greedy sweep takes the likeliest, and opens none. */
export function sweep(from: i32, to: i32, isGreedy: bool): void {
  let count = listCandidates(isGreedy);
  for (let row = from; row < to; row++) {
    const old = assignments[row];
    if (old >= 0) update(row, old, -1);
    // A greedy sweep keeps an emptied component on its list, so that a row may stay alone.
    if (old >= 0 && sizes[old] == 0 && !isGreedy) count = listCandidates(false);
    const slot = choose(row, count, isGreedy);
    fillGaps(row, slot);
    update(row, slot, 1);
    assignments[row] = slot;
    if (sizes[slot] == 1 || (old >= 0 && sizes[old] == 0)) count = listCandidates(isGreedy);
  }
}

/** The log probability of the rows, given their components. */
export function logLikelihood(): f64 {
  let sum: f64 = 0;
  for (let slot = 0; slot < capacity; slot++)
    if (sizes[slot] > 0) sum += evidenceOf(slot, emptySlot);
  return sum;
}

/** What a component adds to the log posterior; with `other` of 0 or more, what the two would as one. */
export function worth(slot: i32, other: i32): f64 {
  const joined = other < 0 ? emptySlot : other;
  return evidenceOf(slot, joined) + logPriorOfSize(sizes[slot] + sizes[joined]);
}

export function merge(into: i32, from: i32): void {
  for (let row = 0; row < rowCount; row++) if (assignments[row] == from) move(row, into);
}
