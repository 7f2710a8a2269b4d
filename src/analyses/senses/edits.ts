// The groups as the user has changed them.
import type { Edit, Senses, SensesState } from './result';

export const UNGROUPED = -1;

/** A group keeps its number through every edit, so one that was merged away stays, empty. */
export interface Grouping {
  groups: Int32Array;
  names: string[];
  /** The names that the user gave. */
  given: (string | undefined)[];
  /** The uses that the user moved, singly or with others. */
  moved: Set<number>;
}

export function groupingOf(
  result: Pick<Senses, 'clusters' | 'names'>,
  edits: readonly Edit[] = [],
): Grouping {
  const groups = result.clusters.slice();
  const moved = new Set<number>();
  const labels = [...result.names];
  const given: Grouping['given'] = [];
  for (const edit of edits) {
    if (edit.kind === 'rename') given[edit.group] = edit.name.trim() || undefined;
    else if (edit.kind === 'merge') {
      for (let use = 0; use < groups.length; use++)
        if (groups[use] === edit.group) groups[use] = edit.into;
      given[edit.into] ??= given[edit.group];
    } else {
      for (const use of edit.uses) {
        groups[use] = edit.into;
        moved.add(use);
      }
      if (edit.into === labels.length) labels.push(edit.label ?? `Group ${edit.into}`);
    }
  }
  const names = labels.map((label, group) => given[group] ?? label);
  return { groups, names, given, moved };
}

/** The uses in each group. */
export function membersOf({ groups, names }: Pick<Grouping, 'groups' | 'names'>): Uint32Array[] {
  const lists = names.map((): number[] => []);
  groups.forEach((group, use) => lists[group]?.push(use));
  return lists.map((uses) => Uint32Array.from(uses));
}

/** A name passes to the new group that has more than half of the uses that are in either. */
function namesCarried(edits: Edit[], earlier: Senses, { clusters, names }: Senses): Edit[] {
  const before = groupingOf(earlier, edits);
  const sizes = membersOf({ groups: clusters, names }).map(({ length }) => length);
  return membersOf(before).flatMap((uses, old): Edit[] => {
    const name = before.given[old];
    const shared = sizes.map(() => 0);
    for (const use of uses) if (clusters[use] >= 0) shared[clusters[use]]++;
    const group = shared.findIndex((both, at) => 3 * both > uses.length + sizes[at]);
    return name === undefined || group < 0 ? [] : [{ kind: 'rename', group, name }];
  });
}

/** No run costs the user their edits: they come back with the groups that they were made to. */
export function carryOver(state: SensesState, earlier: Senses, result: Senses): SensesState {
  if (earlier.keys.groups === result.keys.groups) return state;
  const { edits: last = [], tab } = state;
  const { [result.keys.groups]: edits, ...shelved } = state.shelved ?? {};
  if (last.length > 0) shelved[earlier.keys.groups] = last;
  const isSameWord = earlier.keys.uses === result.keys.uses;
  return { tab, shelved, edits: edits ?? (isSameWord ? namesCarried(last, earlier, result) : []) };
}
