import type { ComponentType, JSX } from 'preact';
import { type Analysis, type AnalysisResult, availableFiles } from '../analyses/contract';
import type { ViewProps } from '../analyses/view-contract';
import { useLatest } from '../ui/hooks';
import { OptionFields } from '../ui/option-field';
import { Popover } from '../ui/popover';
import { type Export, ExportMenu, picturesIn } from './export-menu';
import {
  type Outcome,
  changeState,
  corpus,
  options,
  outcomes,
  runAnalysis,
  setOption,
} from './project';
import { reading } from './reading/marked-text';
import { Histograms } from './selection/histograms';
import { currentRows, rows, rowsAtAnyTime } from './selection/results';
import { filters, isFiltered, setFilter } from './selection/state';
import { pool } from './tasks';

type View = ComponentType<ViewProps<AnalysisResult, object>>;

const views = import.meta.glob<{ default: View }>('../analyses/*/view.tsx');

function exportsOf(analysis: Analysis, { result, state }: Outcome): Export[] {
  const files = availableFiles(analysis, result).map((name) => ({
    name,
    description: analysis.files[name].description,
    async make() {
      const bytes = await pool.run(analysis.write, { result, state, name });
      // With a text type, browsers would add ".txt" to a name that has no extension.
      const type = name.includes('.') ? analysis.files[name].mediaType : 'application/octet-stream';
      return new Blob([bytes as Uint8Array<ArrayBuffer>], { type });
    },
  }));
  return [...files, ...picturesIn('.analysis')];
}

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
          {isFiltered.value && (
            <button
              type="button"
              aria-label="Run on selection"
              onClick={() => void runAnalysis(analysis, undefined, currentRows)}
            >
              On selection
            </button>
          )}
        </>
      )}
      <small class="clip origin">{outcome?.origin}</small>
      {outcome && <ExportMenu exports={() => exportsOf(analysis, outcome)} />}
    </form>
  );
}

export function AnalysisPane({ analysis }: { analysis: Analysis }): JSX.Element {
  const outcome = outcomes.value[analysis.id];
  const view = useLatest(() => views[`../analyses/${analysis.id}/view.tsx`](), [analysis]);
  const View = view.value?.default;
  return (
    <div class="pane analysis">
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
          corpus={corpus.value}
          selection={{
            rows: rows.value,
            rowsAtAnyTime: rowsAtAnyTime.value,
            filters: filters.value,
            setFilter,
          }}
          Histograms={Histograms}
          showDocument={(row) => (reading.value = { document: row })}
          showWords={(words) =>
            setFilter(`analysis:${analysis.id}`, words && { ...words, kind: 'words' })
          }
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
    </div>
  );
}
