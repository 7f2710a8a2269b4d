import type { JSX } from 'preact';
import { ComponentList } from './page/component-list';
import { ComponentPanel } from './page/component-panel';
import { ItemMap } from './page/item-map';
import './page/mixtures.css';
import type { Props } from './page/props';
import { Traces } from './page/traces';

export default function MixturesView(props: Props): JSX.Element {
  const { result, state } = props;
  // While the result forms, the component that was chosen can vanish.
  const selected = result.components[state.selected ?? -1] ? state.selected : undefined;
  const shared = { ...props, state: { ...state, selected } };
  return (
    <div class="mixture">
      <div class="pane mixture-side">
        <ComponentList {...shared} />
        <ComponentPanel {...shared} component={selected ?? 0} />
      </div>
      <div class="pane">
        <ItemMap {...shared} />
        <Traces result={result} />
      </div>
    </div>
  );
}
