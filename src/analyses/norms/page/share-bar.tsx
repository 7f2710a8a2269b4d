import type { JSX } from 'preact';
import { meaningColour, percent } from './model';

interface ShareBarProps {
  /** Percentages: the supplied meanings, and then any typed ones. */
  shares: readonly number[];
  supplied: number;
}

export function ShareBar({ shares, supplied }: ShareBarProps): JSX.Element {
  const parts = shares.map((share, at) => ({ share, at })).filter(({ share }) => share > 0);
  const label = parts
    .map(({ share, at }) => `${at < supplied ? `meaning ${at + 1}` : 'typed'} ${percent(share)}`)
    .join(', ');
  return (
    <span class="share-bar" role="img" aria-label={label || 'no ratings'} title={label}>
      {parts.map(({ share, at }) => (
        <i key={at} style={{ flexGrow: share, background: meaningColour(at, supplied) }} />
      ))}
    </span>
  );
}
