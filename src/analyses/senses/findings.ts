// The groups as the user has left them, for other analyses.
import type { Corpus } from '../../corpus/table';
import type { Findings } from '../findings';
import { describe } from './description';
import { groupingOf, membersOf } from './edits';
import { excerptOf } from './excerpts';
import type { Senses, SensesState } from './result';

const EXAMPLES = 2;
const EXAMPLE_BYTES = 70;

export function foundSenses(request: {
  corpus?: Corpus;
  result: Senses;
  state: SensesState;
}): Findings {
  const { corpus, result, state } = request;
  if (!corpus) return {};
  const { documents } = corpus;
  const grouping = groupingOf(result, state.edits);
  const members = membersOf(grouping);
  const { typicality } = describe({ ...result, members });
  const grouped = members.reduce((sum, { length }) => sum + length, 0);

  function lineOf(use: number): string {
    const { before, match, after } = excerptOf(documents, result.places, use, EXAMPLE_BYTES);
    return `…${(before + match + after).replace(/\s+/g, ' ').trim()}…`;
  }

  const senses = members
    .map((uses, group) => {
      const typical = [...uses].sort((a, b) => typicality[b] - typicality[a] || a - b);
      const lines = new Set(typical.slice(0, 5 * EXAMPLES).map(lineOf));
      return {
        name: grouping.names[group],
        share: uses.length / grouped,
        uses: uses.length,
        examples: [...lines].slice(0, EXAMPLES),
      };
    })
    .filter(({ uses }) => uses > 0)
    .sort((a, b) => b.uses - a.uses);
  // Further forms follow the word itself.
  const [word] = result.word.split(', ');
  return { senses: [{ word, corpus: documents.name, senses }] };
}
