// Which settings go together, and how many rows each method takes.
import { InputError, UsageError } from '../../core/errors';
import { withCommas } from '../../core/wording';
import type { ClusterSettings, Criterion, Linkage } from './types';

export const CRITERIA: readonly Criterion[] = ['i1', 'i2', 'e1', 'g1', 'g1p', 'h1', 'h2'];
export const LINKAGES: readonly Linkage[] = ['slink', 'wslink', 'clink', 'wclink', 'upgma'];
export const BINARY_SIMILARITIES: readonly string[] = ['mat', 'jac', 'ovr', 'dic'];

/** A similarity for every pair of so many rows takes 400 MB. */
export const MOST_PAIRED_ROWS = 10_000;
/** The graph keeps only neighbours, so time is its limit. */
export const MOST_GRAPH_ROWS = 20_000;

export type Settled = Required<ClusterSettings>;

export const isLinkage = (name: string): name is Linkage => LINKAGES.includes(name as Linkage);

export const isAgglomerative = ({ method }: ClusterSettings): boolean =>
  method === 'agglo' || method === 'bagglo';

export const withDefaults = (settings: ClusterSettings): Settled => ({
  method: settings.method ?? 'rb',
  criterion: settings.criterion ?? (isAgglomerative(settings) ? 'upgma' : 'i2'),
  space: settings.space ?? 'vector',
  similarity: settings.similarity ?? 'cos',
  rowModel: settings.rowModel ?? 'none',
  columnModel: settings.columnModel ?? 'none',
  trials: settings.trials ?? 10,
  iterations: settings.iterations ?? 10,
  seed: settings.seed ?? 1,
});

function conflictIn(settings: Settled): string | undefined {
  const { method, criterion, space, similarity, rowModel, columnModel, trials, iterations } =
    settings;
  if (isLinkage(criterion) && !isAgglomerative(settings))
    return `The criterion ${criterion} merges clusters, so it needs the method agglo or bagglo, not ${method}.`;
  if (!Number.isInteger(trials) || trials < 1)
    return 'Clustering needs a whole number of trials, at least 1.';
  if (!Number.isInteger(iterations) || iterations < 0)
    return 'Clustering needs a whole number of iterations, at least 0.';
  if (space === 'vector') {
    if (BINARY_SIMILARITIES.includes(similarity))
      return `The similarity ${similarity} needs similarity space. Vector space has cos, corr, dist and jacc.`;
    if ((similarity === 'dist' || similarity === 'jacc') && method !== 'graph')
      return `The similarity ${similarity} works only with the method graph, not ${method}.`;
    return undefined;
  }
  if (method === 'bagglo') return 'The method bagglo needs vector space, not similarity space.';
  if (similarity !== 'cos' && !BINARY_SIMILARITIES.includes(similarity))
    return `The similarity ${similarity} needs vector space. Similarity space has cos, mat, jac, ovr and dic.`;
  if (rowModel !== 'none')
    return `The row model ${rowModel} needs vector space, not similarity space.`;
  if (columnModel !== 'none')
    return `The column model ${columnModel} needs vector space, not similarity space.`;
  return undefined;
}

export function checkSettings(settings: ClusterSettings): void {
  const conflict = conflictIn(withDefaults(settings));
  if (conflict) throw new UsageError(conflict);
}

/** Refuses what is too large for a quadratic method. It can be called before any vector is made. */
export function checkRowCount(rows: number, settings: ClusterSettings): void {
  const refuseAbove = (most: number, what: string): void => {
    if (rows > most)
      throw new InputError(
        `${what} compares every pair, so it takes at most ${withCommas(most)} rows, and there are ${withCommas(rows)}. Use rb, rbr or direct in vector space.`,
      );
  };
  if (isAgglomerative(settings)) refuseAbove(MOST_PAIRED_ROWS, `The method ${settings.method}`);
  if (settings.space === 'similarity') refuseAbove(MOST_PAIRED_ROWS, 'Similarity space');
  if (settings.method === 'graph') refuseAbove(MOST_GRAPH_ROWS, 'The method graph');
}
