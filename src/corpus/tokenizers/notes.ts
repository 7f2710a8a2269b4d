import { counted } from '../../core/wording';
import type { Tokens } from '../table';
import { hasStopList, languageName } from './languages';

/** What the user should know about the words that were left out: lower case, with no full stop. */
export function tokenNotes({ options, offsets }: Tokens): string[] {
  const { stopwords = 'none', stopList, language, minCount = 1, maxCount } = options;
  const notes: string[] = [];
  if (stopwords === 'auto' && stopList === undefined && !hasStopList(language)) {
    const cause = language
      ? `there is no stop list for ${languageName(language)}`
      : 'the language could not be told';
    notes.push(`${cause}, so no stop words were left out; set the language or give a list`);
  }
  if (stopwords !== 'none' || stopList !== undefined || minCount > 1 || maxCount !== undefined) {
    let empty = 0;
    for (let row = 1; row < offsets.length; row++) if (offsets[row] === offsets[row - 1]) empty++;
    if (empty > 0)
      notes.push(`no tokens are left in ${counted(empty, 'document')}; the rows are kept`);
  }
  return notes;
}
