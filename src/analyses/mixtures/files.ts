import { ByteWriter } from '../../core/byte-writer';
import { UsageError } from '../../core/errors';
import { BYTE_ORDER_MARK, csvRow } from '../../core/escape';
import type { Job } from '../../core/jobs';
import { encodeUtf8, forEachString } from '../../core/strings';
import { labelOf } from '../../corpus/table';
import type { WriteRequest } from '../contract';
import { passageOf } from './passages';
import { type Mixture, type MixtureState, componentShares, nameOf } from './result';

type Request = WriteRequest<Mixture, MixtureState>;
type Cells = (string | number)[];

const rounded = (value: number): number => Number(value.toPrecision(6));

function csvOf(header: Cells, fill: (add: (cells: Cells) => void) => void): Uint8Array {
  const writer = new ByteWriter();
  writer.text(BYTE_ORDER_MARK + csvRow(header));
  fill((cells) => writer.text(csvRow(cells)));
  return writer.finish();
}

function assignmentsCsv({ result, state, corpus }: Request): Uint8Array {
  const { ids, rows, assignments, probabilities, spans } = result;
  const more: [string, (item: number) => string | number][] = [];
  const documents = corpus?.documents;
  if (documents?.labels.names.length)
    more.push(['label', (item) => labelOf(documents, rows[item]) ?? '']);
  if (documents && spans)
    more.push(['context', (item) => passageOf(documents, result, item).join('')]);
  result.axes.forEach(({ name, values }, axis) => {
    const isColumn = values instanceof Float64Array;
    if (isColumn || axis < 2)
      more.push([name, (item) => (isColumn ? values[item] : rounded(values[item]))]);
  });
  const header = ['id', 'component', 'name', 'probability', ...more.map(([name]) => name)];
  return csvOf(header, (add) =>
    forEachString(ids, (id, item) => {
      const component = assignments[item];
      const own = component < 0 ? ['', ''] : [component + 1, nameOf(result, state, component)];
      add([id, ...own, rounded(probabilities[item]), ...more.map(([, cellOf]) => cellOf(item))]);
    }),
  );
}

function componentsOf({ result, state }: Request) {
  const total = result.components.reduce((sum, { size }) => sum + size, 0);
  return result.components.map(({ size, words, means, deviations }, at) => ({
    component: at + 1,
    name: nameOf(result, state, at),
    size,
    share: rounded(size / total),
    words: words?.map(({ word }) => word),
    means,
    deviations,
  }));
}

function componentsCsv(request: Request): Uint8Array {
  const traits = request.result.columns?.flatMap(({ name }) => [`mean ${name}`, `sd ${name}`]);
  return csvOf(['component', 'name', 'size', 'share', ...(traits ?? ['words'])], (add) => {
    for (const { component, name, size, share, words, means, deviations } of componentsOf(
      request,
    )) {
      const moments = means?.flatMap((mean, at) => [mean ?? '', deviations?.[at] ?? '']);
      add([component, name, size, share, ...(moments ?? [words?.join(' ') ?? ''])]);
    }
  });
}

function traceCsv({ result: { trace, iterations } }: Request): Uint8Array {
  return csvOf(['iteration', 'components', 'log_likelihood', 'log_joint'], (add) =>
    trace.forEach(({ components, logLikelihood, logJoint }, step) =>
      add([step + 1 + iterations - trace.length, components, logLikelihood, logJoint]),
    ),
  );
}

function summaryJson(request: Request): Uint8Array {
  const { result } = request;
  const { family, covariance, word, iterations, alpha, beta, notes } = result;
  const summary = {
    model: result.finite ? family : 'dirichlet-process',
    ...{ family, covariance, of: `${result.item}s`, word },
    columns: result.columns?.map(({ name }) => name),
    items: result.assignments.length,
    unassigned: result.assignments.filter((component) => component < 0).length,
    ...{ iterations, alpha, beta },
    componentCounts: Object.fromEntries(componentShares(result)),
    adjustedRand: result.agreement,
    components: componentsOf(request),
    notes,
  };
  return encodeUtf8(`${JSON.stringify(summary, null, 2)}\n`);
}

const writers = new Map([
  ['assignments.csv', assignmentsCsv],
  ['components.csv', componentsCsv],
  ['trace.csv', traceCsv],
  ['summary.json', summaryJson],
]);

export const write: Job<Request, Uint8Array> = (request) => {
  const writer = writers.get(request.name);
  if (!writer) throw new UsageError(`A mixture has no file "${request.name}".`);
  return writer(request);
};
