// Files for an analysis that needs no corpus.
import { analyses } from '../analyses';
import type { Analysis, AnalysisResult } from '../analyses/contract';
import type { Control } from '../core/jobs';
import { counted } from '../core/wording';
import type { Input } from '../corpus/input';
import { corpusJob } from '../corpus/job-ids';
import { type Outcome, analysisWithId, currentOutcome, setOutcome } from './project';
import { startAfresh } from './projects/actions';
import { START, goTo, route } from './route';
import { pool } from './tasks';

const MOST_NAMED = 3;

export async function claimantOf(
  inputs: Input[],
  isAimed: boolean,
  control: Control,
): Promise<Analysis | undefined> {
  // What cannot be read is left for the import screen to explain.
  const files = await pool.run(corpusJob('glimpse'), inputs, control).catch(() => []);
  const open = analysisWithId(route.value);
  // The later is the more specific: a study's page may lie among its responses.
  const certain = [...analyses].reverse().find(({ gather }) => gather?.claims(files, false));
  return (
    certain ?? (open?.gather && (isAimed || open.gather.claims(files, true)) ? open : undefined)
  );
}

export function gathered(
  analysis: Analysis,
  inputs: Input[],
  control: Control,
  earlier?: Outcome,
): Promise<AnalysisResult> {
  const { gather, blank } = analysis;
  if (!gather || !blank) throw new Error(`${analysis.title} takes no files.`);
  const result = earlier?.result ?? blank();
  const state = earlier?.state ?? analysis.initialState(result);
  return pool.run(gather.job, { inputs, result, state }, control);
}

/** Reads the files, and gives the step that puts them on the page. */
export async function gatherInto(
  analysis: Analysis,
  inputs: Input[],
  control: Control,
): Promise<() => void> {
  const isNew = route.value === START;
  const earlier = isNew ? undefined : currentOutcome(analysis);
  const result = await gathered(analysis, inputs, control, earlier);
  const source =
    inputs.length > MOST_NAMED
      ? counted(inputs.length, 'file')
      : inputs.map(({ name }) => name).join(', ');
  return () => {
    if (isNew && !startAfresh()) return;
    setOutcome(analysis, result, `Opened from ${source}`);
    goTo(analysis.id);
  };
}
