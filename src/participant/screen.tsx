import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** A page of text. Its heading takes the focus, so a stray Enter presses nothing. */
export function Screen({
  heading,
  children,
}: {
  heading: string;
  children: ComponentChildren;
}): JSX.Element {
  const title = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => title.current?.focus(), [heading]);
  return (
    <section class="taking-screen">
      <h1 ref={title} tabIndex={-1} dir="auto">
        {heading}
      </h1>
      {children}
    </section>
  );
}

export function Instructions({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text
        .split(/\n\s*\n/)
        .filter((paragraph) => paragraph.trim())
        .map((paragraph, at) => (
          <p key={at} class="taking-paragraph" dir="auto">
            {paragraph.trim()}
          </p>
        ))}
      <p class="taking-hint">
        The percentages for a word must add up to 100, and an empty box counts as 0. On a keyboard,
        Tab moves between the boxes, ↑ and ↓ between the percentages, and Enter goes to the next
        word. You cannot go back to a word.
      </p>
    </>
  );
}
