import { range } from 'd3';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { Scatter } from '../../../charts/scatter';
import { stringAt } from '../../../core/strings';
import { counted, wholePercent } from '../../../core/wording';
import { useSize } from '../../../ui/hooks';
import { passageOf } from '../passages';
import { type Axis, type Mixture, nameOf } from '../result';
import type { Props } from './props';

/** With a single column, the items are spread out by their order. */
function axesOf({ axes, rows }: Mixture): Axis[] {
  if (axes.length > 1) return axes;
  return [
    ...axes,
    { name: 'Place in the corpus', values: Float32Array.from(rows, (row) => row + 1) },
  ];
}

/** The items of the chosen component that are in the selection; undefined if that is all. */
function itemsInFocus({ rows, assignments }: Mixture, component?: number, selection?: Uint32Array) {
  if (component === undefined && !selection) return;
  const selected = selection && new Set(selection);
  return range(rows.length).filter(
    (item) =>
      (component === undefined || assignments[item] === component) &&
      (selected?.has(rows[item]) ?? true),
  );
}

export function ItemMap(props: Props): JSX.Element {
  const { result, state, onState, corpus, selection } = props;
  const { assignments, components, item: noun } = result;
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const [chosen, setChosen] = useState<number>();
  const axes = useMemo(() => axesOf(result), [result.axes]);
  const [x, y] = [state.x, state.y].map(
    (wanted, at) => axes.find(({ name }) => name === wanted) ?? axes[at],
  );
  const highlighted = useMemo(
    () => itemsInFocus(result, state.selected, selection.rows),
    [assignments, state.selected, selection.rows],
  );

  /** The axes say what is high or low, so for numbers only a name that was given is drawn. */
  function labelOf(component: number): string {
    const name = result.columns ? state.names?.[component] : nameOf(result, state, component);
    return `${component + 1} ${name ?? ''}`.trim();
  }
  function describe(item: number): string {
    const component = assignments[item];
    const place =
      component < 0
        ? 'In no component'
        : `Component ${component + 1}, with probability ${wholePercent(result.probabilities[item])}`;
    const text = corpus ? passageOf(corpus.documents, result, item).join('') : '';
    return `${stringAt(result.ids, item)}\n${place}\n${text}`;
  }
  function onClick(item: number | undefined): void {
    setChosen(item);
    const component = assignments[item ?? -1];
    onState({ selected: component >= 0 ? component : undefined });
    if (item !== undefined) props.showDocument(result.rows[item]);
  }

  return (
    <section class="pane mixture-map" aria-label="Assignments">
      <header class="pane-title">
        {(['x', 'y'] as const).map((side) => (
          <label key={side}>
            {side === 'x' ? 'Across' : 'Up'}
            <select
              value={{ x, y }[side].name}
              onChange={({ currentTarget }) => onState({ [side]: currentTarget.value })}
            >
              {axes.map(({ name }) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          </label>
        ))}
        {state.selected !== undefined && (
          <button class="quiet push" onClick={() => onClick(undefined)}>
            Show all
          </button>
        )}
      </header>
      <div ref={box} class="mixture-stage">
        {size.width > 0 && (
          <Scatter
            key={`${x.name} ${y.name}`}
            picture="assignments"
            label={`${counted(assignments.length, noun)} in ${counted(components.length, 'component')}`}
            x={x.values}
            y={y.values}
            groups={assignments}
            groupLabels={components.map((_, at) => labelOf(at))}
            axes={[x.name, y.name]}
            {...{ ...size, highlighted, chosen, describe, onClick }}
          />
        )}
      </div>
    </section>
  );
}
