import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { CLI } from './site';

/** Runs lines as a user would paste them, with the built command as `lexiscope`. */
export function paste(lines, cwd) {
  const script = `set -e\nlexiscope() { "$NODE" "$CLI" "$@"; }\n${lines}`;
  const env = { ...process.env, NODE: process.execPath, CLI };
  return promisify(execFile)('bash', ['-c', script], { cwd, env });
}
