// Finds a Firefox for the tests, and installs Debian's if there is none and that is allowed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launch } from 'puppeteer-core';
import { installFromDebian, isRoot, onPath } from './programs.js';

/** Ubuntu has a `firefox` that only says to install a snap. */
const runs = (path) => existsSync(path) && spawnSync(path, ['--version']).status === 0;

export function findFirefox() {
  return (
    process.env.FIREFOX ??
    [
      ...onPath(['firefox-esr', 'firefox']),
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      join(process.env.ProgramFiles ?? '', 'Mozilla Firefox/firefox.exe'),
    ].find(runs)
  );
}

/** Puppeteer drives a stock Firefox, by WebDriver BiDi. Playwright needs a build of its own. */
export function launchFirefox(preferences = {}) {
  return launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: preferences,
    defaultViewport: { width: 1280, height: 800 },
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (!findFirefox()) installFromDebian('firefox-esr');
  const found = findFirefox();
  const advice = 'Install Firefox, or set FIREFOX to its path.';
  if (found) console.log(`Firefox: ${found}`);
  else if (isRoot) throw new Error(`No Firefox was found or could be installed. ${advice}`);
  else console.warn(`No Firefox was found, so its tests will be skipped. ${advice}`);
}
