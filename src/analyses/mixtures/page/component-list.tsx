import type { JSX } from 'preact';
import { categoryColour } from '../../../core/palette';
import { counted, wholePercent, withCommas } from '../../../core/wording';
import { VirtualList } from '../../../ui/virtual-list';
import { nameOf } from '../result';
import type { Props } from './props';

const [ROW_HEIGHT, MOST_IN_SIGHT] = [26, 7.5];

export function ComponentList({ result, state, onState }: Props): JSX.Element {
  const { components, item } = result;
  const total = components.reduce((sum, { size }) => sum + size, 0);
  const row = (at: number): JSX.Element => (
    <div class="mixture-row">
      <i class="mixture-dot" style={{ background: categoryColour(at) }} />
      <b>{at + 1}</b>
      <bdi class="clip">{nameOf(result, state, at)}</bdi>
      <span class="push">{withCommas(components[at].size)}</span>
      <small>{wholePercent(components[at].size / total)}</small>
    </div>
  );
  return (
    <section class="pane mixture-list" aria-label="Components">
      <header class="pane-title">
        <h2>{counted(components.length, 'component')}</h2>
        <small class="clip">of {counted(total, item)}</small>
      </header>
      <div
        class="pane"
        style={{ height: `${ROW_HEIGHT * Math.min(components.length, MOST_IN_SIGHT)}px` }}
      >
        <VirtualList
          label="Components"
          count={components.length}
          rowHeight={ROW_HEIGHT}
          row={row}
          current={state.selected}
          chooseOnMove
          onChoose={(at) => onState({ selected: at })}
        />
      </div>
    </section>
  );
}
