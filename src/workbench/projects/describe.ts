// Whether a project holds anything, and what it is called.
import { analyses } from '../../analyses';
import type { ProjectState } from '../project';

export function hasContent({ corpus, outcomes }: ProjectState): boolean {
  return corpus !== undefined || Object.values(outcomes).some(Boolean);
}

/** The name that an analysis gives the project, such as a study's title. */
export function ownName({ outcomes }: ProjectState): string | undefined {
  return analyses
    .map((analysis) => {
      const outcome = outcomes[analysis.id];
      return outcome && analysis.projectName?.(outcome.result, outcome.state);
    })
    .find(Boolean);
}

export function nameOf(state: ProjectState): string {
  const { corpus, outcomes } = state;
  const name =
    [ownName(state), corpus?.documents.name].filter(Boolean).join(' · ') ||
    Object.values(outcomes).find(Boolean)?.origin;
  return typeof name === 'string' && name !== '' ? name : 'Untitled';
}
