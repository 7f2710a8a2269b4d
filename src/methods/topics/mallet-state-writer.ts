// MALLET's state: a gzipped line for each token.
import { Gzip } from 'fflate';
import { ByteWriter } from '../../core/byte-writer';
import type { JobContext } from '../../core/jobs';
import { stringTableOf } from '../../core/strings';
import { concatenate } from '../../corpus/streams';
import { javaDouble, unbrokenWords } from './mallet-text';
import { type LdaModel, type Units, unitCount } from './model';

/** The text is packed in pieces, so that it is never in memory whole. */
const PIECE_TOKENS = 1 << 15;

export function stateFile(model: LdaModel, units: Units, context: JobContext): Uint8Array {
  const { types, offsets } = units;
  const words = stringTableOf(unbrokenWords(units.words).map((word, type) => ` ${type} ${word} `));
  const packed: Uint8Array[] = [];
  const gzip = new Gzip({ level: 1, mtime: 0 }, (bytes) => void packed.push(bytes));

  const alphas = Array.from(model.alpha, (alpha) => `${javaDouble(alpha)} `).join('');
  let piece = new ByteWriter().text(
    `#doc source pos typeindex type topic\n#alpha : ${alphas}\n#beta : ${javaDouble(model.beta)}\n`,
  );
  for (let unit = 0; unit < unitCount(units); unit++) {
    // MALLET cannot read a source that has a space, so none is given.
    const opening = `${unit} NA `;
    for (let token = offsets[unit]; token < offsets[unit + 1]; token++) {
      if (token % PIECE_TOKENS === 0) {
        context.progress('Writing the state', token / types.length);
        gzip.push(piece.finish());
        piece = new ByteWriter(32 * PIECE_TOKENS);
      }
      piece
        .text(opening)
        .integer(token - offsets[unit])
        .entry(words, types[token]);
      piece.integer(model.assignments[token]).text('\n');
    }
  }
  gzip.push(piece.finish(), true);
  return concatenate(packed);
}
