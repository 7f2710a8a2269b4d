import { UsageError } from '../../core/errors';
import { BYTE_ORDER_MARK, csvRow } from '../../core/escape';
import type { Job } from '../../core/jobs';
import { encodeUtf8 } from '../../core/strings';
import { changesFile, wordsFile } from '../../methods/collocations/mdl-files';
import type { WriteRequest } from '../contract';
import { type Collocations, type CollocationsState, shownPhrases } from './result';

export const write: Job<WriteRequest<Collocations, CollocationsState>, Uint8Array> = ({
  result,
  state,
  name,
}) => {
  const { phrases, lengths, counts, documents, scores, measure, segmentation } = result;
  const scoreAt = (at: number): number => Number(scores[at].toPrecision(10));
  if (name === 'collocations.tsv')
    return encodeUtf8(
      phrases.map((text, at) => `${text}\t${scoreAt(at)}\t${counts[at]}\n`).join(''),
    );
  if (name === 'collocations.csv') {
    const header = csvRow(['rank', 'phrase', 'words', 'count', 'documents', measure]);
    const rows = shownPhrases(result, state).map((at) =>
      csvRow([at + 1, phrases[at], lengths[at], counts[at], documents[at], scoreAt(at)]),
    );
    return encodeUtf8(BYTE_ORDER_MARK + header + rows.join(''));
  }
  if (segmentation && name === 'collocations-words') return wordsFile(segmentation);
  if (segmentation && name === 'collocations-changes') return changesFile(segmentation);
  throw new UsageError(`These collocations have no file "${name}".`);
};
