// Which project is open, and the saving of it as the user works.
import { batch, effect, signal } from '@preact/signals';
import { projectState } from '../project';
import { hasContent } from './describe';
import { rememberOpen } from './handover';
import { Saver } from './saver';
import type { StoredProject } from './store';

const remember = (): void => rememberOpen(saver.peek().ids);

export const saver = signal(new Saver(remember));

/** Projects that were left, until they are saved. */
const closing = new Map<Saver, Promise<void>>();

/** Asks first if opening something else would lose work that could not be saved. */
export function mayLeaveProject(): boolean {
  return (
    saver.peek().status.peek().is !== 'failed' ||
    confirm(
      'The open project could not be saved, and its latest changes will be lost unless you have exported it. Open another all the same?',
    )
  );
}

/** Makes whatever `replace` puts on the page a project of its own: a new one, or `stored`. */
export function switchProject(replace: () => void, stored?: StoredProject): void {
  const left = saver.peek();
  batch(() => {
    replace();
    saver.value = new Saver(remember, stored && { project: stored, state: projectState.peek() });
  });
  closing.set(
    left,
    left.flush().finally(() => closing.delete(left)),
  );
}

/** Resolves when the projects that were left can be read from the store. */
export async function leftProjectsSaved(): Promise<void> {
  await Promise.all(closing.values());
}

export function startSaving(): void {
  let remembered: Saver | undefined;
  effect(() => {
    const state = projectState.value;
    const current = saver.value;
    current.note(state);
    if (remembered === current || !hasContent(state)) return;
    remembered = current;
    remember();
  });

  const savers = (): Saver[] => [saver.peek(), ...closing.keys()];
  addEventListener('beforeunload', (event) => {
    if (savers().some(({ atRisk }) => atRisk)) event.preventDefault();
  });
  addEventListener('pagehide', () => savers().forEach((each) => each.leave()));
  // A hidden page may be discarded with no further event.
  document.addEventListener('visibilitychange', () => {
    const current = saver.peek();
    if (document.hidden && current.status.peek().is === 'saving') void current.flush();
  });
}
