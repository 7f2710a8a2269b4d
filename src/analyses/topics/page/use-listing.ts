import { useLatest } from '../../../ui/hooks';
import { topicsJob } from '..';
import { topicLabel, topicName } from '../naming';
import type { Tally } from '../view-jobs';
import type { Listing, Props } from './model';

const WORDS = 30;

/** The words and shares of every topic, kept up with the sampler and with the brush. */
export function useListing(props: Props): { listing?: Listing; error?: string; isStale: boolean } {
  const { result, corpus, runner, state } = props;
  const { rows, rowsAtAnyTime } = props.selection;
  const count = (signal: AbortSignal, among?: Uint32Array): Promise<Tally> =>
    runner.run(topicsJob('tally'), { result, corpus, rows: among }, { signal });

  const whole = useLatest(
    async (signal) => ({
      words: await runner.run(topicsJob('listedWords'), { result, count: WORDS }, { signal }),
      all: await count(signal),
    }),
    [result],
  );
  const selected = useLatest((signal) => rows && count(signal, rows), [result, rows]);
  const isBrushed = whole.value?.all.axis.kind === 'time' && rowsAtAnyTime !== rows;
  const atAnyTime = useLatest(
    (signal) => (isBrushed ? rowsAtAnyTime && count(signal, rowsAtAnyTime) : undefined),
    [result, isBrushed, rowsAtAnyTime],
  );

  const error = whole.error ?? selected.error ?? atAnyTime.error;
  const isStale = !props.isForming && (whole.pending || selected.pending);
  if (!whole.value) return { error, isStale };
  const { words } = whole.value;
  const spellings = (topic: number): string[] => words[topic].map(({ word }) => word);
  const listing: Listing = {
    ...whole.value,
    selected: selected.value,
    along: isBrushed ? atAnyTime.value : selected.value,
    nameOf: (topic) => topicName(topic, state.names, spellings(topic)),
    labelOf: (topic) => topicLabel(topic, state.names, spellings(topic)),
  };
  return { listing, error, isStale };
}
