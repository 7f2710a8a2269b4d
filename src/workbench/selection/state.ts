// The one selection that every view shares.
import { computed, signal } from '@preact/signals';
import type { WordQuery } from '../../corpus/occurrences';
import type { Filter, SelectionRequest } from '../../selection/types';

export interface SelectionState extends SelectionRequest {
  /** Whether the histograms are folded away. The default suits the corpus. */
  folded?: boolean;
}

export const SEARCH = 'search';
export const NO_SELECTION: SelectionState = { filters: {} };

export const selection = signal(NO_SELECTION);
export const filters = computed(() => selection.value.filters);
export const isFiltered = computed(() => Object.keys(filters.value).length > 0);

export function changeSelection(change: Partial<SelectionState>): void {
  selection.value = { ...selection.peek(), ...change };
}

export function setFilter(key: string, filter: Filter | undefined): void {
  const { [key]: previous, ...others } = selection.peek().filters;
  if (!filter && !previous) return;
  // A new word filter goes last, where the concordance looks for it; a brush's chip stays put.
  const base = filter && filter.kind !== 'words' ? selection.peek().filters : others;
  changeSelection({ filters: filter ? { ...base, [key]: filter } : base });
}

export interface Words {
  label: string;
  query: WordQuery;
}

let lastWords: Words[] = [];

/** The word filters, oldest first. It keeps its identity while other filters change. */
export const wordFilters = computed((): Words[] => {
  const words = Object.values(filters.value).filter((filter) => filter?.kind === 'words');
  if (words.length !== lastWords.length || words.some((filter, at) => filter !== lastWords[at]))
    lastWords = words;
  return lastWords;
});
