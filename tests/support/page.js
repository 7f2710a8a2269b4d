import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium';
import { serveSite, withoutServiceWorker } from './site';

export const WAIT = { timeout: 30_000 };

/** Gives a function that opens the workbench. A test fails on any page error or outside request. */
export function useWorkbench() {
  let site;
  let browser;
  beforeAll(async () => ([site, browser] = await Promise.all([serveSite(), launchChromium()])));
  afterAll(async () => {
    site?.stop();
    await browser?.close();
  });

  return async ({ isolated = true, ...options } = {}) => {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      reducedMotion: 'reduce',
      ...options,
    });
    await context.addInitScript(withoutServiceWorker);
    const complaints = [];
    context.on('weberror', (error) => complaints.push(error.error().stack));
    context.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()),
    );
    context.on(
      'request',
      (request) =>
        /^https?:/.test(request.url()) &&
        !request.url().startsWith(site.address) &&
        complaints.push(request.url()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(complaints).toEqual([]);
    });
    if (!isolated) {
      await context.route(site.address, async (route) =>
        route.fulfill({ contentType: 'text/html', body: await (await fetch(site.address)).text() }),
      );
    }
    const page = await context.newPage();
    await page.goto(site.address);
    await page.getByRole('heading', { name: 'Lexiscope' }).waitFor();
    return page;
  };
}

/** Drops files, an object from names to contents, on the window. */
export async function drop(page, files) {
  const encoded = Object.entries(files).map(([name, content]) => [
    name,
    Buffer.from(content).toString('base64'),
  ]);
  const dataTransfer = await page.evaluateHandle(async (entries) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of entries) {
      const binary = atob(base64);
      const bytes = new Uint8Array(binary.length);
      for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
      transfer.items.add(new File([bytes], name));
    }
    return transfer;
  }, encoded);
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await dataTransfer.dispose();
}

/** Drops files and accepts the import screen's guesses. */
export async function importFiles(page, files) {
  await drop(page, files);
  await page.locator('.preview').waitFor();
  await page.keyboard.press('Enter');
  await page.locator('.shell').waitFor();
}

export async function download(page, name, menu = 'Export') {
  await page.getByRole('button', { name: menu, exact: true }).click();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.locator('.popover-panel').getByText(name, { exact: true }).click(),
  ]);
  expect(file.suggestedFilename()).toBe(name);
  return readFileSync(await file.path());
}

export const region = (page, name) => page.getByRole('region', { name, exact: true });

export const expectText = (locator, wanted) =>
  expect.poll(() => locator.innerText(), WAIT).toMatch(wanted);

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

async function expectNoGraveFinding(page, options) {
  // Describing the elements that pass is much of axe's work.
  const violations = await page.evaluate(
    async (given) => (await window.axe.run({ resultTypes: ['violations'], ...given })).violations,
    options,
  );
  const grave = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    grave.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    page.url(),
  ).toEqual([]);
}

/** `bothThemes` is for a page in the light one. The dark one can differ only in its colours. */
export async function expectAccessible(page, { bothThemes = false } = {}) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(AXE);
  await page.locator('.stale, .task').first().waitFor({ state: 'detached' });
  await expectNoGraveFinding(page);
  if (!bothThemes) return;
  await page.emulateMedia({ colorScheme: 'dark' });
  // Or axe may read some colours from before the change.
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
  await expectNoGraveFinding(page, { runOnly: ['color-contrast', 'link-in-text-block'] });
  await page.emulateMedia({ colorScheme: 'light' });
}
