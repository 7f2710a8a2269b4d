// In place of the Termolator's web search: whether the foreground itself treats a string as a term.
import { portableLog as ln } from '../../numeric/portable-log';
import type { Evidence, Shape } from './evidence';

/** From 0 to 1. A term stands on its own, its words build other phrases, and it is not a name. */
export function localRelevance({ entries }: Evidence, entry: number, { words }: Shape): number {
  const count = entries.counts[entry];
  const standing = (entries.wholeCounts[entry] + 0.5) / (count + 1);
  const family = words.reduce((sum, word) => sum + ln(1 + word.family), 0) / words.length;
  const asName = entries.abbreviations.has(entry)
    ? 0
    : entries.capitalCounts[entry] / (count + 0.5);
  return Math.sqrt(Math.sqrt(standing)) * ((1 + family) / (2 + family)) * (1 - 0.6 * asName);
}
