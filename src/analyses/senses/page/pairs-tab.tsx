import { Fragment, type JSX } from 'preact';
import { useLatest } from '../../../ui/hooks';
import { sensesJob } from '..';
import { Badge } from './badge';
import type { PartProps } from './model';

/** Ties share a rank, and in a small group nearly all pairs tie. */
const MOST_SHOWN = 12;

export function PairsTab({ model, result, runner }: PartProps): JSX.Element {
  const { contexts, wordKinds } = result;
  const { groups } = model;
  const { value, error, pending } = useLatest(
    (signal) => runner.run(sensesJob('wordPairs'), { contexts, wordKinds, groups }, { signal }),
    [groups],
  );
  return (
    <div
      class={pending ? 'sense-pairs stale' : 'sense-pairs'}
      role="group"
      aria-label="Word pairs"
      tabIndex={0}
    >
      <small role={error ? 'alert' : undefined}>
        {error ??
          'The pairs of words that hold together best. Those in bold describe no other group.'}
      </small>
      {value?.map(
        ({ descriptive, discriminating }, group) =>
          model.listed.includes(group) && (
            <Fragment key={group}>
              <Badge group={group} />
              <p dir="auto">
                {descriptive.length === 0 && <small>No pair is frequent enough.</small>}
                {descriptive.slice(0, MOST_SHOWN).map((pair, at) => (
                  <Fragment key={pair}>
                    {at > 0 && ', '}
                    {discriminating.includes(pair) ? <b>{pair}</b> : pair}
                  </Fragment>
                ))}
              </p>
            </Fragment>
          ),
      )}
    </div>
  );
}
