import type { JSX } from 'preact';
import { counted, wholePercent, withCommas } from '../../../core/wording';
import { VirtualList } from '../../../ui/virtual-list';
import { Badge, inColourOf } from './badge';
import type { PartProps } from './model';

export function GroupList({ model, result }: PartProps): JSX.Element {
  const { listed, usesOf, selectedOf, open } = model;
  const largest = Math.max(...listed.map((group) => usesOf(group).length));
  const selected = listed.reduce((sum, group) => sum + selectedOf(group).length, 0);

  function row(at: number): JSX.Element {
    const group = listed[at];
    const [all, count] = [usesOf(group).length, selectedOf(group).length];
    const name = model.nameOf(group);
    const cues = model.cuesOf(group).filter(({ text }) => !name.split(', ').includes(text));
    const whole = `${counted(all, 'use')}, ${wholePercent(all / result.clusters.length)} of all`;
    return (
      <div class="sense-row" style={inColourOf(group)}>
        <Badge group={group} />
        <b class="clip" dir="auto">
          {name}
        </b>
        <span class="count" title={whole}>
          {withCommas(count)} <small>{wholePercent(count / (selected || 1))}</small>
        </span>
        <small class="clip" dir="auto">
          {group < 0 ? 'Nothing to go by, or set aside' : cues.map(({ text }) => text).join(', ')}
        </small>
        <span class="bar">
          <i class="pale" style={{ width: `${(100 * all) / largest}%` }} />
          <i style={{ width: `${(100 * count) / largest}%` }} />
        </span>
      </div>
    );
  }

  return (
    <div class={model.isDescribing ? 'pane sense-list stale' : 'pane sense-list'}>
      <VirtualList
        label="Groups"
        count={listed.length}
        rowHeight={40}
        row={row}
        current={listed.indexOf(open)}
        onChoose={(at) => model.show(listed[at])}
        chooseOnMove
      />
    </div>
  );
}
