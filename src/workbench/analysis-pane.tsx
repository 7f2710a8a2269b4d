import type { ComponentType, JSX } from 'preact';
import type { Analysis, AnalysisResult } from '../analyses/contract';
import type { ViewProps } from '../analyses/view-contract';
import { useLatest } from '../ui/hooks';
import { OptionFields } from '../ui/option-field';
import { Popover } from '../ui/popover';
import { ExportMenu } from './export-menu';
import { changeState, corpus, focus, options, outcomes, runAnalysis, setOption } from './project';
import { pool } from './tasks';

type View = ComponentType<ViewProps<AnalysisResult, object>>;

const views = import.meta.glob<{ default: View }>('../analyses/*/view.tsx');

function Toolbar({ analysis }: { analysis: Analysis }): JSX.Element {
  const outcome = outcomes.value[analysis.id];
  const fields = {
    schema: analysis.options,
    values: options.value[analysis.id] ?? {},
    onChange: (name: string, value: unknown) => setOption(analysis, name, value),
  };
  function onSubmit(event: Event): void {
    event.preventDefault();
    void runAnalysis(analysis);
  }
  return (
    <form class="toolbar" aria-label="Options" noValidate onSubmit={onSubmit}>
      {corpus.value && (
        <>
          <OptionFields {...fields} show={({ form }) => form === 'main'} />
          <Popover label="More">
            {() => <OptionFields {...fields} withHelp show={({ form }) => !form} />}
          </Popover>
          <button class="primary">Run</button>
        </>
      )}
      <small class="clip origin">{outcome?.origin}</small>
      {outcome && <ExportMenu analysis={analysis} outcome={outcome} />}
    </form>
  );
}

export function AnalysisPane({ analysis }: { analysis: Analysis }): JSX.Element {
  const outcome = outcomes.value[analysis.id];
  const view = useLatest(() => views[`../analyses/${analysis.id}/view.tsx`](), [analysis]);
  const View = view.value?.default;
  return (
    <>
      <Toolbar analysis={analysis} />
      {outcome && outcome.result.notes.length > 0 && (
        <p class="result-notes">{outcome.result.notes.join(' ')}</p>
      )}
      {view.error && (
        <p class="problem" role="alert">
          This view could not be loaded. Check that Lexiscope is still being served.
        </p>
      )}
      {outcome && View ? (
        <View
          key={outcome.serial}
          result={outcome.result}
          state={outcome.state}
          onState={(change) => changeState(analysis, change)}
          runner={pool}
          showWords={(words) => (focus.value = words)}
        />
      ) : (
        <div class="empty introduction">
          <h2>{analysis.title}</h2>
          <p>{analysis.shows}</p>
          <p>
            <b>It needs:</b> {analysis.needs}
          </p>
        </div>
      )}
    </>
  );
}
