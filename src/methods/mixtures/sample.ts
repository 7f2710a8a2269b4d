// A mixture from start to finish: a search for a good state, Gibbs sampling, and the best state seen.
import type { JobContext } from '../../core/jobs';
import { allRows } from '../../corpus/rows';
import type { DenseMatrix } from '../../numeric/dense';
import { Random } from '../../numeric/random';
import { Chain, type Observations, type Snapshot, type Step, workOf } from './chain';
import { wordPrior } from './priors';
import { denseRows, observedRows } from './rows';
import { type Start, mostTried, searchStarts } from './search';

export interface MixtureData {
  /** No row is empty. */
  observations: Observations;
  /** The same rows in a space where near ones are alike, for the starts. */
  points: DenseMatrix;
  /** Gaussian: the unit to which each column was rounded, in the matrix's terms. */
  roundings?: readonly number[];
}

export interface MixtureSettings {
  /** Undefined for the Dirichlet process. */
  components?: number;
  iterations?: number;
  starts?: number;
  /** The default is 1 in a finite mixture. The process draws it. */
  alpha?: number;
  beta?: number;
  seed: number;
}

export interface MixtureFit {
  /** From 0, with no number unused. */
  assignments: Int32Array;
  chances: Float32Array;
  /** The steps of the start that was kept, and then one for each iteration. */
  trace: Step[];
  iterations: number;
  alpha: number;
  beta?: number;
}

/** The most components of a Dirichlet process. */
export const MOST_COMPONENTS = 200;
const SEARCHED_ROWS = 10_000;
const CONCENTRATION = { shape: 1, rate: 1 };
const [SEARCHING, SAMPLING] = ['Choosing a start', 'Sampling'];

const within = (least: number, wanted: number, most: number): number =>
  Math.max(least, Math.min(most, Math.round(wanted)));

/** Equal values would let a component shrink to no width, so each is spread over what rounds to it. */
function unrounded({ observations, roundings }: MixtureData, random: Random): Observations {
  if (observations.family === 'multinomial' || !roundings) return observations;
  const { matrix } = observations;
  const values = matrix.values.map(
    (value, at) => value + roundings[at % matrix.columns] * (random.uniform() - 0.5),
  );
  return { ...observations, matrix: { ...matrix, values } };
}

function withoutUnused(assignments: Int32Array): Int32Array {
  const numbers = new Int32Array(assignments.reduce((a, b) => Math.max(a, b)) + 1);
  for (const component of assignments) numbers[component] = 1;
  let used = 0;
  numbers.forEach((isUsed, component) => (numbers[component] = isUsed ? used++ : -1));
  return assignments.map((component) => numbers[component]);
}

/** `onFit` is given the means to make the fit as it stands. */
export async function sampleMixture(
  data: MixtureData,
  settings: MixtureSettings,
  context: JobContext,
  onFit: (make: () => MixtureFit) => void = () => {},
): Promise<MixtureFit> {
  const { components, seed, alpha = 1 } = settings;
  const random = new Random(seed, 1);
  const observations = unrounded(data, random);
  const { rows, columns } = observations.matrix;
  const beta =
    observations.family === 'multinomial'
      ? (settings.beta ?? wordPrior(observations.matrix, components !== undefined))
      : undefined;
  let trace: Step[] = [];
  let iteration = 0;
  const fitOf = ({ assignments, chances }: Omit<Snapshot, 'cells'>, now = alpha): MixtureFit => ({
    assignments: withoutUnused(assignments),
    chances: chances.slice(),
    trace: [...trace],
    iterations: iteration,
    alpha: now,
    beta,
  });

  async function chainOf(part: Observations, finiteRoom: number, stream: number): Promise<Chain> {
    const room = components ? finiteRoom : Math.min(MOST_COMPONENTS, rows + 1);
    const chain = await Chain.start(part, room, context);
    chain.exports.seed(seed, stream);
    chain.exports.setPartitionPrior(components ?? 0, alpha);
    if (beta !== undefined) chain.setPrior(beta);
    return chain;
  }

  const searched = random.shuffle(allRows(rows)).slice(0, SEARCHED_ROWS).sort();
  async function search(): Promise<Start> {
    const part = observedRows(observations, searched);
    const chain = await chainOf(part, mostTried(components ?? 0), 2);
    const affordable = 2e8 / workOf(part) / (components ?? 10);
    const [starts, sweeps] = [
      settings.starts ?? within(3, affordable, 12),
      within(4, affordable / 4, 30),
    ];
    const points = denseRows(data.points, searched);
    const found: Start[] = [];
    chain.onPause = () => context.progress(SEARCHING, found.length / starts);
    for (const best of searchStarts(chain, points, { components, alpha, starts, sweeps, random })) {
      found.push(best);
      // The figures of a part of the rows are no start for those of all.
      if (searched.length < rows) continue;
      trace = [...best.steps];
      onFit(() => fitOf(best));
    }
    return found[starts - 1];
  }

  const start = await search();
  const chain = await chainOf(observations, components ?? 0, 3);
  if (start.prior) chain.setPrior(start.prior);
  const { cells, exports } = chain;
  searched.forEach((row, at) => {
    chain.assignments[row] = start.assignments[at];
    if (start.prior)
      cells.set(start.cells.subarray(at * columns, (at + 1) * columns), row * columns);
  });
  chain.assign();

  const work = workOf(observations) * (exports.occupied() + 4);
  const iterations = settings.iterations ?? 10 * within(3, 2e8 / work, 30);
  chain.onPause = () => context.progress(SAMPLING, iteration / iterations);
  let best = { ...start, logJoint: -Infinity, alpha };
  if (searched.length === rows) best.logJoint = chain.measure().logJoint;
  while (iteration < iterations) {
    chain.sweep();
    exports.splitOrMerge();
    if (!components && settings.alpha === undefined)
      exports.drawConcentration(CONCENTRATION.shape, CONCENTRATION.rate);
    const step = chain.measure();
    trace.push(step);
    iteration++;
    if (step.logJoint > best.logJoint)
      best = { ...best, ...chain.snapshot(), ...step, alpha: exports.alpha.value };
    onFit(() => fitOf(chain, exports.alpha.value));
  }

  // A single draw has some rows in unlikely places, so each at last goes to its likeliest.
  cells.set(best.cells);
  if (start.prior) chain.setCells(data.observations.matrix.values);
  chain.assign(best.assignments);
  chain.sweep(true);
  chain.sweep(true);
  return fitOf(chain, best.alpha);
}
