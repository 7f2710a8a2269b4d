import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { placeAfterKey } from './keys';
import './tabs.css';

interface TabsProps {
  label: string;
  /** Each tab's title, by its key. */
  titles: Readonly<Record<string, string>>;
  current: string;
  onChoose: (key: string) => void;
  /** What follows the tabs on their line. */
  aside?: ComponentChildren;
  /** The current tab's panel. */
  children: ComponentChildren;
}

/** A row of tabs over one panel, which is a flex column that takes the height left. */
export function Tabs(props: TabsProps): JSX.Element {
  const { titles, current, onChoose } = props;
  const id = useId();
  const keys = Object.keys(titles);

  function onKeyDown(event: KeyboardEvent): void {
    const to = placeAfterKey(event, keys.indexOf(current), keys.length);
    if (to === undefined) return;
    const key = keys[to];
    onChoose(key);
    document.getElementById(`${id}-${key}`)?.focus();
  }

  return (
    <>
      <div class="tab-bar">
        <div role="tablist" aria-label={props.label} onKeyDown={onKeyDown}>
          {keys.map((key) => (
            <button
              key={key}
              id={`${id}-${key}`}
              type="button"
              role="tab"
              aria-selected={key === current}
              aria-controls={id}
              tabIndex={key === current ? 0 : -1}
              onClick={() => onChoose(key)}
            >
              {titles[key]}
            </button>
          ))}
        </div>
        {props.aside}
      </div>
      <div id={id} class="pane tab-panel" role="tabpanel" aria-labelledby={`${id}-${current}`}>
        {props.children}
      </div>
    </>
  );
}
