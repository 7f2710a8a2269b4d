import type { Corpus } from '../../../corpus/table';
import { rowsFilter } from '../../../selection/rows-filter';
import type { ViewProps } from '../../view-contract';
import type { CoderState, Coding } from '../result';

export type Props = ViewProps<Coding, CoderState> & { corpus: Corpus };

export const FILTER = 'analysis:coder';

export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export const isShowing = ({ selection }: Props, label: string): boolean =>
  selection.filters[FILTER]?.label === label;

/** Selects these documents, or clears the filter if it shows them already. */
export function toggleRows(props: Props, label: string, rows: Uint32Array): void {
  const filter = rowsFilter(rows, label);
  props.selection.setFilter(FILTER, isShowing(props, label) ? undefined : filter);
}
