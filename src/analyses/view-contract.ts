// What the workbench hands to an analysis's `view.tsx`, whose default export is the component.
import type { ComponentChildren, ComponentType } from 'preact';
import type { Control, Runner } from '../core/jobs';
import type { AddedColumn } from '../corpus/columns';
import type { WordQuery } from '../corpus/occurrences';
import type { Span } from '../corpus/spans';
import type { Corpus, Tokens } from '../corpus/table';
import type { Filter, Filters } from '../selection/types';
import type { Findings } from './findings';

/** Words that filter the documents, and whose occurrences the side panel lists. */
export interface WordFocus {
  label: string;
  query: WordQuery;
}

/** The one selection that every view shares. */
export interface SharedSelection {
  /** The selected documents, ascending; undefined when they are all of them. */
  rows?: Uint32Array;
  /** Those that pass every filter but the one on time, which a timeline draws outside its brush. */
  rowsAtAnyTime?: Uint32Array;
  /** Whether the lists of documents are still behind the filters. */
  isStale: boolean;
  filters: Filters;
  setFilter: (key: string, filter: Filter | undefined) => void;
}

export interface HistogramsProps {
  /** The keys of the facets that the view draws in its own way. */
  except: readonly string[];
  /** Further histograms, which come first. */
  children?: ComponentChildren;
}

export interface ChooseButtonProps {
  label: string;
  folder?: boolean;
  primary?: boolean;
  /** Whether the files are for the open analysis. */
  isAimed?: boolean;
}

/** An `<svg data-picture="NAME">` in the view is offered for export as SVG and PNG. */
export interface ViewProps<Result, State> {
  result: Result;
  state: State;
  onState: (change: Partial<State>) => void;
  /** Replaces the result of an analysis that needs no corpus. The view and its state stay. */
  onResult: (result: Result) => void;
  /** What the other analyses offer, for one that needs no corpus. It is empty at first. */
  findings: Findings;
  /** Opens files as if they had been dropped. */
  ChooseButton: ComponentType<ChooseButtonProps>;
  /** The form's values, for a view that offers some of them in its own way. */
  options: Readonly<Record<string, unknown>>;
  onOptions: (change: Readonly<Record<string, unknown>>) => void;
  /** Whether `result` is still taking shape. A later one replaces it, and the view stays. */
  isForming: boolean;
  /** Runs the analysis with these options, for once, over the form's. */
  runAgain: (options: Readonly<Record<string, unknown>>) => void;
  runner: Runner;
  /** For work that needs the progress bar and Cancel. Gives undefined if it is cancelled or fails. */
  runLong: <Output>(
    stage: string,
    work: (control: Control) => Promise<Output>,
  ) => Promise<Output | undefined>;
  /** Absent when the result was opened from its files alone. */
  corpus?: Corpus;
  /** The columns that analyses have added to the corpus. */
  addedColumns: readonly AddedColumn[];
  selection: SharedSelection;
  /** The selection's histograms. Where a view places them, they leave the strip above it. */
  Histograms: ComponentType<HistogramsProps>;
  /** Opens a document in the side panel, with the bytes `at` marked and in sight. */
  showDocument: (row: number, at?: Span) => void;
  showWords: (focus: WordFocus | undefined) => void;
  /**
   * Gives the documents other tokens. This view's result and state stay. If other analyses have
   * results, it goes on in a new project, and they remain in the old one.
   */
  replaceTokens: (tokens: Tokens) => void;
}
