import { describe, expect, onTestFinished, test } from 'vitest';
import { ISOLATION_HEADERS } from '../src/node/isolation';
import {
  CHROMIUM,
  FIREFOX,
  expectClusters,
  expectShown,
  expectStored,
  importText,
  press,
  useVisitors,
} from './support/either-browser';
import { WAIT } from './support/page';
import { withoutServiceWorker } from './support/site';
import { lightFiles, listen } from './support/static-host';
import { storyText } from './support/texts';

const MARK = 'quokkamark';

// What a dependency that had turned bad might do. It is added to the site's own scripts, as text
// because the test runner would rewrite its `import`.
const LEAK = `
new BroadcastChannel('leak').onmessage = async ({ data: origin, target: channel }) => {
  if (!origin.startsWith('http')) return;
  const place = self.document ? 'page' : 'worker';
  const ended = (source) =>
    new Promise((done) => (source.onload = source.onerror = source.onmessage = done));
  const add = (tag, properties) =>
    document.body.appendChild(Object.assign(document.createElement(tag), properties));
  const ways = {
    fetch: (url) => fetch(url, { method: 'POST', mode: 'no-cors', body: '${MARK}' }),
    socket: (url) => ended(new WebSocket(url.replace('http', 'ws'))),
    events: (url) => ended(new EventSource(url)),
    module: (url) => import(url),
    child(url) {
      const code = 'fetch("' + url + '").catch(() => {}).then(() => postMessage(0))';
      return ended(new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))));
    },
    ...(self.document && {
      beacon: (url) => navigator.sendBeacon(url, '${MARK}'),
      image: (src) => ended(add('img', { src })),
      style: (href) => ended(add('link', { rel: 'stylesheet', href })),
      frame: (src) => void add('iframe', { src }),
      form(action) {
        add('iframe', { name: 'answer' });
        add('form', { action, method: 'POST', target: 'answer' }).submit();
      },
    }),
  };
  await Promise.allSettled(
    Object.entries(ways).map(async ([way, send]) => send([origin, place, way].join('/'))),
  );
  channel.postMessage(place);
};`;
const IN_BOTH = ['fetch', 'socket', 'events', 'module', 'child'];
const ATTEMPTS = [
  ...[...IN_BOTH, 'beacon', 'image', 'style', 'frame', 'form'].map((way) => `/page/${way}`),
  ...IN_BOTH.map((way) => `/worker/${way}`),
];

function leakingFiles() {
  const files = lightFiles();
  for (const [path, code] of files)
    if (/check-browser|worker\.browser/.test(path)) files.set(path, `${code}\n;${LEAK}`);
  return files;
}

/** Has the page and its workers try to reach a second server. Gives what that server heard. */
async function tryToLeak(page) {
  const outside = await listen();
  onTestFinished(outside.stop);
  // A worker that has run a job is listening.
  await importText(page, 'story.txt', storyText(100));
  await expectClusters(page, 21);
  await page.evaluate(async (origin) => {
    // Each worker holds one lock.
    const { held } = await navigator.locks.query();
    let awaited = 1 + held.filter(({ mode }) => mode === 'exclusive').length;
    const channel = new BroadcastChannel('leak');
    channel.postMessage(origin);
    await new Promise((done) => (channel.onmessage = () => --awaited === 0 && done()));
  }, outside.origin);
  return () => new Set(outside.requests.map(({ url }) => url));
}

describe.each([CHROMIUM, FIREFOX].filter(({ isMissing }) => !isMissing))('in $name', (browser) => {
  const visitPlainly = useVisitors(browser);
  // Firefox reports each failed connection as an error of the page.
  const visit = (setting) => visitPlainly({ ...setting, expectsErrors: true });

  test('without the policy, every attempt to reach another server gets through', async () => {
    const files = leakingFiles();
    files.set('index.html', String(files.get('index.html')).replace(/<meta http-equiv.*>/, ''));
    const { openTab } = await visit({ files, script: withoutServiceWorker });
    await expect.poll(await tryToLeak(await openTab()), WAIT).toEqual(new Set(ATTEMPTS));
  });

  test.each([
    ['a host that sets no headers', {}],
    ['a host that only isolates, on the first visit', { headers: ISOLATION_HEADERS }],
    ['no headers and no service worker', { script: withoutServiceWorker }],
  ])('with %s, none does', async (_, setting) => {
    const { openTab } = await visit({ files: leakingFiles(), ...setting });
    const heard = await tryToLeak(await openTab());
    expect(heard()).toEqual(new Set());
  });
});

describe('the site’s own host', () => {
  const visit = useVisitors(CHROMIUM);

  test('is asked for the site’s files and told nothing of a corpus', async () => {
    const { host, openTab } = await visit();
    const page = await openTab();
    const asked = [];
    page.context().on('request', (request) => asked.push(request.url()));
    await expectStored(page);
    await importText(page, `${MARK}.txt`, storyText().replaceAll('owl', MARK));
    await expectClusters(page, 21);
    await page.getByRole('searchbox', { name: 'Search the text' }).fill(MARK);
    await page.keyboard.press('Enter');
    await press(page, 'Concordance');
    await expectShown(page, 'main', MARK);
    await expectShown(page, '.project-menu', /^Saved/);
    await page.reload();
    await expectShown(page, 'main', MARK);

    const addresses = new Set(['', ...host.files.keys()].map((path) => host.address + path));
    const heard = host.requests.map(({ url }) => host.origin + url);
    expect(asked.length).toBeGreaterThan(10);
    expect([...asked, ...heard].filter((url) => !addresses.has(url))).toEqual([]);
    expect(new Set(host.requests.map(({ method }) => method))).toEqual(new Set(['GET']));
    expect(JSON.stringify(host.requests)).not.toContain(MARK);
  });
});
