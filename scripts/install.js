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
  execSync('npm ci --include=dev', { stdio: 'inherit' });
  writeFileSync(STAMP, lock);
}
