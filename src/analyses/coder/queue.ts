// The order in which rows are put to the user.
import type { StringTable } from '../../core/strings';
import { allRows } from '../../corpus/rows';
import { Random } from '../../numeric/random';
import { type Chances, type Coding, chancesOf } from './result';

export type QueueKind = 'uncoded' | 'disputed';

export interface QueueRequest {
  coding: Chances & Pick<Coding, 'truth' | 'predicted'>;
  text: StringTable;
  kind: QueueKind;
  /** The selection. The default is all. */
  rows?: Uint32Array;
}

function lead(chances: Float32Array): number {
  let [first, second] = [0, 0];
  for (const chance of chances) {
    second = Math.max(second, Math.min(first, chance));
    first = Math.max(first, chance);
  }
  return first - second;
}

/**
 * Uncoded rows, first those whose two likeliest codes are closest; or coded rows that the model
 * would code otherwise, first those of which it is surest. Equals are shuffled, and empty rows last.
 */
export function queueOf({ coding, text, kind, rows }: QueueRequest): Uint32Array {
  const { truth, predicted, coder } = coding;
  const isWanted = (row: number): boolean =>
    kind === 'uncoded'
      ? truth[row] < 0
      : !!coder && truth[row] >= 0 && truth[row] !== predicted[row];
  const wanted = new Random(1).shuffle([...(rows ?? allRows(truth.length)).filter(isWanted)]);
  const keys = new Float32Array(truth.length);
  const leads = new Set<number>();
  for (const row of wanted) {
    const chances = chancesOf(coding, row);
    if (text.offsets[row + 1] - text.offsets[row] <= 1) keys[row] = 4;
    else if (kind === 'disputed') keys[row] = (chances[truth[row]] ?? 0) - chances[predicted[row]];
    else {
      // A row that looks to the model just like an earlier one would teach it little.
      const margin = lead(chances);
      keys[row] = margin + (leads.has(margin) && chances.length > 1 ? 1 : 0);
      leads.add(margin);
    }
  }
  return Uint32Array.from(wanted.sort((one, other) => keys[one] - keys[other]));
}
