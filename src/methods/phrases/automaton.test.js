import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MARKER, buildGraph, pathOf } from './automaton';

const RUNS = { seed: 4, numRuns: 300 };
const sentenceLists = fc.array(fc.array(fc.nat(3), { maxLength: 6 }), {
  maxLength: 30,
  size: 'max',
});

function sequencesOf(lists, weights) {
  const offsets = [0];
  for (const list of lists) offsets.push(offsets.at(-1) + list.length);
  return { types: Uint32Array.from(lists.flat()), offsets: Uint32Array.from(offsets), weights };
}

function edgesOf({ words, firstEdge, targets, edgeCounts }) {
  return [...words.keys()].flatMap((from) =>
    Array.from({ length: firstEdge[from + 1] - firstEdge[from] }, (_, at) => ({
      from,
      to: targets[firstEdge[from] + at],
      count: edgeCounts[firstEdge[from] + at],
    })),
  );
}

function pathsOf(graph, node = 0) {
  if (node === graph.words.length - 1) return [[]];
  const next = graph.targets.subarray(graph.firstEdge[node], graph.firstEdge[node + 1]);
  const rests = [...next].flatMap((target) => pathsOf(graph, target));
  return node === 0 ? rests : rests.map((rest) => [graph.words[node], ...rest]);
}

/** By Myhill and Nerode: a node for each distinct last word and set of continuations. */
function fewestNodes(lists) {
  const kinds = new Set();
  for (const list of lists)
    for (let length = 1; length <= list.length; length++) {
      const prefix = list.slice(0, length).join();
      const rests = lists
        .filter((other) => other.slice(0, length).join() === prefix)
        .map((other) => other.slice(length).join());
      kinds.add(JSON.stringify([list[length - 1], [...new Set(rests)].sort()]));
    }
  return kinds.size + 2;
}

test('the exact graph’s paths are the distinct sentences, and it is minimal', () => {
  const property = (lists) => {
    const graph = buildGraph(sequencesOf(lists), 'exact');
    expect(pathsOf(graph).map(String).sort()).toEqual([...new Set(lists.map(String))].sort());
    expect(graph.words.length).toBe(fewestNodes(lists));
  };
  fc.assert(fc.property(sentenceLists, property), RUNS);
});

describe.each(['exact', 'subsume'])('%s', (match) => {
  test('is acyclic, holds each sentence, and counts the sentences through each part', () => {
    const property = (lists) => {
      const weights = lists.map((_, at) => (at % 3) / 2 + 0.5);
      const sequences = sequencesOf(lists, weights);
      const graph = buildGraph(sequences, match);
      const end = graph.words.length - 1;
      const counts = new Float64Array(end + 1);
      const walked = {};
      lists.forEach((list, at) => {
        const path = [0, ...pathOf(graph, sequences, at), end];
        expect(path.map((node) => graph.words[node])).toEqual([MARKER, ...list, MARKER]);
        path.forEach((node, step) => {
          counts[node] += weights[at];
          const edge = `${path[step - 1]}>${node}`;
          if (step > 0) walked[edge] = (walked[edge] ?? 0) + weights[at];
        });
      });
      const edges = edgesOf(graph);
      expect(graph.counts).toEqual(counts);
      expect(edges.map((edge) => [`${edge.from}>${edge.to}`, edge.count]).sort()).toEqual(
        Object.entries(walked).sort(),
      );
      expect(edges.every(({ from, to }) => from < to)).toBe(true);
      expect(graph.words.length).toBeLessThanOrEqual(fewestNodes(lists));
    };
    fc.assert(fc.property(sentenceLists, property), RUNS);
  });

  test('takes sentences of 100,000 words', () => {
    const long = Array.from({ length: 100_000 }, (_, at) => at % 7);
    const graph = buildGraph(sequencesOf([long, long, [9, ...long]]), match);
    expect(graph.counts.at(-2)).toBe(3);
    expect(graph.words.length).toBe(100_003);
  });
});

test('subsumption merges a node into one that has its links and more', () => {
  // "a x p", "a x q" and "b x p": the second x has only one of the first one's links.
  const sequences = sequencesOf([
    [1, 2, 3],
    [0, 2, 3],
    [0, 2, 4],
  ]);
  const countsOfX = (graph) => [...graph.counts].filter((_, node) => graph.words[node] === 2);
  expect(countsOfX(buildGraph(sequences, 'exact')).sort()).toEqual([1, 2]);
  expect(countsOfX(buildGraph(sequences, 'subsume'))).toEqual([3]);
});

test('under subsumption, no node has all the links of one that was finished after it', () => {
  const property = (lists) => {
    const graph = buildGraph(sequencesOf(lists), 'subsume');
    const links = (node) =>
      graph.targets.subarray(graph.firstEdge[node], graph.firstEdge[node + 1]);
    for (let node = 1; node < graph.words.length; node++)
      for (let older = node + 1; older < graph.words.length; older++)
        if (graph.words[older] === graph.words[node])
          expect(links(node).every((link) => links(older).includes(link))).toBe(false);
  };
  fc.assert(fc.property(sentenceLists, property), RUNS);
});
