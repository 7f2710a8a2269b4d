// A chart whose marks are the options of a list box.
import { useId, useState } from 'preact/hooks';

const STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  PageDown: 10,
  PageUp: -10,
  Home: -Infinity,
  End: Infinity,
};

export interface Listbox {
  /** The mark under the pointer, or the one that the arrow keys have reached. */
  cursor: number | undefined;
  box: {
    role: 'listbox';
    tabindex: number;
    'aria-activedescendant': string | undefined;
    onKeyDown: (event: KeyboardEvent) => void;
    onBlur: () => void;
  };
  option: (index: number) => {
    id: string;
    role: 'option';
    onClick: () => void;
    onPointerMove: () => void;
    onPointerLeave: () => void;
  };
}

export function useListbox(count: number, onChoose: (index: number) => void): Listbox {
  const id = useId();
  const [reached, setCursor] = useState<number>();
  const cursor = reached !== undefined && reached < count ? reached : undefined;

  function onKeyDown(event: KeyboardEvent): void {
    if (Object.hasOwn(STEPS, event.key)) {
      const next = Math.max(0, Math.min(count - 1, (cursor ?? -1) + STEPS[event.key]));
      setCursor(next);
      document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' });
    } else if (cursor !== undefined && ['Enter', ' '].includes(event.key)) onChoose(cursor);
    else return;
    event.preventDefault();
  }

  return {
    cursor,
    box: {
      role: 'listbox',
      tabindex: 0,
      'aria-activedescendant': cursor === undefined ? undefined : `${id}-${cursor}`,
      onKeyDown,
      onBlur: () => setCursor(undefined),
    },
    option: (index: number) => ({
      id: `${id}-${index}`,
      role: 'option',
      onClick: () => onChoose(index),
      onPointerMove: () => setCursor(index),
      onPointerLeave: () => setCursor(undefined),
    }),
  };
}
