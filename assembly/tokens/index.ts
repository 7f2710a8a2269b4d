// Text to tokens, a window at a time: `split`, then define the new forms, then `expand`.
import { expandForms } from './expand';
import { foundForms, foundStarts } from './forms';

export {
  addPiece,
  endForm,
  firstTokens,
  markCount,
  marks,
  stepCount,
  steps,
  typeCounts,
  types,
} from './expand';
export {
  foundStarts,
  prepareWindow,
  spellingBytes,
  spellings,
  split,
  start,
  textWindow,
} from './forms';

export function expand(found: i32, base: u32, bytes: i32): i32 {
  return expandForms(foundForms, foundStarts, found, base, bytes);
}
