// Each tab stores every file of its own version, and holds that version while it is open. So the
// site works offline, and a tab finds its files after the host has moved on to another version.
import { signal } from '@preact/signals';
import { FILE_LIST_TAG, HASHED_FOLDER, PAGE, cachePrefix } from './names';

/** Leaves connections free for what the user asks for meanwhile. */
const DOWNLOADS_AT_ONCE = 3;

export const offlineCopy = signal<'none' | 'storing' | 'stored' | 'failed'>('none');

async function download(path: string): Promise<Response> {
  const cache = path.startsWith(HASHED_FOLDER) ? 'default' : 'no-cache';
  const response = await fetch(path, { cache, priority: 'low' });
  // Some hosts answer with the page for any file that they lack.
  const isPage = response.headers.get('Content-Type')?.startsWith('text/html');
  if (!response.ok || (isPage && path !== PAGE)) throw new Error(`The host has no ${path}.`);
  return response;
}

async function fill(cache: Cache, fileList: string): Promise<void> {
  const paths = (await (await download(fileList)).json()) as string[];
  const storeRemaining = async (): Promise<void> => {
    for (let path; (path = paths.shift());)
      if (!(await cache.match(path))) await cache.put(path, await download(path));
  };
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, storeRemaining));
  // The page goes in last, so only a whole version is ever opened offline.
  const page = await (await download(PAGE)).text();
  if (!page.includes(fileList)) throw new Error('The host has another version by now.');
  await cache.put(PAGE, new Response(page, { headers: { 'Content-Type': 'text/html' } }));
}

/** This tab's own version is among those held. */
async function deleteUnheldVersions(prefix: string): Promise<void> {
  for (const name of await caches.keys()) {
    if (!name.startsWith(prefix)) continue;
    await navigator.locks.request(name, { ifAvailable: true }, async (lock) => {
      if (lock) await caches.delete(name);
    });
  }
}

async function store(prefix: string, fileList: string): Promise<void> {
  offlineCopy.value = 'storing';
  try {
    const cache = await caches.open(prefix + fileList);
    if (!(await cache.match(PAGE))) await fill(cache, fileList);
    await deleteUnheldVersions(prefix);
    offlineCopy.value = 'stored';
  } catch {
    offlineCopy.value = 'failed';
    addEventListener('online', () => void store(prefix, fileList), { once: true });
  }
}

export function keepOfflineCopy(): void {
  const tag = document.querySelector<HTMLMetaElement>(`meta[name=${FILE_LIST_TAG}]`);
  if (!tag) return;
  const prefix = cachePrefix(new URL(PAGE, document.baseURI).href);
  navigator.locks
    .request(prefix + tag.content, { mode: 'shared' }, () => {
      void store(prefix, tag.content);
      return new Promise(() => undefined);
    })
    .catch(() => (offlineCopy.value = 'failed'));
}
