// Runs a target in a worker that can be stopped, and judges how it ended.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { spawnFrom } from '../../workers/pool.node';
import { Pool } from '../../workers/pool';
import { InputError, UsageError } from '../../src/core/errors';
import { Random } from '../../src/numeric/random';
import { mutated, pick } from './mutate';
import { inputsOf, targetsFor } from './targets';

/** Of the processor, which a busy machine does not stretch. A sound sample takes milliseconds. */
const MOST_CPU_SECONDS = 10;
const MOST_WAITING_SECONDS = 100;
const MOST_GROWTH_BYTES = 1e9;
/** A message that gives away a fault of the code. So does a want of memory for a small file. */
const UNCLEAR = /^$|\bundefined\b|\[object |not enough memory for this/;

export function createFuzzer() {
  const pool = new Pool(spawnFrom(new URL('../../dist/node/worker.js', import.meta.url)), 1);
  let watch;
  const targets = targetsFor((job, input) => pool.run(job, input, { signal: watch?.signal }));

  /** `read` or `refused`, or else a fault. */
  async function judge(read) {
    watch = new AbortController();
    const [began, cpu, memory] = [performance.now(), process.cpuUsage(), process.memoryUsage.rss()];
    function check() {
      if (performance.now() - began > 1000 * MOST_WAITING_SECONDS) watch.abort('it never ends');
      if (process.cpuUsage(cpu).user > 1e6 * MOST_CPU_SECONDS) watch.abort('it hangs');
      if (process.memoryUsage.rss() - memory > MOST_GROWTH_BYTES)
        watch.abort('its memory runs away');
    }
    const timer = setInterval(check, 100);
    let verdict = { outcome: 'read' };
    try {
      await read();
    } catch (error) {
      const isForeseen = error instanceof InputError || error instanceof UsageError;
      verdict =
        isForeseen && !UNCLEAR.test(error.message)
          ? { outcome: 'refused', message: error.message }
          : { outcome: 'fault', message: String(error.stack).split('\n', 3).join('\n') };
    }
    clearInterval(timer);
    check();
    if (watch.signal.aborted) verdict = { outcome: 'fault', message: watch.signal.reason };
    watch = undefined;
    return verdict;
  }

  /** Each round depends on the seed and its number alone. A fault's files go into `folder`. */
  async function fuzz({ samples, read }, { rounds, seed, folder }) {
    const tally = { read: 0, refused: 0, fault: 0 };
    const faults = new Map();
    for (let round = 0; round < rounds; round++) {
      const random = new Random(seed, round);
      const files = { ...pick(random, samples) };
      const name = pick(random, Object.keys(files));
      if (Object.keys(files).length > 1 && random.below(20) === 0) delete files[name];
      else files[name] = mutated(Buffer.from(files[name]), random);
      const { outcome, message } = await judge(() => read(inputsOf(files), round % 4 === 3));
      tally[outcome]++;
      if (outcome !== 'fault' || faults.has(message)) continue;
      faults.set(message, `${name} in ${join(folder, String(round))}: ${message}`);
      for (const [file, data] of Object.entries(files)) {
        const path = join(folder, String(round), file);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, data);
      }
    }
    return { tally, faults: [...faults.values()] };
  }

  return { targets, judge, fuzz, close: () => pool.close() };
}
