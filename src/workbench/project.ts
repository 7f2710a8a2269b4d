// What is open: the corpus, and each analysis's options and result.
import { batch, computed, signal } from '@preact/signals';
import { analyses } from '../analyses';
import type { Analysis, AnalysisResult } from '../analyses/contract';

import { counted } from '../core/wording';
import type { Corpus } from '../corpus/table';
import type { OptionValues } from '../ui/option-field';
import { NO_SELECTION, type SelectionState, selection } from './selection/state';
import { pool, runTask } from './tasks';

export interface Outcome {
  /** Differs for each run, so that a view starts afresh. */
  serial: number;
  result: AnalysisResult;
  state: object;
  /** Where it came from, in a few words. */
  origin: string;
}

export const corpus = signal<Corpus | undefined>(undefined);
export const options = signal<Readonly<Record<string, OptionValues>>>({});
export const outcomes = signal<Readonly<Record<string, Outcome | undefined>>>({});
/** The state of each live analysis's view, which outlasts its results. */
export const liveStates = signal<Readonly<Record<string, object>>>({});

/** All that is saved, as plain data. A part is replaced when it changes, never altered. */
export interface ProjectState {
  corpus?: Corpus;
  options: Readonly<Record<string, OptionValues>>;
  outcomes: Readonly<Record<string, Outcome | undefined>>;
  liveStates?: Readonly<Record<string, object>>;
  /** The filters and the histograms in sight. */
  selection: SelectionState;
}

export const projectState = computed((): ProjectState => ({
  corpus: corpus.value,
  options: options.value,
  outcomes: outcomes.value,
  liveStates: liveStates.value,
  selection: selection.value,
}));

export function restoreProject(state: ProjectState): void {
  batch(() => {
    corpus.value = state.corpus;
    options.value = state.options;
    outcomes.value = state.outcomes;
    liveStates.value = state.liveStates ?? {};
    selection.value = { ...NO_SELECTION, ...state.selection };
  });
}

export function setCorpus(next: Corpus): void {
  batch(() => {
    corpus.value = next;
    outcomes.value = {};
    liveStates.value = {};
    selection.value = NO_SELECTION;
  });
}

export function setOutcome(
  analysis: Analysis,
  result: AnalysisResult,
  origin: string,
  state?: object,
): void {
  const outcome = {
    serial: Math.random(),
    result,
    state: { ...analysis.initialState(result), ...state },
    origin,
  };
  outcomes.value = { ...outcomes.value, [analysis.id]: outcome };
}

export function changeState({ id, live }: Analysis, change: object): void {
  if (live)
    liveStates.value = { ...liveStates.value, [id]: { ...liveStates.value[id], ...change } };
  const outcome = outcomes.value[id];
  if (outcome)
    outcomes.value = {
      ...outcomes.value,
      [id]: { ...outcome, state: { ...outcome.state, ...change } },
    };
}

export function optionsOf({ id, pageOptions }: Analysis): OptionValues {
  return { ...pageOptions, ...options.value[id] };
}

export function changeOptions({ id }: Analysis, change: OptionValues): void {
  options.value = { ...options.value, [id]: { ...options.value[id], ...change } };
}

export function analysisWithId(id: string): Analysis | undefined {
  return analyses.find((analysis) => analysis.id === id);
}

/** `chooseRows` gives the documents to run on. The default is all. */
export async function runAnalysis(
  analysis: Analysis,
  state?: object,
  chooseRows?: () => Promise<Uint32Array | undefined>,
): Promise<void> {
  const open = corpus.value;
  // A live analysis is run by its view.
  if (!open || analysis.live) return;
  const given = optionsOf(analysis) as never;
  const previous = outcomes.value[analysis.id]?.result;
  const began = performance.now();
  let rows: Uint32Array | undefined;
  const result = await runTask('Preparing', async (control) => {
    rows = await chooseRows?.();
    return pool.run(analysis.run, { corpus: open, options: given, rows, previous }, control);
  });
  if (!result) return;
  const { duration } = performance.measure(`run:${analysis.id}`, { start: began });
  if (rows) result.notes.push(`Computed from ${counted(rows.length, 'selected document')}.`);
  setOutcome(analysis, result, `Computed in ${(duration / 1000).toFixed(1)} s`, state);
}
