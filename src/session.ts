import { type Analysis, type AnalysisResult, availableFiles } from './analyses/contract';
import { UsageError } from './core/errors';
import type { Control, Runner } from './core/jobs';
import type { Schema, Values } from './core/options';
import type { Input } from './corpus/input';
import { corpusJob } from './corpus/job-ids';
import type { ReadOptions } from './corpus/options';
import type { Corpus } from './corpus/table';

/** The library's handle on a pool of workers. `Source` is what it accepts as a file. */
export class Session<Source> {
  constructor(
    private readonly pool: Runner & { close(): void },
    private readonly inputsOf: (source: Source) => Input[],
  ) {}

  private gather(sources: Source | Source[]): Input[] {
    return (Array.isArray(sources) ? sources : [sources]).flatMap(this.inputsOf);
  }

  async read(
    sources: Source | Source[],
    options: ReadOptions = {},
    control?: Control,
  ): Promise<Corpus> {
    const request = { inputs: this.gather(sources), options };
    return (await this.pool.run(corpusJob('readCorpus'), request, control)).corpus;
  }

  run<S extends Schema, Result extends AnalysisResult, State extends object>(
    analysis: Analysis<S, Result, State>,
    corpus: Corpus,
    options: Partial<Values<NoInfer<S>>> = {},
    control?: Control,
  ): Promise<Result> {
    return this.pool.run(analysis.run, { corpus, options }, control);
  }

  /** The bytes of one of the analysis's files: the same as the page and the command write. */
  async file<S extends Schema, Result extends AnalysisResult, State extends object>(
    analysis: Analysis<S, Result, State>,
    result: Result,
    name: string,
    state: Partial<NoInfer<State>> = {},
    control?: Control,
  ): Promise<Uint8Array> {
    const names = availableFiles(analysis, result);
    if (!names.includes(name))
      throw new UsageError(`There is no file "${name}". This result has ${names.join(', ')}.`);
    const request = { result, name, state: { ...analysis.initialState(result), ...state } };
    return this.pool.run(analysis.write, request, control);
  }

  /** Cancels what is running and stops the workers. Idle workers do not keep Node alive. */
  close(): void {
    this.pool.close();
  }
}
