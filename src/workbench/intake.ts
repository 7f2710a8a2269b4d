// What happens to files that the user brings.
import { signal } from '@preact/signals';
import { analyses } from '../analyses';
import { type Analysis, firstLinesOf } from '../analyses/contract';
import { InputError } from '../core/errors';
import type { Control } from '../core/jobs';
import type { Input } from '../corpus/input';
import { corpusJob } from '../corpus/job-ids';
import type { ReadRequest } from '../corpus/read';
import { analysisWithId, corpus, runAnalysis, setCorpus, setOutcome } from './project';
import { openAsNewProject, projectAmong } from './projects/actions';
import { mayLeaveProject, switchProject } from './projects/current';
import { READ, goTo } from './route';
import { pool, runTask } from './tasks';

/** Files that are waiting on the import screen. */
export const waiting = signal<Input[] | undefined>(undefined);

/** A folder of results has a handful of files; more than this is a corpus. */
const MAX_RESULT_FILES = 12;
const SNIFFED_BYTES = 4096;

async function resultFilesAmong(
  inputs: Input[],
  control: Control,
): Promise<{ analysis: Analysis; files: Input[] } | undefined> {
  if (inputs.length > MAX_RESULT_FILES) return;
  const starts: string[][] = [];
  for (const input of inputs) {
    // An unreadable file is left for the import screen to explain.
    const start = await pool
      .run(corpusJob('readText'), { input, limit: SNIFFED_BYTES }, control)
      .catch(() => '');
    starts.push(firstLinesOf(start));
  }
  return analyses
    .map((analysis) => ({
      analysis,
      files: inputs.filter((_, index) => analysis.open?.recognises(starts[index])),
    }))
    .find(({ files }) => files.length > 0);
}

/** Opens a project or result files at once, and takes anything else to the import screen. */
export async function receive(gather: () => Promise<Input[]> | Input[]): Promise<void> {
  const received = await runTask('Looking at the files', async (control) => {
    const inputs = await gather();
    if (inputs.length === 0)
      throw new InputError('There are no files in that. Drop a text file, or a folder of them.');
    const project = inputs.length <= MAX_RESULT_FILES && (await projectAmong(inputs, control));
    if (project) return { inputs, project };
    const { analysis, files = [] } = (await resultFilesAmong(inputs, control)) ?? {};
    if (!analysis?.open) return { inputs };
    const result = await pool.run(
      analysis.open.job,
      { inputs: files, corpus: corpus.value },
      control,
    );
    return { inputs, opened: { analysis, files, result } };
  });
  if (!received) return;
  const { inputs, project, opened } = received;
  waiting.value = project || opened ? undefined : inputs;
  if (project) openAsNewProject(project);
  if (!opened) return;

  const namesOf = (files: Input[]): string => files.map(({ name }) => name).join(', ');
  const others = inputs.filter((input) => !opened.files.includes(input));
  if (others.length > 0) opened.result.notes.push(`Not opened: ${namesOf(others)}.`);
  setOutcome(opened.analysis, opened.result, `Opened from ${namesOf(opened.files)}`);
  goTo(opened.analysis.id);
}

/** Reads a corpus into a new project; until then, the old one stays. */
export async function load(
  prepare: (control: Control) => Promise<ReadRequest> | ReadRequest,
  { analysis, state }: { analysis?: string; state?: object } = {},
): Promise<void> {
  if (!mayLeaveProject()) return;
  const read = await runTask('Reading', async (control) =>
    pool.run(corpusJob('readCorpus'), await prepare(control), control),
  );
  if (!read) return;
  // Running text goes straight to its word clusters. Records are first to be browsed and selected.
  const isRunning = read.corpus.documents.sources.every(({ running }) => running);
  const next = analysis ? analysisWithId(analysis) : isRunning ? analyses[0] : undefined;
  switchProject(() => setCorpus(read.corpus));
  waiting.value = undefined;
  goTo(next?.id ?? READ);
  if (next) await runAnalysis(next, state);
}
