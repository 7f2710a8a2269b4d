import type { JobContext } from '../../core/jobs';
import { stringCount } from '../../core/strings';
import { Random } from '../../numeric/random';
import { logLikelihoodPerToken } from './lda-likelihood';
import { type Fitting, type LdaModel, type Units, unitCount } from './model';

export interface LdaSettings {
  topics: number;
  iterations: number;
  /** Summed over the topics. */
  alpha: number;
  beta: number;
  optimizeInterval: number;
  optimizeBurnIn: number;
  seed: number;
}

export function fitLda(
  units: Units,
  settings: LdaSettings,
  context: JobContext,
  { from, onModel }: Fitting<LdaModel> = {},
): Promise<LdaModel> {
  const { types, offsets } = units;
  const { topics, seed } = from ?? settings;
  const alpha = from?.alpha ?? new Float64Array(topics).fill(settings.alpha / topics);
  const beta = from?.beta ?? settings.beta;
  const wordCount = stringCount(units.words);
  let iterations = from?.iterations ?? 0;
  const random = new Random(seed, iterations);
  const assignments =
    from?.assignments.slice() ?? Uint16Array.from(types, () => random.below(topics));
  const trace = [...(from?.trace ?? [])];
  const ofWords = new Int32Array(wordCount * topics);
  const [sizes, ofUnit, sums] = [0, 1, 2].map(() => new Float64Array(topics));
  types.forEach((word, token) => {
    ofWords[word * topics + assignments[token]]++;
    sizes[assignments[token]]++;
  });
  function count(token: number, change: number): void {
    const topic = assignments[token];
    ofWords[types[token] * topics + topic] += change;
    sizes[topic] += change;
    ofUnit[topic] += change;
  }
  const make = (): LdaModel => ({
    kind: 'lda',
    ...{ topics, seed, iterations, alpha, beta },
    assignments: assignments.slice(),
    trace: [...trace],
  });

  for (let done = 1; done <= settings.iterations; done++) {
    context.progress('Sampling', (done - 1) / settings.iterations);
    for (let unit = 0; unit < unitCount(units); unit++) {
      ofUnit.set(alpha);
      for (let token = offsets[unit]; token < offsets[unit + 1]; token++)
        ofUnit[assignments[token]]++;
      for (let token = offsets[unit]; token < offsets[unit + 1]; token++) {
        count(token, -1);
        const row = types[token] * topics;
        let sum = 0;
        for (let k = 0; k < topics; k++)
          sums[k] = sum += (ofUnit[k] * (ofWords[row + k] + beta)) / (sizes[k] + wordCount * beta);
        const draw = random.uniform() * sum;
        let topic = 0;
        while (topic < topics - 1 && sums[topic] < draw) topic++;
        assignments[token] = topic;
        count(token, 1);
      }
    }
    if (++iterations % 10 === 0 || done === settings.iterations) {
      const value = logLikelihoodPerToken(units, { assignments, alpha, beta });
      trace.push({ iteration: iterations, value });
    }
    onModel?.(make);
  }
  return Promise.resolve(make());
}
