import type { JSX } from 'preact';
import { categoryColour } from '../../../core/palette';

export const colourOf = (group: number): string =>
  group < 0 ? 'var(--branch)' : categoryColour(group);

export const inColourOf = (group: number): Record<string, string> => ({
  '--sense': colourOf(group),
});

export function Badge({ group }: { group: number }): JSX.Element {
  return (
    <span class="sense-badge" style={inColourOf(group)}>
      {group < 0 ? '–' : group}
    </span>
  );
}
