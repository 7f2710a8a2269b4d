import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { type Input, compareNaturally } from '../../../corpus/input';
import { Popover } from '../../../ui/popover';
import { termsJob } from '..';
import { mergeMarks } from '../marks';
import { describeSides } from '../result';
import type { Props } from './model';

/** What is set against what, and the place to bring a second corpus or earlier marks. */
export function SidesBar(props: Props): JSX.Element {
  const { result, state, onState, onOptions, runAgain } = props;
  const picker = useRef<HTMLInputElement>(null);
  const take = useRef<(inputs: Input[]) => void>(() => undefined);
  const [foreground, background] = describeSides(result);

  function pick(kind: 'file' | 'files' | 'folder', then: (inputs: Input[]) => void): void {
    if (!picker.current) return;
    take.current = then;
    const asked = { value: '', multiple: kind !== 'file', webkitdirectory: kind === 'folder' };
    Object.assign(picker.current, asked).click();
  }
  function onChange(): void {
    const inputs = [...(picker.current?.files ?? [])]
      .map((file) => ({ name: file.webkitRelativePath || file.name, data: file }))
      .sort((a, b) => compareNaturally(a.name, b.name));
    if (inputs.length > 0) take.current(inputs);
  }
  function setBackground(inputs: Input[] | null): void {
    onOptions({ against: 'auto' });
    runAgain({ background: inputs, against: 'auto', keepsRows: true });
  }
  async function addMarks([input]: Input[]): Promise<void> {
    const marks = await props.runLong('Reading the marks', (control) =>
      props.runner.run(termsJob('readMarks'), input, control),
    );
    if (marks) onState(mergeMarks(state, marks));
  }

  const actions: [string, () => void][] = [
    ['Choose files…', () => pick('files', setBackground)],
    ['Choose a folder…', () => pick('folder', setBackground)],
  ];
  if (result.second) actions.push([`Remove ${result.second.name}`, () => setBackground(null)]);

  return (
    <div class="term-bar term-sides">
      <span class="clip" title={[foreground, background].filter(Boolean).join(' against ')}>
        <span class="muted">In</span> <bdi>{foreground}</bdi>
        {background && (
          <>
            {' '}
            <span class="muted">against</span> <bdi>{background}</bdi>
          </>
        )}
      </span>
      <div class="push term-background" data-takes-file>
        <small>Drop a background here</small>
        <Popover label="Background" align="end">
          {(close) =>
            actions.map(([label, act]) => (
              <button
                key={label}
                onClick={() => {
                  close();
                  act();
                }}
              >
                <span class="clip">{label}</span>
              </button>
            ))
          }
        </Popover>
      </div>
      <button
        class="quiet"
        title="Add the marks of an exported terms.csv or terms.marks.csv"
        onClick={() => pick('file', (inputs) => void addMarks(inputs))}
      >
        Add marks…
      </button>
      <input ref={picker} type="file" hidden onChange={onChange} />
    </div>
  );
}
