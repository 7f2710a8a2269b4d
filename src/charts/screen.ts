import { useEffect, useState } from 'preact/hooks';
import type { Theme } from './scatter-points';

/** The theme and the pixel ratio, which changes when the window moves to another screen. */
export function useScreen(): { theme: Theme; ratio: number } {
  const [, setChanges] = useState(0);
  const [dark, ratio] = [matchMedia('(prefers-color-scheme: dark)'), devicePixelRatio];
  useEffect(() => {
    const queries = [dark, matchMedia(`(resolution: ${ratio}dppx)`)];
    for (const query of queries) query.onchange = () => setChanges((changes) => changes + 1);
    return () => queries.forEach((query) => (query.onchange = null));
  }, [ratio]);
  return { theme: dark.matches ? 'dark' : 'light', ratio };
}
