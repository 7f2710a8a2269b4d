// Damaged input gives a result or a clear error. docs/evaluation.md has the command for a long run.
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createFuzzer } from './fuzzer';
import { inputsOf } from './targets';

const { LEXISCOPE_FUZZ_ROUNDS: asked, LEXISCOPE_FUZZ_SEED: seed = 1 } = process.env;
const rounds = Number(asked ?? 25);
const { targets, judge, fuzz, close } = createFuzzer();
const total = { read: 0, refused: 0, fault: 0 };

afterAll(() => {
  close();
  if (asked) console.log(total);
});

test.each(Object.keys(targets))('%s', { timeout: asked ? 0 : 120_000 }, async (name) => {
  const target = await targets[name]();
  for (const sample of target.samples)
    expect(await judge(() => target.read(inputsOf(sample)))).toEqual({ outcome: 'read' });
  const folder = join(tmpdir(), 'lexiscope-fuzz', `${name.replace(/\W+/g, '-')}-${seed}`);
  const { tally, faults } = await fuzz(target, { rounds, seed: Number(seed), folder });
  for (const outcome in tally) total[outcome] += tally[outcome];
  expect(faults).toEqual([]);
});
