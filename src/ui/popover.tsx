import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

interface PopoverProps {
  label: string;
  /** Which edge of the button the panel lines up with. */
  align?: 'start' | 'end';
  children: (close: () => void) => ComponentChildren;
}

/** A button with a panel, which closes on Escape or a click elsewhere. */
export function Popover({ label, align = 'start', children }: PopoverProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const close = (): void => {
    setOpen(false);
    root.current?.querySelector('button')?.focus();
  };

  useEffect(() => {
    if (!open) return;
    const closeIfOutside = ({ target }: Event): void => {
      if (!root.current?.contains(target as Node)) setOpen(false);
    };
    const events = ['pointerdown', 'focusin'];
    for (const name of events) document.addEventListener(name, closeIfOutside);
    return () => events.forEach((name) => document.removeEventListener(name, closeIfOutside));
  }, [open]);

  return (
    <div class="popover" ref={root} onKeyDown={({ key }) => key === 'Escape' && close()}>
      <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
      </button>
      {open && (
        <div class={align === 'end' ? 'popover-panel end' : 'popover-panel'}>{children(close)}</div>
      )}
    </div>
  );
}
