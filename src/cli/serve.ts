import { readFile, realpath } from 'node:fs/promises';
import { type IncomingMessage, type ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lookup } from 'mrmime';
import { InputError } from '../core/errors';
import { ISOLATION_HEADERS } from '../node/isolation';
import { SECURITY_POLICY } from '../node/security-policy';
import { reasonOf } from '../node/system-errors';

/** Where the build puts the page, seen from the built command. */
const SITE = '../site';
const LOOPBACK = '127.0.0.1';
/** Any other name is one that a website has pointed at this computer. A tunnel changes the port. */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/** The file that the address names, if it lies within the site once every link is followed. */
async function fileAt(url: string): Promise<{ path: string; bytes: Buffer } | undefined> {
  try {
    const site = await realpath(fileURLToPath(new URL(SITE, import.meta.url)));
    const name = decodeURIComponent(url.split('?')[0]).replace(/\/$/, '/index.html');
    if (/[/\\]\./.test(name)) return undefined;
    const path = await realpath(join(site, name));
    return path.startsWith(site + sep) ? { path, bytes: await readFile(path) } : undefined;
  } catch {
    return undefined;
  }
}

async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const send = (status: number, type: string, body: Buffer | string): void => {
    response.writeHead(status, {
      ...ISOLATION_HEADERS,
      'Content-Security-Policy': SECURITY_POLICY,
      'Content-Type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
      'Content-Length': Buffer.byteLength(body),
      // The name of an asset changes with its contents.
      'Cache-Control':
        status === 200 && request.url?.startsWith('/assets/') ? 'max-age=31536000' : 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      Allow: 'GET, HEAD',
    });
    response.end(body);
  };
  if (!OWN_HOST.test(request.headers.host ?? ''))
    return send(403, 'text/plain', `Lexiscope answers only at ${LOOPBACK} and localhost.\n`);
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return send(405, 'text/plain', 'Lexiscope only hands out its own files.\n');
  const file = await fileAt(request.url ?? '/');
  if (file) send(200, lookup(file.path) ?? 'text/plain', file.bytes);
  else send(404, 'text/plain', 'There is no such file.\n');
}

/** Serves the built page to this computer alone, and returns its address. */
export async function serveSite(port: number): Promise<string> {
  const server = createServer((request, response) => void answer(request, response));
  await new Promise<void>((listening, failed) => {
    server.once('error', (error) => {
      failed(
        new InputError(
          `Port ${port} cannot be used (${reasonOf(error)}). Choose another with --port.`,
        ),
      );
    });
    server.listen(port, LOOPBACK, listening);
  });
  const bound = server.address() as AddressInfo;
  return `http://${bound.address}:${bound.port}/`;
}
