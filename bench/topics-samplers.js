// Three samplers on the same job. Each is timed without starting its process or reading its input.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { timed, timedNode } from './measure.js';

const LIBRARY = new URL('../dist/node/index.js', import.meta.url).href;
const TOMOTOPY = fileURLToPath(new URL('topics-tomotopy.py', import.meta.url));

/** From the corpus to the model, with the start of any helper threads. */
export function runLexiscope({ path, threads, ...options }) {
  const script = `import { createLexiscope, topics } from '${LIBRARY}';
    const lexiscope = createLexiscope({ threads: ${threads} });
    const corpus = await lexiscope.read(${JSON.stringify(path)}, { tokenizer: 'whitespace' });
    const began = performance.now();
    const { model } = await lexiscope.run(topics, corpus, ${JSON.stringify(options)});
    console.log(JSON.stringify({
      seconds: (performance.now() - began) / 1000,
      tokens: model.assignments.length,
      likelihood: model.trace.at(-1).value,
    }));`;
  const { stdout, megabytes } = timedNode(['--input-type=module', '-e', script]);
  return { ...JSON.parse(stdout), megabytes };
}

const flagsOf = (values) =>
  Object.entries(values).flatMap(([name, value]) => [`--${name}`, String(value)]);

/** MALLET prints whole seconds, so its time is that of the process less one with no iterations. */
export function runMallet(launcher, { path, topics, iterations, threads, alpha, beta }) {
  const input = `${path}.mallet`;
  if (!existsSync(input)) {
    const flags = flagsOf({ input: path, output: input, 'token-regex': '\\S+' });
    timed(launcher, ['import-file', ...flags, '--keep-sequence', '--preserve-case']);
  }
  const train = (count) =>
    timed(launcher, [
      'train-topics',
      ...flagsOf({ input, alpha, beta, 'num-topics': topics, 'num-iterations': count }),
      ...flagsOf({ 'num-threads': threads, 'random-seed': 1, 'show-topics-interval': 0 }),
    ]);
  const { seconds, stderr } = train(iterations);
  return {
    seconds: seconds - train(0).seconds,
    tokens: Number(/total tokens: (\d+)/.exec(stderr)[1]),
    likelihood: Number(new RegExp(`<${iterations}> LL/token: (\\S+)`).exec(stderr)?.[1]),
  };
}

/** `folder` holds the package and its compiled module. */
export const runTomotopy = (python, folder, job) =>
  JSON.parse(timed(python, [TOMOTOPY, folder, JSON.stringify(job)]).stdout);
