// What the workbench hands to an analysis's `view.tsx`, whose default export is the component.
import type { Runner } from '../core/jobs';
import type { WordQuery } from '../corpus/occurrences';

/** Words that filter the documents, and whose occurrences the side panel lists. */
export interface WordFocus {
  label: string;
  query: WordQuery;
}

/** An `<svg data-picture="NAME">` in the view is offered for export as SVG and PNG. */
export interface ViewProps<Result, State> {
  result: Result;
  state: State;
  onState: (change: Partial<State>) => void;
  runner: Runner;
  showWords: (focus: WordFocus | undefined) => void;
}
