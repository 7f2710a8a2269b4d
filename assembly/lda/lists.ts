// The sparse path's columns: each is a list of the topics that it uses, with their counts.
import { Vector, reserve, unplaced } from '../shared/memory';
import { tokenColumns, tokenTopics, topics } from './state';

/** Written by the host. A list has room for all the topics it could use, in whole vectors. */
export let listStarts = unplaced<i32>();
export let listLengths = unplaced<i32>();
/** A free slot holds a topic one past the last, and a count of 0. */
export let listTopics = unplaced<i32>();
export let listCounts = unplaced<i32>();

export function layOutLists(columns: f64, slots: f64): void {
  listStarts = reserve<i32>(columns + 1);
  listLengths = reserve<i32>(columns);
  listTopics = reserve<i32>(slots);
  listCounts = reserve<i32>(slots);
}

/** `slotOf` is scratch, with room for every topic. */
export function fillLists(tokens: i32, columns: i32, slotOf: Vector<i32>): void {
  for (let slot = 0; slot < listStarts[columns]; slot++) listTopics[slot] = topics;
  for (let token = 0; token < tokens;) {
    const column = tokenColumns[token];
    const listed = listTopics.from(listStarts[column]);
    const counts = listCounts.from(listStarts[column]);
    let length = listLengths[column];
    for (let slot = 0; slot < length; slot++) slotOf[listed[slot]] = slot;
    for (; token < tokens && tokenColumns[token] == column; token++) {
      const topic = <i32>tokenTopics[token];
      if (slotOf[topic] >= length || listed[slotOf[topic]] != topic) {
        listed[length] = topic;
        slotOf[topic] = length++;
      }
      counts[slotOf[topic]]++;
    }
    listLengths[column] = length;
  }
}

/** Orders each list by topic, so that an iteration depends on the assignments and not their past. */
export function sortLists(first: i32, end: i32): void {
  for (let column = first; column < end; column++) {
    const listed = listTopics.from(listStarts[column]);
    const counts = listCounts.from(listStarts[column]);
    for (let next = 1, length = listLengths[column]; next < length; next++) {
      const topic = listed[next];
      if (listed[next - 1] < topic) continue;
      const count = counts[next];
      let slot = next;
      for (; slot > 0 && listed[slot - 1] > topic; slot--) {
        listed[slot] = listed[slot - 1];
        counts[slot] = counts[slot - 1];
      }
      listed[slot] = topic;
      counts[slot] = count;
    }
  }
}
