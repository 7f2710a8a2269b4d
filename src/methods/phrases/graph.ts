// The graph of some sentences, whole or around a phrase, with its heaviest path.
import { type Match, type Report, type TracedGraph, buildGraph } from './automaton';
import type { MarkedGraph } from './outline';
import { buildRootedGraph, reinforce } from './rooted';
import type { Wording } from './wording';

/** All that a graph is built from. It is far smaller than the graph, and quick to build again. */
export interface GraphSource {
  /** With a root, only the sentences that have it. */
  wording: Wording;
  match: Match;
  root?: number[];
  /** The `Role` of each word type. */
  roles: Uint8Array;
}

/** The path of the sentence whose word-to-word edges are most shared. Length alone adds nothing. */
function heaviestSentence(graph: TracedGraph, { offsets }: Wording): number[] {
  const { firstEdge, targets, edgeCounts, nodeOfToken } = graph;
  let [best, bestWeight] = [-1, -1];
  for (let sentence = 0; sentence < offsets.length - 1; sentence++) {
    let weight = 0;
    for (let token = offsets[sentence] + 1; token < offsets[sentence + 1]; token++) {
      let edge = firstEdge[nodeOfToken[token - 1]];
      for (let high = firstEdge[nodeOfToken[token - 1] + 1] - 1; edge < high;) {
        const middle = (edge + high) >>> 1;
        if (targets[middle] < nodeOfToken[token]) edge = middle + 1;
        else high = middle;
      }
      weight += edgeCounts[edge] - 1;
    }
    if (weight > bestWeight) [best, bestWeight] = [sentence, weight];
  }
  if (best < 0) return [];
  return [0, ...nodeOfToken.subarray(offsets[best], offsets[best + 1]), graph.words.length - 1];
}

export function graphOf(
  { wording, match, root, roles }: GraphSource,
  report?: Report,
): MarkedGraph & TracedGraph {
  if (root) {
    const graph = buildRootedGraph(wording, root, report);
    return { ...graph, heaviest: reinforce(wording, graph, roles, report) };
  }
  const graph = buildGraph(wording, match, report);
  return { ...graph, heaviest: heaviestSentence(graph, wording), root: [] };
}

/** The documents with a sentence that passes through the node, ascending. */
export function rowsThrough(
  { nodeOfToken }: TracedGraph,
  { offsets, rows }: Wording,
  node: number,
): Uint32Array {
  const found = new Set<number>();
  rows.forEach((row, sentence) => {
    for (let token = offsets[sentence]; token < offsets[sentence + 1]; token++)
      if (nodeOfToken[token] === node) found.add(row);
  });
  return Uint32Array.from(found);
}
