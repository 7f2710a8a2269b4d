// For many topics. A column's tokens come together, and a token's weights are cut into three parts:
//
//     staying     (r + a)·m / (n + Vβ) for its own topic, where most draws end
//     moving      the same for the other topics on its column's list
//     smoothing   (r + a)·b / (n + Vβ) for every topic
//
// The draw uses a bound for the third. If it falls between the true sum and the bound it is made
// again with the true sum, so the bound changes the speed and not the distribution.
import { Vector } from '../shared/memory';
import { grow, shrink, topicAt } from './band-topics';
import { fractionOf, nextState, sumOfFloats } from './draws';
import {
  closeList,
  enlist,
  listedCount,
  listedTopic,
  openList,
  unlist,
  weighOthers,
} from './open-list';
import { moveMass, smoothedTopic, smoothingBound, walkedMass } from './smoothing';
import { rowCounts, stride, tokenColumns, tokenRows, tokenTopics } from './state';

function move(token: i32, row: Vector<i32>, old: i32, topic: i32): void {
  const from = topicAt(old);
  const to = topicAt(topic);
  tokenTopics[token] = <u16>topic;
  row[old]--;
  row[topic]++;
  moveMass(tokenRows[token], from, to);
  shrink(from, old);
  grow(to, topic);
  unlist(from);
  enlist(to, topic);
}

/** `draw` is measured from the end of the staying part. Gives −1 for one beyond all three. */
function topicOf(draw: f32, others: v128, moving: f32, row: Vector<i32>, old: i32): i32 {
  return draw < moving ? listedTopic(others, draw, old) : smoothedTopic(row, old, draw - moving);
}

/** Returns the state of the random stream after the token's draws. */
function sampleToken(token: i32, state: u64): u64 {
  const row = rowCounts.from(tokenRows[token] * stride);
  const old = <i32>tokenTopics[token];
  const own = topicAt(old);
  const staying =
    <f32>(listedCount(own) - 1) * own.inverseLess * (<f32>(row[old] - 1) + own.rowPrior);
  state = nextState(state);
  const fraction = fractionOf(state);
  // As little as can be waits for the sum over the list, since the next branch is hard to predict.
  const shortfall = staying - fraction * (staying + smoothingBound(tokenRows[token]));
  const others = weighOthers(row, old);
  const moving = sumOfFloats(others);
  if (fraction * moving < shortfall) return state;
  let topic = topicOf(fraction * moving - shortfall, others, moving, row, old);
  if (topic < 0) {
    state = nextState(state);
    const draw = fractionOf(state) * (staying + walkedMass + moving) - staying;
    if (draw >= 0) topic = topicOf(draw, others, moving, row, old);
  }
  if (topic >= 0 && topic != old) move(token, row, old, topic);
  return state;
}

export function sampleSparse(token: i32, end: i32, state: u64): void {
  while (token < end) {
    const column = tokenColumns[token];
    openList(column);
    do state = sampleToken(token, state);
    while (++token < end && tokenColumns[token] == column);
    closeList(column);
  }
}
