import { hsl, interpolatePlasma } from 'd3';
import { useMemo } from 'preact/hooks';
import { CATEGORY_COLOURS, categoryColour } from '../../../core/palette';
import { ADDED } from '../../../selection/types';
import { useLatest } from '../../../ui/hooks';
import { mapJob } from '..';
import type { Colouring } from '../colouring';
import { REGION_COLUMN, itemCount, nameOf } from '../result';
import type { Props } from './props';

export interface Colours extends Colouring {
  isByRegion: boolean;
  palette: (theme: 'light' | 'dark') => string[];
  columns: { key: string; title: string }[];
}

const GREY = '#8b95a3';

function colourOf({ classes, isScale }: Colouring, at: number, theme: 'light' | 'dark'): string {
  if (classes[at].isGrey) return GREY;
  if (isScale) {
    const part = at / Math.max(1, classes.filter(({ isGrey }) => !isGrey).length - 1);
    // Each theme leaves out the end of the scale that its ground would swallow.
    return interpolatePlasma(theme === 'light' ? 0.88 * part : 0.2 + 0.8 * part);
  }
  const colour = hsl(categoryColour(at, theme));
  // The second ten are the first with their hues turned.
  if (Math.floor(at / CATEGORY_COLOURS) % 2 === 1)
    [colour.h, colour.s] = [colour.h - 40, 0.6 * colour.s];
  return colour.formatHex();
}

export function useColouring({ result, state, corpus, runner, addedColumns }: Props): Colours {
  const added = addedColumns.filter(({ name }) => name !== REGION_COLUMN);
  const { value } = useLatest(
    (signal) =>
      corpus &&
      runner.run(
        mapJob('colouring'),
        { corpus, added, rows: result.rows, key: state.colour },
        { signal },
      ),
    [corpus, state.colour, state.colour?.startsWith(ADDED) ? addedColumns : added.length],
  );
  const level = result.levels.at(0);
  const byRegion = useMemo(
    () => (level ? Uint8Array.from(level.regionOf) : new Uint8Array(itemCount(result))),
    [level],
  );
  const chosen = state.colour === undefined ? undefined : value?.chosen;
  const colouring = chosen ?? {
    title: REGION_COLUMN,
    isScale: false,
    colours: byRegion,
    classes: level?.regions.map(({ size }, at) => ({
      name: nameOf(result, state, at),
      size,
      isGrey: false,
    })) ?? [{ name: '', size: 0, isGrey: false }],
  };
  const palette = useMemo(
    () => (theme: 'light' | 'dark') =>
      colouring.classes.map((_, at) => colourOf(colouring, at, theme)),
    [colouring.colours],
  );
  return { ...colouring, palette, isByRegion: !chosen, columns: value?.columns ?? [] };
}

export const swatchesOf = ({ palette }: Colours): string[] => {
  const dark = palette('dark');
  return palette('light').map((light, at) => `light-dark(${light}, ${dark[at]})`);
};
