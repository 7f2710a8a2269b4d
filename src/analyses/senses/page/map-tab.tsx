import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { Scatter } from '../../../charts/scatter';
import { useSize } from '../../../ui/hooks';
import { excerptOf } from '../excerpts';
import type { PartProps } from './model';

const TIP_BYTES = 70;

export function MapTab({ result, model, corpus, isForming }: PartProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box);
  const { layout, places } = result;
  const { groups, isSelected, narrowing, open } = model;
  const highlighted = useMemo(() => {
    if (narrowing) return model.selectedOf(open).filter(narrowing.has);
    return isSelected && new Uint32Array(groups.keys()).filter((use) => isSelected[use]);
  }, [groups, isSelected, narrowing]);

  function describe(use: number): string {
    const { before, match, after } = excerptOf(corpus.documents, places, use, TIP_BYTES);
    const line = `${before}${match && `[${match}]`}${after}`.replace(/\s+/g, ' ').trim();
    return `${model.nameOf(groups[use])}\n${line}`;
  }
  return (
    <div class="chart" ref={box}>
      {!layout && (
        <p class="empty">{isForming ? 'Drawing the map…' : 'Run again to draw the map.'}</p>
      )}
      {layout && height > 0 && (
        <Scatter
          key={result.keys.vectors}
          picture="senses-map"
          label={`The uses of ${result.word}, with those in like contexts near each other`}
          {...{ ...layout, groups, highlighted, width, height, describe }}
          groupLabels={model.names.map((name, group) =>
            model.given[group] ? name : name.split(', ')[0],
          )}
          chosen={model.chosen}
          onClick={(use) => (use === undefined ? model.show(open) : model.choose(use))}
        />
      )}
    </div>
  );
}
