// Runs the original program, whose path the user gives.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { scratch, timed } from './measure.js';

/** It caches its reading beside the text and empties its output folder, so each run gets its own. */
function freshRun(text, flags) {
  const folder = mkdtempSync(join(scratch, 'wcluster-'));
  copyFileSync(text, join(folder, 'text'));
  const out = join(folder, 'out');
  return {
    merges: join(out, 'merges'),
    words: [
      '--text',
      join(folder, 'text'),
      '--threads',
      '2',
      '--output_dir',
      out,
      ...flags.map(String),
    ],
  };
}

export function runWcluster(binary, text, flags) {
  const { merges, words } = freshRun(text, flags);
  return { seconds: timed(binary, words).seconds, merges };
}

/** Its time to the first merge, plus `merges` more at the pace of the first `stretch`. */
export async function projectWcluster(binary, text, flags, merges, stretch) {
  const run = freshRun(text, flags);
  const began = performance.now();
  const child = spawn(binary, run.words, { stdio: 'ignore' });
  async function reach(wanted) {
    for (;;) {
      const done = existsSync(run.merges)
        ? readFileSync(run.merges, 'latin1').split('\n').length - 1
        : 0;
      if (done >= wanted) return { done, at: (performance.now() - began) / 1000 };
      if (child.exitCode !== null) throw new Error('wcluster stopped early.');
      await setTimeout(250);
    }
  }
  const first = await reach(1);
  const last = await reach(stretch);
  child.kill();
  await once(child, 'exit');
  return {
    seconds: first.at + ((last.at - first.at) / (last.done - first.done)) * (merges - first.done),
  };
}
