import type { ComponentChildren, JSX } from 'preact';
import type { Facet } from '../../selection/types';
import { summary } from './results';
import { changeSelection } from './state';

export function showFacet(key: string, isShown: boolean): void {
  const others =
    summary
      .peek()
      ?.facets.map((facet) => facet.key)
      .filter((other) => other !== key) ?? [];
  changeSelection({
    shown: isShown ? [...others, key] : others,
    ...(isShown && { folded: false }),
  });
}

export function FacetTitle({
  facet,
  detail,
  children,
}: {
  facet: Facet;
  detail: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="facet-title">
      <b class="clip" dir="auto">
        {facet.title}
      </b>
      <small class="clip" title={detail}>
        {detail}
      </small>
      {children}
      <button
        class="link muted hide"
        aria-label={`Hide ${facet.title}`}
        onClick={() => showFacet(facet.key, false)}
      >
        ✕
      </button>
    </div>
  );
}
