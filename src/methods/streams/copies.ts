// Finds the posts that share their wording, even when links, names, numbers and tags differ.
import type { Tokens } from '../../corpus/table';
import { scramble } from '../../numeric/random';
import { Role, isWording } from './word-roles';

/** Words in a row that two posts must share. */
const RUN = 4;
/** The share of a post that shared runs must cover. A link makes advertising likelier. */
const COVER = { plain: 0.75, linked: 0.5 };
/** Less is enough where this many posts share it: people do not agree so closely by chance. */
const CROWD = { cover: 0.6, posts: 30 };
/** Sets the three kinds of key apart. */
const KEY = { run: 1, bag: 2, link: 3 };
/** All numbers count as one word, since spam is often numbered. */
const ANY_NUMBER = 0xffffffff;

/** In how many posts each 32-bit key occurs. */
class PostCounts {
  private readonly keys: Uint32Array;
  private readonly counts: Uint32Array;
  private readonly lastPosts: Int32Array;

  constructor(most: number) {
    const size = 2 ** Math.ceil(Math.log2(1.5 * most + 2));
    this.keys = new Uint32Array(size);
    this.counts = new Uint32Array(size);
    this.lastPosts = new Int32Array(size).fill(-1);
  }

  /** Gives the key's slot. */
  add(key: number, post: number): number {
    const { keys, counts, lastPosts } = this;
    let slot = key & (keys.length - 1);
    while (counts[slot] > 0 && keys[slot] !== key) slot = (slot + 1) & (keys.length - 1);
    keys[slot] = key;
    if (lastPosts[slot] !== post) counts[slot]++;
    lastPosts[slot] = post;
    return slot;
  }

  at(slot: number): number {
    return this.counts[slot];
  }
}

/** For each of these documents, how many of them say the same, itself included. */
export function familySizes(
  { types, offsets, counts }: Tokens,
  roles: Uint8Array,
  rows: Uint32Array,
): Uint32Array {
  const room = rows.reduce((sum, row) => sum + offsets[row + 1] - offsets[row], 0);
  const table = new PostCounts(room + rows.length);
  const runSlots = new Uint32Array(room);
  const firstRuns = new Uint32Array(rows.length + 1);
  const bagSlots = new Uint32Array(rows.length);
  const linkSlots = new Int32Array(rows.length).fill(-1);

  const wording: number[] = [];
  let runs = 0;
  rows.forEach((row, post) => {
    const [start, end] = [offsets[row], offsets[row + 1]];
    let known = 0;
    for (let at = start; at < end; at++)
      if (isWording(roles[types[at]]) && counts[types[at]] > 1) known++;
    let bag = KEY.bag;
    wording.length = 0;
    for (let at = start; at < end; at++) {
      const role = roles[types[at]];
      if (role === Role.link && linkSlots[post] < 0)
        linkSlots[post] = table.add(scramble(scramble(types[at]) + KEY.link), post);
      // A word that occurs nowhere else is how spam makes each copy differ.
      if (!isWording(role) || (counts[types[at]] === 1 && known >= RUN)) continue;
      const word = scramble(role === Role.number ? ANY_NUMBER : types[at] + 1);
      wording.push(word);
      bag = (bag + word) >>> 0;
    }
    bagSlots[post] = table.add(scramble(bag), post);
    for (let first = 0; first + RUN <= wording.length; first++) {
      let key = KEY.run;
      for (let at = first; at < first + RUN; at++) key = scramble(key ^ wording[at]);
      runSlots[runs++] = table.add(key, post);
    }
    firstRuns[post + 1] = runs;
  });

  /** The most posts that share enough of this one: for each word, its commonest run decides. */
  function sharers(post: number): number {
    const slots = runSlots.subarray(firstRuns[post], firstRuns[post + 1]);
    if (slots.length === 0) return 1;
    const shared = new Uint32Array(slots.length + RUN - 1);
    for (let run = 0; run < slots.length; run++) {
      const count = table.at(slots[run]);
      for (let at = run; at < run + RUN; at++) shared[at] = Math.max(shared[at], count);
    }
    shared.sort();
    const covering = (share: number): number =>
      shared[shared.length - Math.ceil(share * shared.length)];
    if (linkSlots[post] >= 0) return covering(COVER.linked);
    return covering(covering(CROWD.cover) >= CROWD.posts ? CROWD.cover : COVER.plain);
  }

  return rows.map((_, post) =>
    Math.max(
      sharers(post),
      table.at(bagSlots[post]),
      linkSlots[post] < 0 ? 1 : table.at(linkSlots[post]),
    ),
  );
}
