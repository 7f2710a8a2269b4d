// The columns that analyses add, made again whenever what they depend on changes.
import { computed, effect, signal } from '@preact/signals';
import { analyses } from '../../analyses';
import { columnsOf } from '../../analyses/contract';
import { messageOf } from '../../core/errors';
import type { AddedColumn } from '../../corpus/columns';
import type { Corpus } from '../../corpus/table';
import { ADDED } from '../../selection/types';
import { corpus, outcomes } from '../project';
import { pool, problem } from '../tasks';
import { selection, setFilter } from './state';

/** A column can depend on a name that is being typed. */
const TYPING_MS = 400;
const NONE: AddedColumn[] = [];

const made = signal<{ corpus?: Corpus; columns: AddedColumn[] }>({ columns: NONE });
export const addedColumns = computed(() =>
  made.value.corpus === corpus.value ? made.value.columns : NONE,
);

const dependencies = computed(() =>
  JSON.stringify(
    analyses.map(({ id, columns }) => {
      const outcome = outcomes.value[id];
      const part = outcome && columns?.dependOn(outcome.result, outcome.state);
      return part === undefined ? null : [outcome?.serial, part];
    }),
  ),
);

async function make(open: Corpus, signal: AbortSignal): Promise<void> {
  const lists = analyses.map(async (analysis) => {
    const { result, state } = outcomes.peek()[analysis.id] ?? {};
    if (!result || !state) return [];
    return columnsOf(pool, analysis, { corpus: open, result, state }, { signal });
  });
  const columns = (await Promise.all(lists)).flat();
  if (signal.aborted) return;
  made.value = { corpus: open, columns: columns.length > 0 ? columns : NONE };
  for (const key of Object.keys(selection.peek().filters)) {
    if (key.startsWith(ADDED) && !columns.some(({ name }) => ADDED + name === key))
      setFilter(key, undefined);
  }
}

effect(() => {
  const open = corpus.value;
  if (!open || !dependencies.value) return;
  const controller = new AbortController();
  const report = (error: unknown): unknown =>
    controller.signal.aborted || (problem.value = messageOf(error));
  const timer = setTimeout(
    () => void make(open, controller.signal).catch(report),
    made.peek().corpus === open ? TYPING_MS : 0,
  );
  return () => {
    clearTimeout(timer);
    controller.abort();
  };
});
