// What the sparse path knows of each topic while it samples a block. A module's variables belong to
// one instance, and so to one thread.
import { reserve, unplaced } from '../shared/memory';
import {
  bandSizes,
  bandStride,
  columnPriors,
  ofBand,
  rowPriors,
  sizePrior,
  sizes,
  topics,
} from './state';

/** The first four fields load as one vector. */
@final
@unmanaged
export class Topic {
  /** 1 / (n + Vβ). */
  inverse: f32 = 0;
  /** The same for a token that is in the topic, and so is left out of n. */
  inverseLess: f32 = 0;
  rowPrior: f32 = 0;
  /** Its place in the open list. It means nothing if the topic is not there. */
  slot: i32 = 0;
  size: i32 = 0;
  columnPrior: f32 = 0;
  /** n − 1 + Vβ, and b over that, as they were when the iteration began. */
  frozenSize: f32 = 0;
  frozenRate: f32 = 0;
}
const TOPIC_BYTES = 32;

let bandTables = unplaced<u8>();
let bandRates = unplaced<f32>();

let table = unplaced<u8>();
/** b / (n + Vβ). */
export let rates = unplaced<f32>();
/** No rate is more than this many times its frozen value. */
export let slack: f32 = 0;

export function layOutTopics(bands: i32): void {
  bandTables = reserve<u8>(bands * bandStride * TOPIC_BYTES);
  bandRates = reserve<f32>(bands * bandStride);
}

export function topicAt(k: i32): Topic {
  return changetype<Topic>(table.addressOf(k * TOPIC_BYTES));
}

function inverseOf(size: i32): f32 {
  return 1 / (<f32>max(size, 0) + sizePrior[0]);
}

/** Starts a block from the sizes as they stood when the last round ended. */
export function openTopics(band: i32, isNewIteration: bool): void {
  table = bandTables.from(band * bandStride * TOPIC_BYTES);
  rates = ofBand(bandRates, band);
  slack = 0;
  for (let k = 0; k < topics; k++) {
    const topic = topicAt(k);
    topic.size = sizes[k];
    topic.inverse = inverseOf(topic.size);
    topic.inverseLess = inverseOf(topic.size - 1);
    if (isNewIteration) {
      topic.rowPrior = rowPriors[k];
      topic.columnPrior = columnPriors[k];
      topic.frozenSize = 1 / topic.inverseLess;
      topic.frozenRate = topic.columnPrior * topic.inverseLess;
    }
    rates[k] = topic.inverse * topic.columnPrior;
    slack = max(slack, topic.inverseLess * topic.frozenSize);
  }
}

export function closeTopics(band: i32): void {
  const own = ofBand(bandSizes, band);
  for (let k = 0; k < topics; k++) own[k] = topicAt(k).size;
}

export function shrink(topic: Topic, k: i32): void {
  const inverse = topic.inverseLess;
  const inverseLess = inverseOf(--topic.size - 1);
  topic.inverse = inverse;
  topic.inverseLess = inverseLess;
  rates[k] = inverse * topic.columnPrior;
  const rise = inverseLess * topic.frozenSize;
  if (rise > slack) slack = rise;
}

export function grow(topic: Topic, k: i32): void {
  const inverse = inverseOf(++topic.size);
  topic.inverseLess = topic.inverse;
  topic.inverse = inverse;
  rates[k] = inverse * topic.columnPrior;
}
