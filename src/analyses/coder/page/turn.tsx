import type { JSX } from 'preact';
import { stringAt } from '../../../core/strings';
import type { Props } from './model';

const LONGEST_SHOWN = 4000;
/** How far to look for a neighbouring turn among the rows of other dialogues. */
const FARTHEST = 10_000;

function neighbour(
  dialogues: Int32Array | undefined,
  row: number,
  step: number,
): number | undefined {
  if (!dialogues || dialogues[row] < 0) return;
  for (let at = row + step; at in dialogues && Math.abs(at - row) <= FARTHEST; at += step)
    if (dialogues[at] === dialogues[row]) return at;
}

/** The row to code, between the turns around it. */
export function TurnInContext({ result, corpus, row }: Props & { row: number }): JSX.Element {
  const { text, fields } = corpus.documents;
  const speakers = fields.find(({ name }) => name === result.columns.speaker)?.values;
  function turn(at: number | undefined): JSX.Element | null {
    if (at === undefined) return null;
    const words = stringAt(text, at);
    return (
      <p class={at === row ? 'current' : 'muted clip'} dir="auto">
        {speakers && <small>{stringAt(speakers, at)} </small>}
        {words.slice(0, LONGEST_SHOWN) || <i>Empty</i>}
        {words.length > LONGEST_SHOWN && '…'}
      </p>
    );
  }
  return (
    <div key={row} class="coder-turns" tabIndex={0} role="group" aria-label="The row to code">
      {turn(neighbour(result.dialogues, row, -1))}
      {turn(row)}
      {turn(neighbour(result.dialogues, row, 1))}
    </div>
  );
}
