// Spellings that a reader takes for one word: "goal", "GOOOAL", "#goal" and "goal's".
import { sharedArray } from '../../core/arrays';
import { forEachString } from '../../core/strings';
import type { Tokens } from '../../corpus/table';
import { Role } from './word-roles';

const DRAWN_OUT = /(\p{L})\1\1/u;
const squeezed = (word: string): string => word.replace(/(\p{L})\1+/gu, '$1');

/** For each word type, the commonest spelling of its word. */
export function headwordsOf({ vocabulary, counts }: Tokens, roles: Uint8Array): Uint32Array {
  const headwords = sharedArray<Uint32Array>(Uint32Array, counts.length);
  const spellings: [type: number, bare: string][] = [];
  forEachString(vocabulary, (word, type) => {
    headwords[type] = type;
    if (roles[type] > Role.stopWord) return;
    spellings.push([type, word.toLowerCase().replace(/^#|'s$|[\uFE0F\p{Emoji_Modifier}]/gu, '')]);
  });
  spellings.sort(([a], [b]) => counts[b] - counts[a]);

  const byBare = new Map<string, number>();
  // Only drawn-out words are matched loosely, or "good" would be "god".
  const bySqueezed = new Map<string, number>();
  for (const isDrawnOut of [false, true]) {
    for (const [type, bare] of spellings) {
      if (DRAWN_OUT.test(bare) !== isDrawnOut) continue;
      const loose = squeezed(bare);
      headwords[type] = (isDrawnOut ? bySqueezed.get(loose) : byBare.get(bare)) ?? type;
      if (!byBare.has(bare)) byBare.set(bare, type);
      if (!bySqueezed.has(loose)) bySqueezed.set(loose, headwords[type]);
    }
  }
  return headwords;
}
