// Fits a model to some rows, at each of a falling series of λ.
import type { JobContext } from '../../core/jobs';
import { Random } from '../../numeric/random';
import { descend } from './descent';
import { layoutOf } from './layout';
import { columnCounts } from './matrices';
import { Objective } from './objective';
import { predictRows } from './predict';
import type { Block, Classifier, Examples, Model, TrainSettings } from './types';

export interface Fitting {
  examples: Examples;
  settings: TrainSettings;
  rows: Uint32Array;
  lambdas: readonly number[];
}

/** How close to its minimum the objective is brought, in a model to keep and in one to check λ by. */
const TOLERANCE = { final: 1e-5, check: 3e-3 };

interface Task {
  rows: Uint32Array;
  outcomeOf: (row: number) => number;
}

function tasksOf({ examples: { labels, labelCount }, settings, rows }: Fitting): Task[] {
  const labelOf = (row: number): number => labels[row];
  if (settings.model !== 'coarse-to-fine') return [{ rows, outcomeOf: labelOf }];
  // A group goes by its first label.
  const given = Array.from({ length: labelCount }, (_, label) => settings.groups?.[label] ?? -1);
  const groups = given.map((group, label) => (group < 0 ? label : given.indexOf(group)));
  const coarse = { rows, outcomeOf: (row: number): number => groups[labels[row]] };
  const fine = Array.from(outcomesOf(coarse), (group) => ({
    rows: rows.filter((row) => coarse.outcomeOf(row) === group),
    outcomeOf: labelOf,
  }));
  return [coarse, ...fine];
}

function outcomesOf({ rows, outcomeOf }: Task): Int32Array {
  return Int32Array.from(new Set(Array.from(rows, outcomeOf))).sort();
}

/** With `wanted`, the models are rough, and have only those columns. */
async function fitModels(
  fitting: Fitting,
  context: JobContext,
  wanted?: Uint32Array,
): Promise<Model[]> {
  const { examples, settings, lambdas } = fitting;
  const { matrix, labelCount } = examples;
  const isLatent = settings.model === 'latent';
  const hidden = isLatent ? settings.hidden : 1;
  const blocks: Block[] = isLatent ? [...settings.blocks] : ['xy'];
  const models = lambdas.map((lambda): Model => ({
    kind: settings.model,
    labelCount,
    columnCount: matrix.columns,
    lambda,
    classifiers: [],
  }));
  for (const task of tasksOf(fitting)) {
    const outcomes = outcomesOf(task);
    const places = new Map(Array.from(outcomes, (outcome, place) => [outcome, place]));
    const objective = await Objective.of(
      {
        matrix,
        rows: task.rows,
        outcomes: Int32Array.from(task.rows, (row) => places.get(task.outcomeOf(row))!),
        layout: layoutOf(outcomes.length, hidden, blocks),
        wanted: outcomes.length > 1 ? wanted : new Uint32Array(matrix.columns),
      },
      context,
    );
    for (const { lambda, classifiers } of models) {
      // MaxEnt goes on from the last λ. Hidden classes that a high λ has merged would never part.
      if (hidden > 1 && outcomes.length > 1) objective.scatter(new Random(settings.seed));
      descend(objective, {
        lambda,
        iterations: settings.iterations,
        tolerance: wanted ? TOLERANCE.check : TOLERANCE.final,
        report: () => context.progress(wanted ? CHECKING : 'Training'),
      });
      const { columns } = objective;
      classifiers.push({
        outcomes,
        columns,
        hidden,
        blocks,
        weights: objective.weights(),
      } satisfies Classifier);
    }
  }
  return models;
}

export const CHECKING = 'Checking on unseen rows';

export async function fitModel(fitting: Fitting, context: JobContext): Promise<Model> {
  return (await fitModels(fitting, context)).at(-1)!;
}

/** For each λ, the probabilities of the rows that are held out. */
export async function checkFold(
  fitting: Fitting & { heldOut: Uint32Array },
  context: JobContext,
): Promise<Float32Array[]> {
  const { heldOut, examples } = fitting;
  const outputs = [];
  for (const model of await fitModels(fitting, context, columnCounts(examples.matrix, heldOut)))
    outputs.push(await predictRows(model, examples.matrix, heldOut, context));
  return outputs;
}
