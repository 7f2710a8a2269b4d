// Sequences that begin alike, sharing their beginnings.

export interface Sequences {
  types: Uint32Array;
  /** Where each sequence starts in `types`, and then the end of the last. */
  offsets: Uint32Array;
  /** What each counts for. The default is 1. */
  weights?: ArrayLike<number>;
}

/** The word of a node that stands for the start or the end of a sequence. */
export const MARKER = 0xffffffff;

/**
 * Node 0 is the start, and each leaf is an end marker. Nodes are in preorder with the commonest
 * branch last, so read backwards, children precede their parent and common branches come first.
 */
export interface Trie {
  words: Uint32Array;
  counts: Float64Array;
  parents: Uint32Array;
  /** The node of each element of `types`. */
  nodeOfToken: Uint32Array;
}

interface Branch {
  parent: number;
  word: number;
  depth: number;
  /** Its sequences, as a range of the sorted order. */
  from: number;
  to: number;
}

export function buildTrie({ types, offsets, weights }: Sequences, onStep?: () => void): Trie {
  const sequenceCount = Math.max(0, offsets.length - 1);
  const most = 1 + sequenceCount + (offsets[sequenceCount] - offsets[0] || 0);
  const words = new Uint32Array(most);
  const counts = new Float64Array(most);
  const parents = new Uint32Array(most);
  const nodeOfToken = new Uint32Array(types.length);
  // A sequence and its next word in one 64-bit key, which the engine sorts natively.
  const keys = new BigUint64Array(sequenceCount);
  const halves = new Uint32Array(keys.buffer);
  for (let sequence = 0; sequence < sequenceCount; sequence++) halves[2 * sequence] = sequence;
  let size = 0;

  function add(parent: number, word: number, count: number): number {
    words[size] = word;
    counts[size] = count;
    parents[size] = parent;
    return size++;
  }

  function addRest(node: number, sequence: number, depth: number): void {
    for (let token = offsets[sequence] + depth; token < offsets[sequence + 1]; token++)
      nodeOfToken[token] = node = add(node, types[token], counts[node]);
    add(node, MARKER, counts[node]);
  }

  function branchesOf(parent: number, { depth, from, to }: Branch): Branch[] {
    let isSorted = true;
    for (let at = from; at < to; at++) {
      const token = offsets[halves[2 * at]] + depth;
      halves[2 * at + 1] = token < offsets[halves[2 * at] + 1] ? types[token] : MARKER;
      if (at > from && halves[2 * at + 1] < halves[2 * at - 1]) isSorted = false;
    }
    if (!isSorted) keys.subarray(from, to).sort();
    const branches: Branch[] = [];
    for (let first = from, last = from; first < to; first = last) {
      const word = halves[2 * first + 1];
      while (last < to && halves[2 * last + 1] === word) last++;
      branches.push({ parent, word, depth: depth + 1, from: first, to: last });
    }
    return branches.length > 1
      ? branches.sort((a, b) => b.to - b.from - (a.to - a.from))
      : branches;
  }

  const waiting: Branch[] = [{ parent: 0, word: MARKER, depth: 0, from: 0, to: sequenceCount }];
  for (let branch, step = 0; (branch = waiting.pop()); step++) {
    if ((step & 0x3fff) === 0) onStep?.();
    const { parent, word, depth, from, to } = branch;
    const node = add(parent, word, 0);
    for (let at = from; at < to; at++) {
      const sequence = halves[2 * at];
      counts[node] += weights ? weights[sequence] : 1;
      if (word !== MARKER) nodeOfToken[offsets[sequence] + depth - 1] = node;
    }
    if (word === MARKER && node > 0) continue;
    if (to - from === 1) addRest(node, halves[2 * from], depth);
    else for (const next of branchesOf(node, branch)) waiting.push(next);
  }
  return {
    words: words.subarray(0, size),
    counts: counts.subarray(0, size),
    parents: parents.subarray(0, size),
    nodeOfToken,
  };
}
