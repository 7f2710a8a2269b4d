import type { JSX } from 'preact';
import type { Analysis } from '../analyses/contract';
import { ChooseButton } from './dropping';
import { corpus } from './project';
import { openSample, sampleOf } from './samples';

/** What an analysis shows and needs, until it has a result. */
export function Introduction({ analysis }: { analysis: Analysis }): JSX.Element {
  const sample = sampleOf(analysis.id);
  return (
    <div class="empty introduction">
      <hgroup>
        <h2>{analysis.title}</h2>
        <p>{analysis.method}</p>
      </hgroup>
      <p>{analysis.shows}</p>
      <p>
        <b>It needs:</b> {analysis.needs}
      </p>
      {analysis.companion && corpus.value && (
        <div class="companion" data-takes-file>
          <p>{analysis.companion.invitation}</p>
          <ChooseButton label="Choose files…" isAimed />{' '}
          <ChooseButton label="Choose a folder…" folder isAimed />
        </div>
      )}
      {sample && (
        <p>
          <button class="link accent" onClick={() => void openSample(sample)}>
            See a sample
          </button>{' '}
          in a project of its own.
        </p>
      )}
    </div>
  );
}
