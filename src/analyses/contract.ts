// What an analysis declares. See docs/architecture.md.
import type { Control, JobId, Runner } from '../core/jobs';
import type { Schema, Values } from '../core/options';
import type { AddedColumn } from '../corpus/columns';
import type { Input } from '../corpus/input';
import type { SmallFile } from '../corpus/small-files';
import type { Corpus } from '../corpus/table';
import type { Findings } from './findings';

/** Plain data, so that it can cross between workers and be saved. */
export interface AnalysisResult {
  /** What the user should know about this run. */
  notes: string[];
}

export interface RunRequest<S extends Schema, Result = unknown> {
  corpus: Corpus;
  options: Partial<Values<S>>;
  /** The documents to analyse, ascending. The default is all. */
  rows?: Uint32Array;
  /** The last result for the same corpus, from which a run may reuse what it prepared. */
  previous?: Result;
  /** The state of that result's view, for a run that learns from what the user did there. */
  state?: object;
}

export interface WriteRequest<Result, State> {
  result: Result;
  state: State;
  /** One of the analysis's `files`. */
  name: string;
  /** The corpus of the result, for the few files that need its text. */
  corpus?: Corpus;
}

export interface OpenRequest {
  inputs: Input[];
  corpus?: Corpus;
}

export interface GatherRequest<Result, State> {
  /** As they were dropped. `readSmallFiles` opens any archives. */
  inputs: Input[];
  /** What the view has so far, which may be blank. */
  result: Result;
  state: State;
}

export interface AnnotateRequest<Result> {
  input: Input;
  result: Result;
  /** Whether it was dropped on the part of the view that asks for it: one with `data-takes-file`. */
  isAimed: boolean;
}

export interface FileSpec<Result> {
  description: string;
  mediaType: string;
  /** Whether this result has what the file needs. The default is that it has. */
  available?(result: Result): boolean;
}

/** `State` is plain JSON: the choices made in the view, on which the files may depend. */
export interface Analysis<
  S extends Schema = Schema,
  Result extends AnalysisResult = AnalysisResult,
  State extends object = object,
> {
  /** Its folder, which holds `run.ts`, `files.ts`, `commands.ts` and `view.tsx`. */
  id: string;
  /** What the user gets. */
  title: string;
  /** For the small print. */
  method: string;
  group: 'Words' | 'Documents' | 'Stream' | 'Studies';
  /** Shown before a first run. */
  shows: string;
  needs: string;
  options: S;
  /** Where the page's form starts, if that differs from the schema's defaults. */
  pageOptions?: Partial<Values<S>>;
  /**
   * The page runs it on opening, and again whenever its options or the selection change. It does not
   * follow its own filter, `analysis:ID`, which picks documents out of its result. Its results
   * are not saved, and so it has no `columns`, `open` or `annotate`.
   */
  live?: true;
  /** With `live`: the members of its state that the view measures afresh, and so are not saved. */
  measured?: readonly string[];
  run: JobId<RunRequest<S, Result>, Result>;
  initialState(result: Result): State;
  /** What a run chose for itself. It fills those of the form's fields that are empty. */
  chosenOptions?(result: Result): Partial<Values<S>>;
  /** The part of the view's state that outlasts its result. */
  carryOver?(state: State, earlier: Result, result: Result): Partial<State>;
  files: Readonly<Record<string, FileSpec<Result>>>;
  write: JobId<WriteRequest<Result, State>, Uint8Array>;
  /** Values for each document, which become filters and go out with the selection. */
  columns?: {
    /** The part of the state that they depend on. Undefined when there are none. */
    dependOn(result: Result, state: State): unknown;
    job: JobId<{ corpus: Corpus; result: Result; state: State }, AddedColumn[]>;
  };
  /** Opens result files that were written earlier, here or by the original tool. */
  open?: {
    recognises(firstLines: readonly string[], all: readonly (readonly string[])[]): boolean;
    /** `standIn` is the corpus of a new project, for files that describe one that is not open. */
    job: JobId<OpenRequest, Result & { standIn?: Corpus }>;
  };
  /** Takes a file that was dropped on the open view into its state, or declines it with undefined. */
  annotate?: JobId<AnnotateRequest<Result>, Partial<State> | undefined>;
  /**
   * A second corpus. Files and folders that are dropped on a `data-takes-file` part of the view, or
   * given before the first run, start a run with these options.
   */
  companion?: { invitation: string; options(inputs: Input[]): Readonly<Record<string, unknown>> };
  /** For text options that name something in the corpus: the names to choose among. */
  suggest?(corpus: Corpus): Readonly<Record<string, readonly string[]>>;
  /** Whether a corpus that was just read should go straight to this analysis. */
  suits?(corpus: Corpus): boolean;
  /** Marks an analysis that needs no corpus and is never run. Its view opens on this result. */
  blank?: () => Result;
  /** What a project that holds this result is called. */
  projectName?(result: Result, state: State): string | undefined;
  /** With `blank`: takes any number of files, folders and archives into the result. */
  gather?: {
    /**
     * `files` has every name, and the first 4 kB of the first few. `isOpen` is true on a second
     * asking, if no analysis claimed them and this view is the open one.
     */
    claims(files: readonly SmallFile[], isOpen: boolean): boolean;
    job: JobId<GatherRequest<Result, State>, Result>;
  };
  /** What other analyses may use of its result. */
  offers?: {
    kind: keyof Findings;
    job: JobId<{ corpus?: Corpus; result: Result; state: State }, Findings>;
  };
  /** Puts a button on each analysis that offers this kind, which brings its findings here. */
  takes?: {
    kind: keyof Findings;
    label: string;
    help: string;
    into(result: Result, findings: Findings): { result: Result; state: Partial<State> };
  };
  /** What to remember once the page has exported a file. */
  afterExport?(name: string, result: Result): Partial<State> | undefined;
}

export type CorpuslessAnalysis<Result extends AnalysisResult, State extends object> = Omit<
  Analysis<Schema, Result, State>,
  'run' | 'blank'
> & { blank: () => Result };

export function availableFiles<Result extends AnalysisResult>(
  analysis: Pick<Analysis<Schema, Result>, 'files'>,
  result: Result,
): string[] {
  return Object.keys(analysis.files).filter(
    (name) => analysis.files[name].available?.(result) ?? true,
  );
}

/** What this result adds to the documents of its corpus. */
export async function columnsOf<Result extends AnalysisResult, State extends object>(
  runner: Pick<Runner, 'run'>,
  { columns }: Pick<Analysis<Schema, Result, State>, 'columns'>,
  request: { corpus: Corpus; result: Result; state: State },
  control?: Control,
): Promise<AddedColumn[]> {
  if (columns?.dependOn(request.result, request.state) === undefined) return [];
  return runner.run(columns.job, request, control);
}

/** The first whole lines of the start of a file. */
export function firstLinesOf(start: string): string[] {
  const lines = start.split('\n');
  return (lines.length > 1 ? lines.slice(0, -1) : lines).filter((line) => line !== '').slice(0, 20);
}
