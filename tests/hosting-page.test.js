import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { analyses } from '../src/analyses';
import { ISOLATION_HEADERS } from '../src/node/isolation';
import {
  CHROMIUM,
  expectClusters,
  expectShown,
  expectStored,
  importText,
  isIsolated,
  useVisitors,
} from './support/either-browser';
import { WAIT, expectAccessible } from './support/page';
import { withoutServiceWorker } from './support/site';
import { lightFiles } from './support/static-host';
import { storyText } from './support/texts';

const visit = useVisitors(CHROMIUM);

/** Tests count loads of the page by this, since the offline copy fetches the page too. */
const countLoads = () => {
  if (window === top) localStorage.loads = Number(localStorage.loads ?? 0) + 1;
};
const loads = (page) => page.evaluate(() => Number(localStorage.loads));

test.each([
  ['sets no headers reloads once, before anything is drawn', {}, 2],
  ['isolates needs no reload', ISOLATION_HEADERS, 1],
])('a first visit to a host that %s', async (_, headers, expected) => {
  const { openTab } = await visit({ files: lightFiles(), headers, script: countLoads });
  const page = await openTab();
  expect([await isIsolated(page), await loads(page)]).toEqual([true, expected]);
  await expectStored(page);
  await page.reload();
  await expectStored(page);
  expect([await isIsolated(page), await loads(page)]).toEqual([true, expected + 1]);
});

test('a forced reload gets its threads back, and a bypassed service worker makes no loop', async () => {
  const { openTab } = await visit({ files: lightFiles(), script: countLoads });
  const page = await openTab();
  const devtools = await page.context().newCDPSession(page);
  await Promise.all([
    page.waitForEvent('load'),
    devtools.send('Page.reload', { ignoreCache: true }),
  ]);
  await expectShown(page, '.start', /Lexiscope/);
  expect([await isIsolated(page), await loads(page)]).toEqual([true, 4]);

  await devtools.send('Network.enable');
  await devtools.send('Network.setBypassServiceWorker', { bypass: true });
  await page.reload();
  await expectShown(page, '.start', /cannot share memory/);
  expect(await loads(page)).toBeLessThanOrEqual(6);
});

test('a service worker that comes late does not reload the page under the user', async () => {
  const files = lightFiles();
  const code = files.get('service-worker.js');
  let release;
  files.set('service-worker.js', new Promise((resolve) => (release = () => resolve(code))));
  const { openTab } = await visit({ files, script: countLoads });
  const page = await openTab();
  await importText(page, 'story.txt', storyText());
  release();
  await page.getByRole('link', { name: 'Lexiscope' }).click();
  await expectStored(page);
  await page.goBack();
  await expectClusters(page, 21);
  expect([await isIsolated(page), await loads(page)]).toEqual([false, 1]);
});

test('a version that could not be stored whole is said to be so, and is tried again', async () => {
  const { host, openTab } = await visit({ files: lightFiles(['assets/late.js']) });
  const page = await openTab();
  await expectShown(page, '.start', /No copy could be stored/);
  expect(await page.evaluate(async () => Boolean(await caches.match('./')))).toBe(false);
  host.files.set('assets/late.js', ';');
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expectStored(page);
});

test('other pages on the host are left as they are, even at the site’s own address', async () => {
  const { host, openTab } = await visit({ files: lightFiles() });
  await expectStored(await openTab());
  const other = '<p id="app"></p><script>app.textContent = "Another page"</script>';
  host.files.set('study.html', other).set('index.html', other);
  for (const path of ['study.html', ''])
    await expectShown(await openTab(host.address + path), '#app', 'Another page');
});

test('the start page loads under 150 kB of compressed script, and no analysis', async () => {
  const { host, openTab } = await visit({ script: withoutServiceWorker });
  const page = await openTab();
  await expect.poll(() => page.workers().length, WAIT).toBe(2);
  await page.waitForLoadState('networkidle');
  const scripts = () =>
    [
      ...new Set(host.requests.map(({ url }) => (host.origin + url).slice(host.address.length))),
    ].filter((path) => path.endsWith('.js'));
  const sizes = [...scripts(), 'service-worker.js'].map(
    (path) => gzipSync(host.files.get(path)).length,
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(150_000);

  const ofAnalyses = (paths) =>
    paths.filter((path) => /^assets\/(view|run)-[\w-]{8}\.js/.test(path));
  expect(ofAnalyses([...host.files.keys()]).length).toBeGreaterThan(analyses.length);
  expect(ofAnalyses(scripts())).toEqual([]);
  await importText(page, 'story.txt', storyText());
  await expectClusters(page, 21);
  expect(ofAnalyses(scripts())).not.toEqual([]);
});

test.each([
  [['WebAssembly SIMD'], () => (WebAssembly.validate = (bytes) => !bytes.includes(0xfd))],
  [['Module workers'], () => (window.Worker = class {})],
  [
    ['WebAssembly', 'Word boundaries (Intl.Segmenter)'],
    () => delete window.WebAssembly && delete Intl.Segmenter,
  ],
])('a browser is told that it lacks %j', async (features, script) => {
  const page = await (await visit({ script })).openTab();
  await page.waitForLoadState();
  expect(await page.getByRole('listitem').allInnerTexts()).toEqual(features);
  expect(await page.getByRole('heading').allInnerTexts()).toEqual(['Lexiscope cannot start']);
  await expectAccessible(page);
});

test('opened as a file, the page says how to serve it', async () => {
  const file = new URL('../dist/site/index.html', import.meta.url);
  const page = await (await visit()).openTab(file.href);
  await expectShown(page, 'main', /from a file.*lexiscope serve/s);
});
