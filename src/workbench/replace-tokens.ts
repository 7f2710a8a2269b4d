import type { Analysis } from '../analyses/contract';
import type { Tokens } from '../corpus/table';
import { projectState, restoreProject } from './project';
import { mayLeaveProject, switchProject } from './projects/current';

/** Other results rest on the old tokens. If there are any, they stay behind in the old project. */
export function replaceTokens({ id }: Analysis, tokens: Tokens): void {
  const { corpus, options, outcomes, liveStates = {}, selection } = projectState.peek();
  if (!corpus) return;
  const hasOthers = Object.entries({ ...liveStates, ...outcomes }).some(
    ([other, held]) => other !== id && held,
  );
  // Filters on words name the old types, and any other may be on a column of another result.
  const filters = Object.entries(selection.filters).filter(
    ([key, filter]) => filter?.kind !== 'words' && !key.startsWith('analysis:'),
  );
  const replace = (): void =>
    restoreProject({
      corpus: { ...corpus, tokens },
      options,
      outcomes: { [id]: outcomes[id] },
      selection: { ...selection, filters: hasOthers ? {} : Object.fromEntries(filters) },
    });
  if (!hasOthers) replace();
  else if (mayLeaveProject()) switchProject(replace);
}
