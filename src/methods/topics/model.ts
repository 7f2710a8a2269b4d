// Topic models as plain data.
import type { StringTable } from '../../core/strings';

/** The texts that a model is fitted to, as words of its own vocabulary. A unit may be empty. */
export interface Units {
  /** In order of first occurrence, as MALLET numbers them. */
  words: StringTable;
  /** The word of each token. */
  types: Uint32Array;
  /** Each unit's first token, and then the number of tokens. */
  offsets: Uint32Array;
}

/** Units that were taken from a corpus. */
export interface CorpusUnits extends Units {
  /** The document of each unit, ascending. */
  rows: Uint32Array;
  /** The document's id; for a sentence, then `#` and its number in the document. */
  names: StringTable;
  /** For each token, its number among the corpus's tokens. */
  places: Uint32Array;
}

export const MOST_TOPICS = 10_000;

interface Fitted {
  topics: number;
  seed: number;
  /** How many it has had, over all the runs that trained it. */
  iterations: number;
  /** How the fit went, by iteration: log-likelihood per token for LDA and PLSA, else relative error. */
  trace: { iteration: number; value: number }[];
}

/** The state of a Gibbs sampler. All its counts follow from the assignments. */
export interface LdaModel extends Fitted {
  kind: 'lda';
  /** The topic of each token. */
  assignments: Uint16Array;
  alpha: Float64Array;
  beta: number;
}

/** The weighted matrix of units by words is about `unitFactors` times `wordFactors` transposed. */
export interface FactorModel extends Fitted {
  kind: 'plsa' | 'nmf' | 'svd';
  weighting: 'counts' | 'tfidf' | 'logentropy';
  /** Each word's global weight, with which new text is weighted. */
  wordWeights: Float64Array;
  /** A row of `topics` for each word. A column sums to 1; for the SVD, its squares do. */
  wordFactors: Float32Array;
  /** A row of `topics` for each unit. */
  unitFactors: Float32Array;
}

export type TopicModel = LdaModel | FactorModel;

export const unitCount = ({ offsets }: Units): number => offsets.length - 1;

export interface Fitting<Model> {
  /** A model of the same units, to train further. It is not changed. */
  from?: Model;
  /** Called between iterations. `make` gives a copy of the model as it stands, and is seldom called. */
  onModel?: (make: () => Model) => void;
}
