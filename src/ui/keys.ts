/** Where an arrow, Home or End leads in a ring of `count` items. It takes such a key for itself. */
export function placeAfterKey(event: KeyboardEvent, at: number, count: number): number | undefined {
  const moves: Record<string, number> = {
    ArrowRight: at + 1,
    ArrowDown: at + 1,
    ArrowLeft: at - 1,
    ArrowUp: Math.max(at, 0) - 1,
    Home: 0,
    End: -1,
  };
  // Alt with an arrow is the browser's Back or Forward.
  if (!Object.hasOwn(moves, event.key) || event.altKey || event.metaKey || count === 0) return;
  event.preventDefault();
  return (moves[event.key] + count) % count;
}
