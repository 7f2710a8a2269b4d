// The built site on the plainest of hosts: under a sub-path, with no header that helps it.
import { once } from 'node:events';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SITE = fileURLToPath(new URL('../../dist/site', import.meta.url));
const FOLDER = '/tools/lexiscope/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** A map from paths to contents. */
export function builtFiles() {
  const paths = readdirSync(SITE, { recursive: true });
  return new Map(
    paths
      .filter((path) => statSync(join(SITE, path)).isFile())
      .map((path) => [path.replaceAll('\\', '/'), readFileSync(join(SITE, path))]),
  );
}

/** A server on the loopback address that notes each request, WebSockets' too. */
export async function listen(answer = (_, response) => response.end()) {
  const requests = [];
  const note = ({ method, url, headers }) => requests.push({ method, url, headers });
  const server = createServer((request, response) => {
    note(request);
    answer(request, response);
  });
  server.on('upgrade', (request, socket) => {
    note(request);
    socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    requests,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Setting `files` puts another version in its place. A file may be a promise, and come late. */
export async function staticHost(files = builtFiles(), headers = {}) {
  const host = await listen(async ({ url }, response) => {
    const path = url.startsWith(FOLDER) ? url.slice(FOLDER.length) || 'index.html' : '';
    const content = await host.files.get(path);
    response.writeHead(content ? 200 : 404, {
      'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
      // Or the browser's own cache might stand in for the offline copy.
      'Cache-Control': 'no-store',
      ...headers,
    });
    response.end(content);
  });
  return Object.assign(host, { files, address: host.origin + FOLDER });
}

/** A site whose offline copy is the page alone, and so is stored at once. */
export function lightFiles(list = []) {
  const files = builtFiles();
  const path = [...files.keys()].find((each) => /^assets\/files-.*json$/.test(each));
  return files.set(path, JSON.stringify(list));
}
