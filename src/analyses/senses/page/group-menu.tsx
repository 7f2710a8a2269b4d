import type { JSX } from 'preact';
import { Popover } from '../../../ui/popover';
import { UNGROUPED } from '../edits';
import { Badge } from './badge';
import type { Model } from './model';

interface GroupMenuProps {
  label: string;
  model: Model;
  /** Whether a new group, and no group, are offered too. */
  isOpenEnded?: boolean;
  onChoose: (group: number) => void;
}

/** A menu of the groups other than the open one. */
export function GroupMenu({ label, model, isOpenEnded, onChoose }: GroupMenuProps): JSX.Element {
  const { listed, names, open } = model;
  const others = [
    ...listed.filter((group) => group !== UNGROUPED),
    ...(isOpenEnded ? [names.length, UNGROUPED] : []),
  ].filter((group) => group !== open);
  if (others.length === 0) return <button disabled>{label}</button>;
  return (
    <Popover label={label} align="end">
      {(close) =>
        others.map((group) => (
          <button key={group} class="sense-choice" onClick={() => (close(), onChoose(group))}>
            <Badge group={group} />
            <span class="clip" dir="auto">
              {group === names.length ? 'A new group' : model.nameOf(group)}
            </span>
          </button>
        ))
      }
    </Popover>
  );
}
