import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { CLI } from './site';

function checksumsUnder(folder) {
  const names = readdirSync(folder, { recursive: true });
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  if (files.length === 0) throw new Error(`${folder} is empty.`);
  const checksumOf = (name) =>
    createHash('sha256')
      .update(readFileSync(join(folder, name)))
      .digest('hex');
  return Object.fromEntries(files.map((name) => [name, checksumOf(name)]));
}

/** A scratch folder with these files in it, in which the built command can be run. */
export function folderWith(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'lexiscope-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return {
    path,
    read: (name) => readFileSync(join(path, name), 'utf8'),
    list: (name = '') => readdirSync(join(path, name)).sort(),
    /** Of every file below the folder, by its path there. */
    checksums: (name) => checksumsUnder(join(path, name)),
    run: (line, options) =>
      spawnSync(process.execPath, [CLI, ...line.split(' ')], {
        cwd: path,
        encoding: 'utf8',
        maxBuffer: 1 << 28,
        ...options,
      }),
  };
}
