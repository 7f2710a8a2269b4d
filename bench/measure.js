// What every benchmark needs: data, a scratch folder, timed commands and a table of results.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { CLI } from '../tests/support/site.js';

export const scratch = mkdtempSync(join(tmpdir(), 'lexiscope-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

export function dataPath(name) {
  if (!process.env.LEXISCOPE_DATA) throw new Error('Set LEXISCOPE_DATA: see docs/benchmarks.md.');
  return join(process.env.LEXISCOPE_DATA, name);
}

/** Unpacks a data file into the scratch folder. */
export function unpacked(name) {
  const path = join(scratch, basename(name, '.gz'));
  writeFileSync(path, gunzipSync(readFileSync(dataPath(name))));
  return path;
}

export function timed(command, words) {
  const began = performance.now();
  const { status, stdout, stderr, error } = spawnSync(command, words, {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  if (status !== 0) throw new Error(`${command} failed: ${error ?? stderr}`);
  return { seconds: (performance.now() - began) / 1000, stdout, stderr };
}

const REPORT_PEAK = `process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

/** A whole Node process: its wall time and peak resident memory. */
export function timedNode(words) {
  const run = timed(process.execPath, [
    '--import',
    `data:text/javascript,${REPORT_PEAK}`,
    ...words,
  ]);
  return { ...run, megabytes: (Number(/peak (\d+)\s*$/.exec(run.stderr)[1]) * 1024) / 1e6 };
}

export const timedCommand = (words) => timedNode([CLI, ...words.map(String)]);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The run of middle duration. */
export const middleRun = (runs) => runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];

export const medianRun = (times, run) => middleRun(Array.from({ length: times }, run));

/** `met` is left out for a figure that has no target. */
export function report(what, figure, target = '', met = undefined) {
  console.log(`| ${what} | ${figure} | ${target}${met === false ? ': **missed**' : ''} |`);
  if (met === false) process.exitCode = 1;
}

/**
 * Runs the suites that the command line names, or all of them, each under a table's heading.
 * A suite is the default export of the module of that name beside `main`.
 */
export async function runSuites(main, suites, names, settings) {
  if (names.some((name) => !suites.includes(name)))
    throw new Error(`The suites are ${suites.join(', ')}.`);
  for (const name of names.length > 0 ? names : suites) {
    const { default: suite } = await import(new URL(`${name}.js`, main));
    console.log(`\n| ${name} | Measured | Target |\n|---|---|---|`);
    await suite(settings);
  }
}
