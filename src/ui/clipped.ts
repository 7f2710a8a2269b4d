/** For `pointerover`: text that is cut short gets the whole of it as a tooltip, unless it has one. */
export function revealClipped({ target }: Event): void {
  const clipped = (target as Element).closest<HTMLElement>('.clip');
  if (!clipped || clipped.scrollWidth <= clipped.clientWidth || clipped.closest('[title]')) return;
  clipped.title = clipped.textContent;
  // The element may hold other text by the next time.
  clipped.addEventListener('pointerleave', () => clipped.removeAttribute('title'), { once: true });
}
