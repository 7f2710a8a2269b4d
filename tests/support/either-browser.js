// Steps that work alike on Playwright's pages, in Chromium, and on Puppeteer's, in Firefox.
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium';
import { findFirefox, launchFirefox } from '../../scripts/firefox';
import { WAIT } from './page';
import { staticHost } from './static-host';

export const CHROMIUM = {
  name: 'Chromium',
  launch: launchChromium,
  newContext: (browser) => browser.newContext(),
  addScript: (page, script) => page.addInitScript(script),
};
export const FIREFOX = {
  name: 'Firefox',
  isMissing: !findFirefox(),
  launch: launchFirefox,
  newContext: (browser, options) => browser.createBrowserContext(options),
  addScript: (page, script) => page.evaluateOnNewDocument(script),
};

/** Gives a function that sets up a host, and a profile that has never been there. */
export function useVisitors({ launch, newContext, addScript }) {
  let browser;
  beforeAll(async () => (browser = await launch()));
  afterAll(() => browser?.close());

  return async ({ files, headers, script, expectsErrors, ...options } = {}) => {
    const [host, context] = await Promise.all([
      staticHost(files, headers),
      newContext(browser, options),
    ]);
    const errors = [];
    onTestFinished(async () => {
      await context.close();
      host.stop();
      expect(errors).toEqual([]);
    });
    async function openTab(address = host.address) {
      const page = await context.newPage();
      if (!expectsErrors) page.on('pageerror', (error) => errors.push(error.message));
      if (script) await addScript(page, script);
      await page.goto(address);
      await expectShown(page, '#app', /./);
      return page;
    }
    return { host, openTab };
  };
}

/** Outlasts a reload. */
export function expectShown(page, selector, pattern) {
  const read = () =>
    page.evaluate((wanted) => document.querySelector(wanted)?.innerText ?? '', selector);
  return expect.poll(read, WAIT).toMatch(pattern);
}

export const expectStored = (page) => expectShown(page, '.start', /Ready to work offline/);
export const expectClusters = (page, count) =>
  expectShown(page, '[aria-label=Clusters]', new RegExp(`^${count} clusters`));
export const isIsolated = (page) => page.evaluate(() => crossOriginIsolated);

/** Presses the button or link whose text starts so. */
export async function press(page, text) {
  const click = (start) => {
    const controls = [...document.querySelectorAll('a, button')];
    const control = controls.find(({ innerText }) => innerText.trim().startsWith(start));
    control?.click();
    return control !== undefined;
  };
  await expect.poll(() => page.evaluate(click, text), WAIT).toBe(true);
}

/** Drops a file and accepts the import screen's guesses. */
export async function importText(page, name, text) {
  await page.evaluate(
    (file) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([file.text], file.name));
      const event = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
      document.body.dispatchEvent(event);
    },
    { name, text },
  );
  await expectShown(page, '.preview', /./);
  await page.keyboard.press('Enter');
  await expectShown(page, '.shell', /./);
}
