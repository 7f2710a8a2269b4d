import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { counted, quoted } from '../../../core/wording';
import type { Corpus } from '../../../corpus/table';
import { useLatest } from '../../../ui/hooks';
import { useRoving } from '../../../ui/roving';
import { sensesJob } from '..';
import { senseOptions } from '../options';
import type { Edit } from '../result';
import type { PartProps } from './model';

/** Each run makes the view afresh, but the words to try stay the same. */
const suggestedFor = new WeakMap<Corpus, Promise<string[]>>();

function described(edit: Edit): string {
  if (edit.kind === 'rename') return `naming group ${edit.group}`;
  if (edit.kind === 'merge') return `merging group ${edit.group} into ${edit.into}`;
  return `moving ${counted(edit.uses.length, 'line')}`;
}

function UndoButtons({ state: { edits = [], undone = [] }, onState }: PartProps): JSX.Element {
  const [last, next] = [edits.at(-1), undone.at(-1)];
  const undo = (): void =>
    last && onState({ edits: edits.slice(0, -1), undone: [...undone, last] });
  const redo = (): void =>
    next && onState({ edits: [...edits, next], undone: undone.slice(0, -1) });
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isTyping = (event.target as Element).matches('input, textarea');
      if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
      event.preventDefault();
      (event.shiftKey ? redo : undo)();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
  return (
    <>
      <button
        class="quiet"
        disabled={!last}
        title={last && `Undo ${described(last)}`}
        onClick={undo}
      >
        Undo
      </button>
      <button
        class="quiet"
        disabled={!next}
        title={next && `Redo ${described(next)}`}
        onClick={redo}
      >
        Redo
      </button>
    </>
  );
}

/** The word, its other forms, and other words to try. */
export function WordBar(props: PartProps): JSX.Element {
  const { result, corpus, runner, onOptions, runAgain, model } = props;
  const { word } = result;
  const { method } = result.options;
  const suggested = useLatest(() => {
    if (!suggestedFor.has(corpus))
      suggestedFor.set(corpus, runner.run(sensesJob('suggestions'), { corpus }));
    return suggestedFor.get(corpus);
  }, [corpus]);
  const forms = useLatest(
    (signal) => runner.run(sensesJob('otherForms'), { corpus, word }, { signal }),
    [word],
  );
  function pick(next: string): void {
    onOptions({ word: next });
    runAgain({ word: next, sameSelection: true });
  }
  const roving = useRoving<HTMLDivElement>();
  const others = suggested.value?.filter((other) => !word.split(', ').includes(other)) ?? [];
  return (
    <div class="sense-bar">
      <h2 class="clip" dir="auto">
        {word}
      </h2>
      <small>
        {counted(result.clusters.length, 'use')} in{' '}
        {counted(model.listed.filter((group) => group >= 0).length, 'group')}
        {method !== 'recommended' && ` · ${senseOptions.method.choices[method]}`}
      </small>
      <div class="sense-chips" role="group" aria-label="Other words" {...roving}>
        {!forms.pending &&
          forms.value?.map(({ form, count }) => (
            <button
              key={`+${form}`}
              dir="auto"
              title={`Add the ${counted(count, 'use')} of ${quoted(form)}`}
              onClick={() => pick(`${word}, ${form}`)}
            >
              + {form}
            </button>
          ))}
        {others.length > 0 && <small>Try</small>}
        {others.map((other) => (
          <button key={other} dir="auto" onClick={() => pick(other)}>
            {other}
          </button>
        ))}
      </div>
      <UndoButtons {...props} />
    </div>
  );
}
