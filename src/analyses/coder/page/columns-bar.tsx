import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../core/errors';
import { corpusJob } from '../../../corpus/job-ids';
import { NO_COLUMN } from '../../../corpus/options';
import { Popover } from '../../../ui/popover';
import { FILE_COLUMN } from '../columns';
import { LABEL_COLUMN } from '../result';
import type { Props } from './model';

function GroupsEditor(props: Props & { close: () => void }): JSX.Element {
  const { options, onOptions, runAgain, runner, result } = props;
  const saved = typeof options.groups === 'string' ? options.groups : undefined;
  const [text, setText] = useState(saved ?? result.codes.join('\n'));
  const [error, setError] = useState<string>();
  const chooser = useRef<HTMLInputElement>(null);

  function read({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const [data] = currentTarget.files ?? [];
    if (!data) return;
    currentTarget.value = '';
    setError(undefined);
    runner
      .run(corpusJob('readText'), { input: { name: data.name, data } })
      .then(setText, (cause: unknown) => setError(messageOf(cause)));
  }
  function train(): void {
    const change = { groups: text, model: 'coarse-to-fine' };
    onOptions(change);
    runAgain(change);
    props.close();
  }
  return (
    <div class="code-groups">
      <small>Leave a blank line between groups. The model picks a group, then a code in it.</small>
      <textarea
        aria-label="Groups of codes"
        rows={10}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      {error && <p role="alert">{error}</p>}
      <div>
        <button onClick={() => chooser.current?.click()}>From a file…</button>
        <input ref={chooser} type="file" hidden onChange={read} />
        <button class="primary" onClick={train}>
          Train coarse to fine
        </button>
      </div>
    </div>
  );
}

export function ColumnsBar(props: Props): JSX.Element {
  const { result, corpus, onOptions, runAgain } = props;
  const { fields, sources, labels } = corpus.documents;
  const named = fields.map(({ name }) => [name, name]);

  function choice(
    title: string,
    option: string,
    inUse: string,
    own: string[][],
  ): JSX.Element | null {
    if (own.length + named.length < 2) return null;
    // A choice that was refused stays in sight, so that it can be changed back.
    const wanted = result.isApplied ? undefined : props.options[option];
    const value = typeof wanted === 'string' ? wanted : inUse;
    function onChange({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
      const change = { [option]: currentTarget.value };
      onOptions(change);
      runAgain({ ...change, keepsModel: result.isApplied });
    }
    return (
      <div class="field">
        <label>
          <span>{title}</span>
          <select {...{ value, onChange }}>
            {[...own, ...named].map(([name, label]) => (
              <option key={name} value={name}>
                {label}
              </option>
            ))}
          </select>
        </label>
      </div>
    );
  }

  const { code, dialogue, speaker } = result.columns;
  const none = [NO_COLUMN, 'None'];
  const hasLabels = labels.names.length > 0;
  return (
    <div class="coder-columns">
      {choice(result.isApplied ? 'Check against' : 'Learn from', 'codeField', code, [
        [LABEL_COLUMN, hasLabels ? 'The label' : 'Your codes'],
        ...(hasLabels || code === NO_COLUMN ? [[NO_COLUMN, 'Your codes alone']] : []),
      ])}
      {choice('Dialogue', 'dialogueField', dialogue, [
        none,
        ...(sources.length > 1 || dialogue === FILE_COLUMN ? [[FILE_COLUMN, 'Each file']] : []),
      ])}
      {choice('Speaker', 'speakerField', speaker, [none])}
      {!result.isApplied && result.codes.length > 2 && (
        <Popover label="Groups" align="end">
          {(close) => <GroupsEditor {...props} close={close} />}
        </Popover>
      )}
    </div>
  );
}
