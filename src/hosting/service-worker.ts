// Adds the headers that a host may lack, and answers from the caches that `offline.ts` fills.
// It knows no version, so a new one can take over the tabs of an old one at any moment.
import { ISOLATION_HEADERS } from '../node/isolation';
import { SECURITY_POLICY } from '../node/security-policy';
import { FILE_LIST_TAG, HASHED_FOLDER, PAGE, cachePrefix } from './names';

// TypeScript's types for workers cannot be loaded beside those for pages.
interface WorkerEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
  waitUntil(work: Promise<void>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const SITE = self.registration.scope;
/** How long a silent host may keep a stored page waiting. */
const PATIENCE_MS = 3000;

/** From the newest version that has the file. */
async function stored(path: string): Promise<Response | undefined> {
  try {
    const names = (await caches.keys()).filter((name) => name.startsWith(cachePrefix(SITE)));
    for (const cacheName of names.reverse()) {
      const response = await caches.match(new URL(path, SITE), { cacheName, ignoreVary: true });
      if (response) return response;
    }
  } catch {
    // The host can answer where storage is forbidden or damaged.
  }
}

const isUnavailable = ({ status }: Response): boolean => status === 404 || status >= 500;

async function freshOrStored(fresh: Promise<Response>, path: string): Promise<Response> {
  const response = await fresh.catch(() => undefined);
  return response && !isUnavailable(response) ? response : ((await stored(path)) ?? fresh);
}

function withHeaders(response: Response): Response {
  if (response.status !== 200) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(ISOLATION_HEADERS)) headers.set(name, value);
  // A policy of the host's own holds as well.
  headers.append('Content-Security-Policy', SECURITY_POLICY);
  return new Response(response.body, { headers });
}

async function answerPage(request: Request): Promise<Response> {
  const fresh = freshOrStored(fetch(request, { cache: 'no-cache' }), PAGE);
  const outOfPatience = new Promise((later) => setTimeout(later, PATIENCE_MS));
  const response =
    (await Promise.race([fresh, outOfPatience.then(() => stored(PAGE))])) ?? (await fresh);
  // The address may have passed to another site, as a port of localhost often does.
  const isOurs = (await response.clone().text()).includes(FILE_LIST_TAG);
  return isOurs ? withHeaders(response) : response;
}

async function answerFile(request: Request, path: string): Promise<Response> {
  if (!path.startsWith(HASHED_FOLDER)) return freshOrStored(fetch(request), path);
  const response = (await stored(path)) ?? (await fetch(request));
  return request.destination === 'worker' ? withHeaders(response) : response;
}

self.addEventListener('install', () => void self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(SITE)) return;
  const [path] = request.url.slice(SITE.length).split(/[?#]/);
  if (request.mode !== 'navigate') event.respondWith(answerFile(request, path));
  else if (path === '' || path === 'index.html') event.respondWith(answerPage(request));
});
