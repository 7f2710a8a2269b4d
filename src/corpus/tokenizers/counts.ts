// Leaves out the words that are too rare or too common, which only the whole corpus shows.
import { Growable, sharedArray, sharedCopy } from '../../core/arrays';
import { pickStrings } from '../../core/strings';
import type { Tokens } from '../table';

/** As in `../spans.ts`. */
const MARK_EVERY = 64;

export function withinCounts(tokens: Tokens): Tokens {
  const { minCount = 1, maxCount = Infinity } = tokens.options;
  if (minCount === 1 && maxCount === Infinity) return tokens;
  const kept: number[] = [];
  const renumbered = Int32Array.from(tokens.counts, (count, type) =>
    count >= minCount && count <= maxCount ? kept.push(type) - 1 : -1,
  );
  const counts = sharedCopy<Uint32Array>(
    Uint32Array,
    kept.map((type) => tokens.counts[type]),
  );
  const types = sharedArray<Uint32Array>(
    Uint32Array,
    counts.reduce((sum, count) => sum + count, 0),
  );
  const offsets = sharedArray<Uint32Array>(Uint32Array, tokens.offsets.length);
  const steps = new Growable<Uint8Array>(Uint8Array, 2.2 * types.length);
  const marks = new Growable<Uint32Array>(Uint32Array);

  let at = 0;
  function read(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 0x80) {
      const byte = tokens.spans.steps[at++];
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }
  function write(value: number): void {
    for (; value >= 0x80; value >>>= 7) steps.push((value & 0x7f) | 0x80);
    steps.push(value);
  }

  let count = 0;
  let end = 0;
  let keptEnd = 0;
  for (let row = 1, token = 0; row < offsets.length; row++) {
    for (; token < tokens.offsets[row]; token++) {
      const start = end + read();
      end = start + read();
      const type = renumbered[tokens.types[token]];
      if (type < 0) continue;
      if (count % MARK_EVERY === 0) marks.append([steps.length, keptEnd]);
      write(start - keptEnd);
      write(end - start);
      keptEnd = end;
      types[count++] = type;
    }
    offsets[row] = count;
  }
  return {
    ...tokens,
    vocabulary: pickStrings(tokens.vocabulary, kept),
    counts,
    types,
    offsets,
    spans: { steps: steps.finish(), marks: marks.finish() },
  };
}
