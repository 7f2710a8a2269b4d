// For each word w of class k, on one side, the KL divergence Σ_z P(z|w)·ln(P(z|w) / Q(z|k)) over
// neighbouring classes z. As in wcluster, Q divides k's bigrams with z by its bigrams on both sides.
import { beginLayout, layoutBytes, reserve, unplaced } from './shared/memory';

// Input: the table of `assembly/bigrams.ts`, and the classes.
export let bigramStarts = unplaced<i32>();
export let bigramPartners = unplaced<i32>();
export let bigramCounts = unplaced<u32>();
export let classOf = unplaced<i32>();

export let divergences = unplaced<f64>();

let words = 0;
let classes = 0;
/** Each class's words, as a linked list of word + 1. */
let firstMembers = unplaced<i32>();
let nextMembers = unplaced<i32>();
let masses = unplaced<f64>();
/** Word w's neighbours on the current side are entries `ends[w]` up to `ends[w+1]`. */
let ends = unplaced<i32>();
let neighbourClasses = unplaced<i32>();
let neighbourCounts = unplaced<u32>();
let classTally = unplaced<u32>();
let wordTally = unplaced<u32>();

export function layOut(wordCount: i32, classCount: i32, bigrams: i32): f64 {
  words = wordCount;
  classes = classCount;
  beginLayout();
  bigramStarts = reserve<i32>(words + 1);
  bigramPartners = reserve<i32>(bigrams);
  bigramCounts = reserve<u32>(bigrams);
  classOf = reserve<i32>(words);
  divergences = reserve<f64>(words);
  firstMembers = reserve<i32>(classes);
  nextMembers = reserve<i32>(words);
  masses = reserve<f64>(classes);
  ends = reserve<i32>(words + 2);
  neighbourClasses = reserve<i32>(bigrams);
  neighbourCounts = reserve<u32>(bigrams);
  classTally = reserve<u32>(classes);
  wordTally = reserve<u32>(classes);
  return layoutBytes();
}

export function start(): void {
  for (let word = 0; word < words; word++) {
    nextMembers[word] = firstMembers[classOf[word]];
    firstMembers[classOf[word]] = word + 1;
    let mass = 0.0;
    for (let at = bigramStarts[word]; at < bigramStarts[word + 1]; at++) {
      mass += bigramCounts[at];
      masses[classOf[bigramPartners[at] >> 1]] += bigramCounts[at];
    }
    masses[classOf[word]] += mass;
  }
}

/** `side` is the low bit of a partner that stands there: 0 for the right, 1 for the left. */
export function measureSide(side: i32): void {
  fileNeighbours(side);
  for (let own = 0; own < classes; own++) {
    for (let word = firstMembers[own] - 1; word >= 0; word = nextMembers[word] - 1) {
      for (let at = ends[word]; at < ends[word + 1]; at++)
        classTally[neighbourClasses[at]] += neighbourCounts[at];
    }
    for (let word = firstMembers[own] - 1; word >= 0; word = nextMembers[word] - 1) {
      divergences[word] = divergenceOf(word, masses[own]);
    }
    for (let word = firstMembers[own] - 1; word >= 0; word = nextMembers[word] - 1) {
      for (let at = ends[word]; at < ends[word + 1]; at++) classTally[neighbourClasses[at]] = 0;
    }
  }
}

/** A counting sort of the bigrams by the word that has the other on this side. */
function fileNeighbours(side: i32): void {
  ends.clear(words + 2);
  for (let word = 0; word < words; word++) {
    for (let at = bigramStarts[word]; at < bigramStarts[word + 1]; at++) {
      const partner = bigramPartners[at];
      ends[select(word, partner >> 1, (partner & 1) == side) + 2] += 1;
    }
  }
  for (let word = 2; word < words + 2; word++) ends[word] += ends[word - 1];
  for (let word = 0; word < words; word++) {
    for (let at = bigramStarts[word]; at < bigramStarts[word + 1]; at++) {
      const other = bigramPartners[at] >> 1;
      const owner = select(word, other, (bigramPartners[at] & 1) == side);
      const place = ends[owner + 1];
      ends[owner + 1] = place + 1;
      neighbourClasses[place] = classOf[word + other - owner];
      neighbourCounts[place] = bigramCounts[at];
    }
  }
}

function divergenceOf(word: i32, classMass: f64): f64 {
  let total = 0.0;
  for (let at = ends[word]; at < ends[word + 1]; at++) {
    wordTally[neighbourClasses[at]] += neighbourCounts[at];
    total += neighbourCounts[at];
  }
  let divergence = 0.0;
  for (let at = ends[word]; at < ends[word + 1]; at++) {
    const neighbour = neighbourClasses[at];
    if (!wordTally[neighbour]) continue;
    const share = <f64>wordTally[neighbour] / total;
    divergence += share * Math.log((share * classMass) / <f64>classTally[neighbour]);
    wordTally[neighbour] = 0;
  }
  return divergence;
}
