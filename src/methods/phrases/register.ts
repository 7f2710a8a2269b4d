// The finished nodes of an automaton, looked up by their word and links.

export type Match = 'exact' | 'subsume';

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** A node's links never change and lead to earlier nodes, so no merge can make a cycle. */
export abstract class Register {
  size = 0;
  readonly words: Uint32Array;
  readonly firstLink: Uint32Array;
  /** Ascending within each node. */
  readonly links: Uint32Array;
  /** An open hash table of indices plus one. */
  protected readonly slots: Uint32Array;
  protected readonly mask: number;

  /** For at most this many nodes, and as many links. */
  constructor(most: number) {
    this.words = new Uint32Array(most);
    this.firstLink = new Uint32Array(most + 1);
    this.links = new Uint32Array(most);
    this.slots = new Uint32Array(2 ** Math.ceil(Math.log2(1.3 * most + 1)));
    this.mask = this.slots.length - 1;
  }

  /** The node that stands for this word with the first `count` of these ascending links. */
  abstract resolve(word: number, links: Uint32Array, count: number): number;

  add(word: number, links: Uint32Array, count: number): number {
    const first = this.firstLink[this.size];
    for (let at = 0; at < count; at++) this.links[first + at] = links[at];
    this.words[this.size] = word;
    this.firstLink[this.size + 1] = first + count;
    return this.size++;
  }

  /** Its place in `links`, or −1. */
  linkBetween(node: number, target: number): number {
    let low = this.firstLink[node];
    for (let high = this.firstLink[node + 1]; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.links[middle] === target) return middle;
      if (this.links[middle] < target) low = middle + 1;
      else high = middle;
    }
    return -1;
  }

  protected hasLinks(node: number, links: Uint32Array, count: number): boolean {
    for (let at = 0; at < count; at++) if (this.linkBetween(node, links[at]) < 0) return false;
    return true;
  }
}

class ExactRegister extends Register {
  resolve(word: number, links: Uint32Array, count: number): number {
    const { slots, mask, words, firstLink } = this;
    let hash = mix(1, word);
    for (let at = 0; at < count; at++) hash = mix(hash, links[at]);
    let slot = hash & mask;
    for (; slots[slot] > 0; slot = (slot + 1) & mask) {
      const node = slots[slot] - 1;
      const isAlike = words[node] === word && firstLink[node + 1] - firstLink[node] === count;
      if (isAlike && this.hasLinks(node, links, count)) return node;
    }
    slots[slot] = this.size + 1;
    return this.add(word, links, count);
  }
}

/** Lists links by their word and target, so that only the holders of the rarest need be tried. */
class SubsumingRegister extends Register {
  private readonly owners = new Uint32Array(this.links.length);
  /** The next link of the same list, plus one. */
  private readonly next = new Uint32Array(this.links.length);
  /** At the first link of each list. */
  private readonly listLengths = new Uint32Array(this.links.length);

  private slotOf(word: number, target: number): number {
    const { slots, mask } = this;
    for (let slot = mix(mix(1, word), target) & mask; ; slot = (slot + 1) & mask) {
      const link = slots[slot] - 1;
      if (link < 0 || (this.links[link] === target && this.words[this.owners[link]] === word))
        return slot;
    }
  }

  private find(word: number, links: Uint32Array, count: number): number {
    let rarest = -1;
    for (let at = 0; at < count; at++) {
      const list = this.slots[this.slotOf(word, links[at])] - 1;
      if (list < 0) return -1;
      if (rarest < 0 || this.listLengths[list] < this.listLengths[rarest]) rarest = list;
    }
    for (let link = rarest; link >= 0; link = this.next[link] - 1)
      if (this.hasLinks(this.owners[link], links, count)) return this.owners[link];
    return -1;
  }

  resolve(word: number, links: Uint32Array, count: number): number {
    const found = this.find(word, links, count);
    if (found >= 0) return found;
    const node = this.add(word, links, count);
    for (let link = this.firstLink[node]; link < this.firstLink[node + 1]; link++) {
      this.owners[link] = node;
      const slot = this.slotOf(word, this.links[link]);
      const list = (this.slots[slot] ||= link + 1) - 1;
      this.listLengths[list]++;
      if (list === link) continue;
      // The oldest stays first: it is on the commonest branch.
      this.next[link] = this.next[list];
      this.next[list] = link + 1;
    }
    return node;
  }
}

export function createRegister(match: Match, most: number): Register {
  return match === 'exact' ? new ExactRegister(most) : new SubsumingRegister(most);
}
