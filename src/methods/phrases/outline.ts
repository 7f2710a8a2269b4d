// The heavy part of a phrase graph, as objects: small enough to prune and draw at each move of a slider.
import { type StringTable, stringAt } from '../../core/strings';
import { MARKER, type PhraseGraph } from './automaton';

export interface GraphNode {
  id: number;
  /** Empty for the start and the end. Several words once chains are joined. */
  word: string;
  count: number;
}

export interface GraphEdge {
  from: number;
  to: number;
  count: number;
}

/** Nodes ascend by id. Edges ascend by `from`, and lead to greater ids. */
export interface Outline {
  nodes: GraphNode[];
  edges: GraphEdge[];
  /** The ids along the heaviest path, and those of the root phrase if there is one. */
  heaviest: number[];
  root: number[];
}

export type MarkedGraph = PhraseGraph & Pick<Outline, 'heaviest' | 'root'>;

/** A chain is broken where its count has changed by more than this factor. */
const CHAIN_SPREAD = 3;
/** This many stop words in a row do say something, as "should have been" does. */
const TELLING_RUN = 3;

/** Tells whether an edge is a step of the path. */
export function stepsOf(path: number[]): (edge: Pick<GraphEdge, 'from' | 'to'>) => boolean {
  const next = new Map(path.map((node, at) => [node, path[at + 1]]));
  return ({ from, to }) => next.get(from) === to;
}

export function* edgesOf(graph: PhraseGraph): Generator<GraphEdge> {
  for (let from = 0; from < graph.words.length; from++)
    for (let edge = graph.firstEdge[from]; edge < graph.firstEdge[from + 1]; edge++)
      yield { from, to: graph.targets[edge], count: graph.edgeCounts[edge] };
}

export function nodeOf(graph: PhraseGraph, vocabulary: StringTable, id: number): GraphNode {
  const type = graph.words[id];
  return { id, word: type === MARKER ? '' : stringAt(vocabulary, type), count: graph.counts[id] };
}

/** The lowest count that no more than this many edges reach. */
export function countKeeping({ edgeCounts, counts }: PhraseGraph, mostEdges: number): number {
  const tally = new Uint32Array(counts[0] + 1);
  for (let edge = 0; edge < edgeCounts.length; edge++) tally[edgeCounts[edge]]++;
  let count = counts[0];
  for (let kept = 0; count > 0 && (kept += tally[count]) <= mostEdges;) count--;
  return count + 1;
}

/** The edges of at least `minCount` with their nodes, and the heaviest path in any case. */
export function outlineOf(graph: MarkedGraph, vocabulary: StringTable, minCount: number): Outline {
  const { heaviest, root, firstEdge, targets, edgeCounts } = graph;
  const ids = new Set(heaviest);
  const edges: GraphEdge[] = [];
  for (let from = 0, step = 0; from < graph.words.length; from++) {
    const next = heaviest[step] === from ? heaviest[++step] : undefined;
    for (let edge = firstEdge[from]; edge < firstEdge[from + 1]; edge++) {
      if (edgeCounts[edge] < minCount && targets[edge] !== next) continue;
      edges.push({ from, to: targets[edge], count: edgeCounts[edge] });
      ids.add(from).add(targets[edge]);
    }
  }
  const nodes = [...ids].sort((a, b) => a - b).map((id) => nodeOf(graph, vocabulary, id));
  return { nodes, edges, heaviest, root };
}

export function keepEdges(outline: Outline, isWanted: (edge: GraphEdge) => boolean): Outline {
  const isHeaviest = stepsOf(outline.heaviest);
  const edges = outline.edges.filter((edge) => isWanted(edge) || isHeaviest(edge));
  const ids = new Set(outline.heaviest);
  for (const { from, to } of edges) ids.add(from).add(to);
  return { ...outline, nodes: outline.nodes.filter(({ id }) => ids.has(id)), edges };
}

/** Without the short branches off the heaviest path that have only stop words, given as their nodes. */
export function withoutIdleBranches(outline: Outline, idle: ReadonlySet<number>): Outline {
  const onPath = new Set(outline.heaviest);
  const runs = new Map<number, number>();
  const runTo = (id: number): number => runs.get(id) ?? 1;
  for (const { from, to } of outline.edges)
    if (!onPath.has(from)) runs.set(to, Math.max(runTo(to), runTo(from) + 1));
  const telling = outline.nodes
    .map(({ id }) => id)
    .filter((id) => !onPath.has(id) && (!idle.has(id) || runTo(id) >= TELLING_RUN));
  const [follows, leadsUp] = [new Set(telling), new Set(telling)];
  for (const { from, to } of outline.edges)
    if (follows.has(from) && !onPath.has(to)) follows.add(to);
  for (const { from, to } of outline.edges.toReversed())
    if (leadsUp.has(to) && !onPath.has(from)) leadsUp.add(from);
  const isKept = (id: number): boolean => onPath.has(id) || follows.has(id) || leadsUp.has(id);
  return keepEdges(outline, ({ from, to }) => isKept(from) && isKept(to));
}

/**
 * Makes one node of each run of words that does not fork. A run may narrow and then widen, but not
 * the reverse, so the sentences of its rarest word, whose id and count it takes, have all its words.
 */
export function joinChains({ nodes, edges, heaviest, root }: Outline): Outline {
  const onlyEdge = (end: 'from' | 'to'): Map<number, GraphEdge | undefined> => {
    const only = new Map<number, GraphEdge | undefined>();
    for (const edge of edges) only.set(edge[end], only.has(edge[end]) ? undefined : edge);
    return only;
  };
  const [edgeOut, edgeIn] = [onlyEdge('from'), onlyEdge('to')];
  const [inHeaviest, inRoot] = [new Set(heaviest), new Set(root)];
  const kindOf = (id: number): number => Number(inHeaviest.has(id)) + Number(inRoot.has(id));
  const chains = new Map<number, { joined: GraphNode; last: GraphNode; most: number }>();

  for (const node of nodes) {
    const edge = edgeIn.get(node.id);
    const chain = edge && edgeOut.get(edge.from) && chains.get(edge.from);
    const joins =
      chain &&
      chain.last.word !== '' &&
      node.word !== '' &&
      kindOf(node.id) === kindOf(edge.from) &&
      (edge.count === chain.last.count ||
        (edge.count === node.count && chain.last.count === chain.joined.count)) &&
      Math.max(chain.most, node.count) <= CHAIN_SPREAD * Math.min(chain.joined.count, node.count);
    if (joins) {
      chain.joined.word += ` ${node.word}`;
      if (node.count < chain.joined.count)
        [chain.joined.id, chain.joined.count] = [node.id, node.count];
      chain.last = node;
      chain.most = Math.max(chain.most, node.count);
    }
    chains.set(node.id, joins ? chain : { joined: { ...node }, last: node, most: node.count });
  }

  const joinedId = (id: number): number => chains.get(id)?.joined.id ?? id;
  const joinedPath = (path: number[]): number[] => [...new Set(path.map(joinedId))];
  return {
    nodes: [...new Set(chains.values())].map(({ joined }) => joined).sort((a, b) => a.id - b.id),
    edges: edges
      .map(({ from, to, count }) => ({ from: joinedId(from), to: joinedId(to), count }))
      .filter(({ from, to }) => from !== to),
    heaviest: joinedPath(heaviest),
    root: joinedPath(root),
  };
}
