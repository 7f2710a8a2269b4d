// The address holds the open view, so that Back works.
import { signal } from '@preact/signals';

const viewInAddress = (): string => location.hash.replace(/^#\/?/, '');

export const START = '';
export const READ = 'read';
export const CONCORDANCE = 'concordance';
export const WORD_LIST = 'words';

export const route = signal(viewInAddress());
addEventListener('hashchange', () => (route.value = viewInAddress()));

export function addressOf(view: string): string {
  return `#/${view}`;
}

export function goTo(view: string): void {
  location.hash = addressOf(view);
  route.value = view;
}
