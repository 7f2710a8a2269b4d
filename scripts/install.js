// Installs the dependencies, unless those of this lock file are installed already.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.installed-lock';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Lexiscope needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

const lock = readFileSync('package-lock.json', 'utf8');
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lock) {
  // `prepare` would build, which the caller does next. The last three flags undo those of an
  // outer `npm install --global` or `npm pack --dry-run`, which npm hands down.
  const flags = '--include=dev --ignore-scripts --no-global --location=project --no-dry-run';
  execSync(`npm ci ${flags}`, { stdio: 'inherit' });
  writeFileSync(STAMP, lock);
}
