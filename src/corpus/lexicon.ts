import { Growable } from '../core/arrays';
import { InputError } from '../core/errors';
import { StringTableBuilder } from '../core/strings';
import { withCommas } from '../core/wording';
import type { Tokenizer } from './tokenizers';

/** Below the size at which a `Map` gives up. */
export const MAX_TYPES = 16_000_000;

export const PIECE_SIZE = 3;

function utf8Length(text: string, start: number, end: number): number {
  let length = end - start;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    // Each half of a surrogate pair stands for two of its four bytes.
    if (code >= 0x80) length += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return length;
}

/** The tokens that each distinct form breaks into, and the word types that they make up. */
export class Lexicon {
  readonly vocabulary = new StringTableBuilder();
  /** For each token of each form: its type, and its offset and length in the form's bytes. */
  readonly pieces = new Growable<Int32Array>(Int32Array);
  /** Where each form's pieces start, and then their end. */
  readonly pieceStarts = new Growable<Int32Array>(Int32Array);
  private readonly typeOfWord = new Map<string, number>();

  constructor(private readonly tokenizer: Tokenizer) {
    this.pieceStarts.push(0);
  }

  addForm(form: string): void {
    let lastStart = 0;
    let byteOffset = 0;
    this.tokenizer.split(form, (start, end) => {
      byteOffset += utf8Length(form, lastStart, start);
      lastStart = start;
      this.pieces.push(this.typeOf(this.tokenizer.normalise(form.slice(start, end))));
      this.pieces.push(byteOffset);
      this.pieces.push(utf8Length(form, start, end));
    });
    this.pieceStarts.push(this.pieces.length);
  }

  private typeOf(word: string): number {
    let type = this.typeOfWord.get(word);
    if (type === undefined) {
      type = this.vocabulary.count;
      if (type === MAX_TYPES) {
        const limit = withCommas(MAX_TYPES);
        throw new InputError(`The text has more than ${limit} distinct words. Use a part of it.`);
      }
      this.typeOfWord.set(word, type);
      this.vocabulary.add(word);
    }
    return type;
  }
}
