// A profile: the bigram counts of one word or cluster with each active cluster, outside the matrix.
import { Vector, reserve, unplaced } from '../shared/memory';
import { loops, sizes, slotOfWord } from './clusters';
import { FOLLOWERS, PRECEDERS, lengths, linkAt, listOf } from './links';

@final
@unmanaged
export class Profile {
  size!: u32;
  /** The count of the owner followed by itself. */
  loop!: u32;
  /** Each context is a list number: 2z for "followed by z", 2z+1 for "preceded by z". */
  contexts!: Vector<i32>;
  length!: i32;
  /** Indexed by context, and zero for those not in `contexts`. */
  counts!: Vector<u32>;

  @inline
  add(context: i32, count: u32): void {
    const before = this.counts[context];
    this.contexts[this.length] = context;
    this.length += before == 0 ? 1 : 0;
    this.counts[context] = before + count;
  }

  reset(size: u32): void {
    for (let i = 0; i < this.length; i++) this.counts[this.contexts[i]] = 0;
    this.length = 0;
    this.loop = 0;
    this.size = size;
  }

  /** m: every bigram counts once for each end that the owner holds. */
  mass(): f64 {
    let mass = 2.0 * this.loop;
    for (let i = 0; i < this.length; i++) mass += this.counts[this.contexts[i]];
    return mass;
  }

  /** Reads a word's rows of the bigram table, in which a partner is 2·word + side. */
  loadWord(word: i32, size: u32, partners: Vector<i32>, counts: Vector<u32>, length: i32): void {
    this.reset(size);
    for (let i = 0; i < length; i++) {
      const partner = partners[i];
      if (partner >> 1 == word) this.loop = counts[i];
      else this.add(listOf(slotOfWord(partner >> 1), partner & 1), counts[i]);
    }
  }

  loadCluster(x: i32): void {
    this.reset(sizes[x]);
    this.loop = loops[x];
    for (let side = FOLLOWERS; side <= PRECEDERS; side++) {
      const list = listOf(x, side);
      for (let i = 0, length = lengths[list]; i < length; i++) {
        const link = linkAt(list, i);
        if (link.slot() != x) this.add(listOf(link.slot(), side), link.count);
      }
    }
  }
}

const PROFILES = 2;
let headers = unplaced<u8>();
let contextStore = unplaced<i32>();
let countStore = unplaced<u32>();
let capacity = 0;

export function layOutProfiles(stride: i32): void {
  // `add` writes one past the last context.
  capacity = 2 * stride + 1;
  headers = reserve<u8>(PROFILES * <f64>offsetof<Profile>());
  contextStore = reserve<i32>(PROFILES * capacity);
  countStore = reserve<u32>(PROFILES * capacity);
}

export function profileAt(index: i32): Profile {
  const profile = changetype<Profile>(headers.addressOf(index * <i32>offsetof<Profile>()));
  profile.contexts = contextStore.from(index * capacity);
  profile.counts = countStore.from(index * capacity);
  return profile;
}
