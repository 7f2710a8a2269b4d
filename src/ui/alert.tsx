import type { ComponentChildren, JSX } from 'preact';

/** Says what went wrong, aloud too. It draws nothing when there is nothing to say. */
export function Alert({ children }: { children: ComponentChildren }): JSX.Element | null {
  return children ? (
    <p class="problem" role="alert">
      {children}
    </p>
  ) : null;
}
