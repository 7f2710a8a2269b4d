// Runs the commands of docs/shards.md, as they are written there, on GNU parallel and Slurm.
import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { findParallel } from '../scripts/schedulers';
import { folderWith } from './support/command';
import { PAGES } from './support/manual';
import { CLI } from './support/site';
import { canRunSlurm, startSlurm } from './support/slurm';
import { classText } from './support/texts';
import { themedCsv, themedDocuments } from './support/themes';

const PARALLEL = findParallel();
const PAGE = PAGES['docs/shards.md'];

function blocksUnder(heading, language = 'sh') {
  const section = PAGE.split('\n## ').find((text) => text.startsWith(heading));
  const blocks = section.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'));
  return Array.from(blocks, ([, block]) => block);
}

/** Logs each start. While there is a file `doomed`, shard 3 dies as it would for lack of memory. */
const LAUNCHER = `#!/bin/sh
echo "$*" >> started
case "$*" in *3/4*) [ -e doomed ] && kill -KILL $$ ;; esac
exec "${process.execPath}" "${CLI}" "$@"
`;

function workspace(files, env = {}) {
  const folder = folderWith({ 'bin/lexiscope': LAUNCHER, ...files });
  chmodSync(join(folder.path, 'bin/lexiscope'), 0o755);
  const PATH = [join(folder.path, 'bin'), dirname(PARALLEL ?? '.'), process.env.PATH];
  return {
    ...folder,
    remove: (name) => rmSync(join(folder.path, name)),
    shardsStarted: () => folder.read('started').match(/\d\/4/g),
    shell: (script) =>
      spawnSync('sh', ['-c', script], {
        cwd: folder.path,
        encoding: 'utf8',
        env: { ...process.env, ...env, PATH: PATH.join(delimiter), PARALLEL_HOME: folder.path },
      }),
  };
}

const SWEEP = { 'articles.csv': themedCsv(themedDocuments(24)), doomed: '' };

function expectOneRun(folder) {
  expect(folder.shardsStarted().sort()).toEqual(['1/4', '2/4', '3/4', '3/4', '4/4']);
  expect(folder.run('sweep articles.csv --topics 5-20:5 --out whole').status).toBe(0);
  expect(folder.checksums('sweep')).toEqual(folder.checksums('whole'));
}

test.runIf(PARALLEL)('GNU parallel runs a sweep, and reruns only the shard that was killed', () => {
  const [run, rerun] = blocksUnder('GNU parallel');
  const folder = workspace(SWEEP);
  const { status, stderr } = folder.shell(run);
  const [, , ...missing] = blocksUnder('When a shard is wrong', 'text')[0].split('\n');
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining(missing.join('\n').replace('2,', '')),
  ]);
  expect(folder.list()).not.toContain('sweep');
  folder.remove('doomed');
  expect(folder.shell(rerun).status).toBe(0);
  expectOneRun(folder);
});

test.runIf(PARALLEL)('word clusters from shards and from saved counts are those of one run', () => {
  const folder = workspace({ 'corpus.txt': classText({ tokens: 20_000, types: 900 }).join(' ') });
  for (const block of blocksUnder('Word clusters')) expect(folder.shell(block).status).toBe(0);
  for (const [flags, out] of [
    ['--a 100', 'clusters'],
    ['--a 100 --min-occur 2', 'common'],
  ]) {
    expect(folder.run(`brown --text corpus.txt ${flags} --out whole`).status).toBe(0);
    expect(folder.checksums(out)).toEqual(folder.checksums('whole'));
  }
});

test.runIf(canRunSlurm)(
  'a Slurm array runs a sweep, and reruns only the shard that was killed',
  async () => {
    const [script, submit, resubmit] = blocksUnder('Slurm');
    const cluster = await startSlurm();
    const folder = workspace({ ...SWEEP, 'sweep.sh': script }, cluster.env);
    expect(folder.shell(submit)).toMatchObject({ status: 0, stderr: '' });
    await cluster.finished();
    expect(folder.read('merge.log')).toMatch(/Shard 3\/4: it is missing[^]*to rerun: 3\n$/);
    folder.remove('doomed');
    expect(folder.shell(resubmit)).toMatchObject({ status: 0, stderr: '' });
    await cluster.finished();
    expectOneRun(folder);
  },
);
