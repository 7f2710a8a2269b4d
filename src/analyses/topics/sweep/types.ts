import type { FitSettings } from '../result';

export const MEASURES = ['c_npmi', 'c_v', 'c_uci', 'u_mass'] as const;
export type Measure = (typeof MEASURES)[number];

export interface SweepPlan {
  /** The numbers of topics, ascending. */
  sizes: number[];
  models: FitSettings['model'][];
  /** How many seeds, counting on from the settings' own. */
  seeds: number;
  /** The share of the units to hold out for perplexity. It costs a second fit of each model. */
  heldOut?: number;
  /** Whether to measure how well the units' topics predict their labels. */
  classify?: boolean;
}

/** One fitted model. A score is absent where it is unavailable or was not asked for. */
export interface Trial {
  model: FitSettings['model'];
  topics: number;
  seed: number;
  /** Coherence is the mean over the topics. */
  scores: Partial<Record<Score, number>>;
}

export type Score = Measure | 'perplexity' | 'spearman' | 'accuracy';

/** The trials of one model and size. */
export interface SweepPoint {
  model: FitSettings['model'];
  topics: number;
  trials: Trial[];
  /** The mean agreement of each pair of seeds. */
  stability?: number;
}

export interface Sweep {
  plan: SweepPlan;
  /** What every model was fitted with, so that one can be fitted again. */
  settings: FitSettings;
  /** Those that have a trial so far, by model and then size. */
  points: SweepPoint[];
  isComplete: boolean;
  notes: string[];
}
