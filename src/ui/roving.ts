import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { placeAfterKey } from './keys';

interface Roving<Box> {
  ref: RefObject<Box | null>;
  onFocusIn: (event: FocusEvent) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** Props that make a long list of buttons one stop for Tab, with the arrow keys moving inside it. */
export function useRoving<Box extends HTMLElement>(): Roving<Box> {
  const ref = useRef<Box>(null);
  const visited = useRef<EventTarget | null>(null);
  const buttons = (): HTMLButtonElement[] => [...(ref.current?.querySelectorAll('button') ?? [])];
  function markStop(): void {
    const all = buttons();
    const stop = all.find((button) => button === visited.current) ?? all.at(0);
    for (const button of all) button.tabIndex = button === stop ? 0 : -1;
  }
  useLayoutEffect(markStop);
  return {
    ref,
    onFocusIn({ target }) {
      visited.current = target;
      markStop();
    },
    onKeyDown(event) {
      if (!(event.target instanceof HTMLButtonElement)) return;
      const all = buttons();
      const to = placeAfterKey(event, all.indexOf(event.target), all.length);
      if (to !== undefined) all[to].focus();
    },
  };
}
