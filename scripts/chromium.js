// Finds a Chromium for the tests and benchmarks, and installs one from a package if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { installFromDebian, onPath, succeeds } from './programs.js';

const CACHE = fileURLToPath(new URL('../node_modules/.cache/chromium', import.meta.url));
const UNPACKED = join(CACHE, 'chromium');
/** The headless shell comes first: with no browser window to draw, it takes a third less time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

function runs(path) {
  if (!existsSync(path)) return false;
  // Ubuntu has a `chromium-browser` that only says to install a snap.
  return (
    process.platform !== 'linux' ||
    spawnSync(path, ['--version'], { env: environment(path) }).status === 0
  );
}

function environment(path) {
  return path === UNPACKED ? { ...process.env, LD_LIBRARY_PATH: join(CACHE, 'lib') } : process.env;
}

function find() {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  return [
    ...onPath(NAMES),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    join(process.env.ProgramFiles ?? '', 'Google/Chrome/Application/chrome.exe'),
    join(process.env['ProgramFiles(x86)'] ?? '', 'Microsoft/Edge/Application/msedge.exe'),
    chromium.executablePath(),
    UNPACKED,
  ].find(runs);
}

/** This package holds a headless Chromium and its libraries, and needs no root. */
function installFromNpm() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return;
  mkdirSync(CACHE, { recursive: true });
  if (!succeeds('npm', 'install', '--prefix', CACHE, '--no-save', '@sparticuz/chromium@147'))
    return;
  const unpack = (name) =>
    brotliDecompressSync(readFileSync(join(CACHE, 'node_modules/@sparticuz/chromium/bin', name)));
  writeFileSync(UNPACKED, unpack('chromium.br'), { mode: 0o755 });
  for (const archive of ['al2023.tar.br', 'swiftshader.tar.br']) {
    spawnSync('tar', ['-x', '-C', CACHE], { input: unpack(archive) });
  }
}

function installFromPlaywright() {
  succeeds('npx', 'playwright-core', 'install', 'chromium');
}

export function ensureChromium() {
  let found = find();
  for (const install of [
    () => installFromDebian('chromium-headless-shell'),
    installFromNpm,
    installFromPlaywright,
  ]) {
    if (found) break;
    install();
    found = find();
  }
  if (!found)
    throw new Error('No Chromium was found or could be installed. Set CHROMIUM to its path.');
  return found;
}

function launchOptions(flags = []) {
  const executablePath = ensureChromium();
  return { executablePath, env: environment(executablePath), args: ['--disable-quic', ...flags] };
}

export const launchChromium = (flags) => chromium.launch(launchOptions(flags));

/** A browser whose storage is on disk, in `folder`, and outlives it. */
export const launchWithProfile = (folder) =>
  chromium.launchPersistentContext(folder, launchOptions());

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(`Chromium: ${ensureChromium()}`);
