// For the researcher: the sittings that this browser holds. No participant's screen leads here.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../core/wording';
import { Screen } from './screen';
import { type Sitting, saveResponses } from './sitting';
import type { Store } from './store';

export function Recovery({ id, store }: { id: string; store: Store }): JSX.Element {
  const [sittings, setSittings] = useState<Sitting[]>();
  const refresh = async (): Promise<void> => setSittings(await store.all());
  useEffect(() => void refresh(), [store]);

  async function remove(sitting: Sitting): Promise<void> {
    const answers = counted(sitting.answers.length, 'answer');
    if (!confirm(`Delete the ${answers} of ${sitting.participant} from this browser?`)) return;
    await store.remove(sitting);
    await refresh();
  }

  return (
    <Screen heading="Sittings on this computer">
      <p>
        This page is for the researcher. A sitting stays in this browser until you delete it,
        whether or not its file was saved.
      </p>
      <p role="status">
        {store.trouble
          ? 'This browser’s storage could not be used.'
          : sittings && `This browser holds ${counted(sittings.length, 'sitting')}.`}
      </p>
      <ul class="taking-sittings">
        {sittings?.map((sitting) => (
          <li key={sitting.id} class="taking-row">
            <div>
              <b dir="auto">{sitting.participant}</b>: {sitting.answers.length} of{' '}
              {counted(sitting.glosses.length, 'word')}
              <p class="taking-hint">
                <bdi>{sitting.study.title}</bdi>
                {sitting.study.id !== id && ' (other words or meanings)'} ·{' '}
                {new Date(sitting.startedAt).toLocaleString()}
              </p>
            </div>
            <button
              aria-label={`Save the file of ${sitting.participant}`}
              disabled={sitting.answers.length === 0}
              onClick={() => saveResponses(sitting)}
            >
              Save
            </button>
            <button
              aria-label={`Delete the sitting of ${sitting.participant}`}
              onClick={() => void remove(sitting)}
            >
              Delete
            </button>
          </li>
        ))}
      </ul>
    </Screen>
  );
}
