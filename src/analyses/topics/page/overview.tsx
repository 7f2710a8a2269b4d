// The list of topics, beside the open topic, the training or a new text.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { topIndices } from '../../../numeric/ranking';
import { ADDED } from '../../../selection/types';
import { Tabs } from '../../../ui/tabs';
import { MAIN_TOPIC } from '../naming';
import type { Listing, Props } from './model';
import { NewText } from './new-text';
import './overview.css';
import { TopicList } from './topic-list';
import { TopicPanel } from './topic-panel';
import { Training } from './training';
import { useListing } from './use-listing';

const PANELS = { topic: 'Topic', training: 'Training', text: 'New text' };

/** A filter on the main topic holds its label, which changes with its name and its first words. */
function useLabelsInFilter({ selection }: Props, listing: Listing | undefined): void {
  const key = ADDED + MAIN_TOPIC;
  useEffect(() => {
    const filter = selection.filters[key];
    if (!listing || filter?.kind !== 'category') return;
    const values = filter.values.map((value) => {
      const topic = Number.parseInt(value ?? '');
      return topic < listing.words.length ? listing.labelOf(topic) : value;
    });
    if (values.every((value, at) => value === filter.values[at])) return;
    selection.setFilter(key, { ...filter, values, label: `${MAIN_TOPIC}: ${values.join(', ')}` });
  });
}

export function Overview(props: Props): JSX.Element {
  const { state, onState, isForming } = props;
  const { listing, error, isStale } = useListing(props);
  useLabelsInFilter(props, isForming || isStale ? undefined : listing);
  const [text, setText] = useState('');
  const { panel = isForming ? 'training' : 'topic' } = state;
  const topic = listing && (state.selected ?? topIndices(listing.all.masses, 1)[0]);
  const onOpen = (selected: number): void => onState({ selected, panel: 'topic' });
  return (
    <>
      {error && (
        <p class="problem" role="alert">
          {error}
        </p>
      )}
      <div class="topics-overview">
        <section class={`pane topic-list ${isStale ? 'stale' : ''}`} aria-label="List of topics">
          {listing && (
            <TopicList
              {...props}
              listing={listing}
              open={panel === 'topic' ? topic : undefined}
              onOpen={onOpen}
            />
          )}
        </section>
        <section class="pane topic-side" aria-label="Beside the list">
          <Tabs
            label="Beside the list"
            titles={PANELS}
            current={panel}
            onChoose={(next) => onState({ panel: next })}
          >
            {panel === 'training' && <Training {...props} />}
            {listing && panel === 'text' && (
              <NewText {...props} text={text} onText={setText} listing={listing} onOpen={onOpen} />
            )}
            {listing && panel === 'topic' && topic !== undefined && (
              <TopicPanel {...props} listing={listing} topic={topic} onOpen={onOpen} />
            )}
          </Tabs>
        </section>
      </div>
    </>
  );
}
