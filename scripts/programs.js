// Finding and installing the programs that the tests drive.
import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Everywhere on the PATH that a program with one of these names might be. */
export function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)));
}

export function succeeds(command, ...words) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return (
    spawnSync(command, words, { stdio: 'inherit', env, shell: process.platform === 'win32' })
      .status === 0
  );
}

export const isRoot = process.getuid?.() === 0;

export function installFromDebian(...packages) {
  if (!isRoot) return;
  succeeds('apt-get', 'update', '-qq');
  succeeds(
    'apt-get',
    'install',
    '-qq',
    '--no-install-recommends',
    ...packages,
    'fonts-dejavu-core',
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const isMissing = (name) => spawnSync('dpkg', ['--status', name]).status !== 0;
  const missing = process.argv.slice(2).filter(isMissing);
  if (missing.length > 0) installFromDebian(...missing);
}
