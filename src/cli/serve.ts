import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../core/errors';
import { ISOLATION_HEADERS } from '../node/isolation';
import { reasonOf } from '../node/system-errors';

/** Where the build puts the page, seen from the built command. */
const SITE = '../site';
const LOOPBACK = '127.0.0.1';

/** Serves the built page to this computer alone, and returns its address. */
export async function serveSite(port: number): Promise<string> {
  // Without `dev`, sirv lists the site once and serves nothing that is not on the list.
  const sendFile = sirv(fileURLToPath(new URL(SITE, import.meta.url)), { etag: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(ISOLATION_HEADERS)) response.setHeader(name, value);
    sendFile(request, response);
  });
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
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
