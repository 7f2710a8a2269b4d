// Finds GNU parallel for the tests of shards, and installs Debian's if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installFromDebian, isRoot, onPath } from './programs.js';

const CACHE = fileURLToPath(new URL('../node_modules/.cache/parallel', import.meta.url));

/** moreutils has another program of this name. */
const isGnu = (path) =>
  existsSync(path) && String(spawnSync(path, ['--version']).stdout).startsWith('GNU');

export const findParallel = () =>
  [...onPath(['parallel']), join(CACHE, 'usr/bin/parallel')].find(isGnu);

/** Daemons are not on every user's PATH. */
export const findDaemon = (name) => [...onPath([name]), `/usr/sbin/${name}`].find(existsSync);

export const hasSlurm = () => ['slurmctld', 'slurmd', 'munged', 'sbatch'].every(findDaemon);

/** It is one Perl script, so it runs wherever its package is unpacked. */
function unpackParallel() {
  mkdirSync(CACHE, { recursive: true });
  spawnSync('apt-get download parallel && dpkg -x parallel_*.deb .', { cwd: CACHE, shell: true });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (!findParallel()) installFromDebian('parallel');
  if (!findParallel()) unpackParallel();
  const found = findParallel();
  if (found) console.log(`GNU parallel: ${found}`);
  else if (isRoot) throw new Error('GNU parallel was not found and could not be installed.');
  else console.warn('GNU parallel was not found, so its tests will be skipped. Install it.');

  if (!hasSlurm()) console.warn('Slurm was not found, so its test will be skipped.');
}
