import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../core/wording';
import { useLatest } from '../../../ui/hooks';
import { useRoving } from '../../../ui/roving';
import type { ViewProps } from '../../view-contract';
import { translationsJob } from '..';
import type { Evidence } from '../evidence';
import type { Choice, Gloss } from '../look-up';
import type { Translations, TranslationsState } from '../result';
import { Term } from './gloss-column';

interface EvidenceProps extends ViewProps<Translations, TranslationsState> {
  glosses: Gloss[];
  place: number;
  choice: Choice;
}

const PAGE = 40;

function summaryOf({ kind, total }: Evidence): string {
  if (kind === 'apart') return 'Each word in a sentence of its own.';
  if (total === 0) return 'No pair has both words.';
  return `${kind === 'linked' ? 'Linked' : 'Together'} in ${counted(total, 'pair')}.`;
}

export function EvidenceList(props: EvidenceProps): JSX.Element {
  const { result, glosses, place, choice, runner } = props;
  const { isReversed } = props.state;
  const [more, setMore] = useState<{ of: Choice; count: number }>();
  const count = more?.of === choice ? more.count : PAGE;
  const { value, error, pending } = useLatest(
    (signal) => {
      const sentence = glosses.map(({ word }) => word);
      const request = { result, isReversed, sentence, place, candidate: choice.word, count };
      return runner.run(translationsJob('evidence'), request, { signal });
    },
    [glosses, place, choice, count],
  );
  const roving = useRoving<HTMLOListElement>();
  const cue = choice.cue === undefined ? undefined : glosses[choice.cue];
  return (
    <section class="evidence" aria-label="Sentence pairs">
      <header>
        <h2>
          <Term text={glosses[place].key} /> {result.languages.length === 1 ? '≈' : '→'}{' '}
          <Term text={choice.written ?? choice.text} />
        </h2>
        <span class="muted" role="status">
          {error ?? (value && summaryOf(value))}{' '}
          {cue && (
            <>
              “<bdi class="cue">{cue.text}</bdi>” speaks for it here.
            </>
          )}
        </span>
      </header>
      <ol class={pending ? 'stale' : undefined} key={`${place} ${choice.word}`} {...roving}>
        {value?.pairs.map(({ document, sides }, rank) => (
          <li key={rank}>
            <button class="pair" onClick={() => props.showDocument(document)}>
              {sides.map(([before, word, after], side) => (
                <span key={side} dir="auto">
                  {before}
                  <mark>{word}</mark>
                  {after}
                </span>
              ))}
            </button>
          </li>
        ))}
        {value && value.total > value.pairs.length && (
          <li class="more">
            <button onClick={() => setMore({ of: choice, count: 2 * count })}>Show more</button>
          </li>
        )}
      </ol>
    </section>
  );
}
