// The library. See docs/library.md.
import { createPool } from '../workers/pool.node';
import type { Input } from './corpus/input';
import { inputsAt } from './node/inputs';
import { Session } from './session';

export { wordClusters } from './analyses/brown';
export type { ClusterState, WordClusters } from './analyses/brown/result';
export { coder } from './analyses/coder';
export type { CoderState, Coding } from './analyses/coder/result';
export { collocations } from './analyses/collocations';
export type { Collocations, CollocationsState } from './analyses/collocations/result';
export { documentMap } from './analyses/map';
export type { DocumentMap, MapState } from './analyses/map/result';
export { mixtures } from './analyses/mixtures';
export type { Mixture, MixtureState } from './analyses/mixtures/result';
export { moments } from './analyses/moments';
export type { Group, Moments, MomentsState } from './analyses/moments/result';
export { ranked as rankedMoments } from './analyses/moments/result';
export { norms } from './analyses/norms';
export { type Report as NormsReport, reportOf as scoredNorms } from './analyses/norms/report';
export type { Norms, NormsState } from './analyses/norms/result';
export { phrases } from './analyses/phrases';
export type { Phrases, PhrasesState } from './analyses/phrases/result';
export { senses } from './analyses/senses';
export { groupingOf as editedSenses } from './analyses/senses/edits';
export type { Senses, SensesState } from './analyses/senses/result';
export { snippets } from './analyses/snippets';
export type { Snippets, SnippetsState } from './analyses/snippets/result';
export { terms } from './analyses/terms';
export type { Terms, TermsState } from './analyses/terms/result';
export { topics } from './analyses/topics';
export type { Topics, TopicsState } from './analyses/topics/result';
export { translations } from './analyses/translations';
export { type Gloss, glossSentence } from './analyses/translations/look-up';
export type { Translations, TranslationsState } from './analyses/translations/result';
export { Distributions as TopicDistributions } from './methods/topics/distributions';
export { CancelledError, InputError, UsageError, WorkerError } from './core/errors';
export type { Control, Progress } from './core/jobs';
export type { Input } from './corpus/input';
export type { ReadOptions } from './corpus/options';
export type { Corpus, DocumentRecord } from './corpus/table';
export { documentsOf } from './corpus/table';
export { parseMerges } from './methods/brown/merges-file';
export { parsePaths } from './methods/brown/paths-file';
export type { ClusterTree, Cut, WordCluster } from './methods/brown/tree';
export { informationAt, rollUp } from './methods/brown/tree';
export { checkStudy } from './methods/norms/check';
export { emptyStudy } from './methods/norms/empty-study';
export { participantLists } from './methods/norms/lists';
export { type Simulation, simulateResponses } from './methods/norms/simulate';
export type { Responses, Study } from './methods/norms/types';

export type Lexiscope = Session<string | Input>;

/** A string names a file or folder. The default is a worker for each core, started on demand. */
export function createLexiscope({ threads }: { threads?: number } = {}): Lexiscope {
  return new Session<string | Input>(createPool(threads), (source) =>
    typeof source === 'string' ? inputsAt(source) : [source],
  );
}
