import { InputError } from '../../../core/errors';
import { withCommas } from '../../../core/wording';

const MAX_PART = 200_000_000;

/** The text between matches of a short separator, in batches, however the pieces were cut. */
export async function* cutAt(
  text: AsyncIterable<string>,
  separator: RegExp,
): AsyncIterable<string[]> {
  // Only the end of what is held is searched again, which keeps a long part linear.
  const OVERLAP = 8;
  let held = '';
  let tail = '';
  for await (const piece of text) {
    const parts = (tail + piece).split(separator);
    const last = parts.pop()!;
    if (parts.length > 0) {
      parts[0] = held + parts[0];
      held = '';
      yield parts;
    }
    held += last.slice(0, -OVERLAP);
    tail = last.slice(-OVERLAP);
    if (held.length > MAX_PART) {
      throw new InputError(
        `one record has more than ${withCommas(MAX_PART)} characters; check the format`,
      );
    }
  }
  yield [held + tail];
}
