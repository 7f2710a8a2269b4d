import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { SECURITY_POLICY } from '../src/node/security-policy';
import { folderWith } from './support/command';
import { CLI, serveSite } from './support/site';

/** The command beside a small site, with private files around it. */
async function serving() {
  const { path } = folderWith({
    'package.json': '{ "type": "module" }',
    'private.txt': 'private',
    'site-private/private.txt': 'private',
    'site/.private': 'private',
    'site/index.html': 'the page',
    'site/assets/é 1.js': 'a script',
  });
  cpSync(dirname(CLI), join(path, 'node'), { recursive: true });
  symlinkSync('../private.txt', join(path, 'site/link.txt'));
  symlinkSync('../site-private', join(path, 'site/linked'));
  const { address, stop } = await serveSite(join(path, 'node/cli.js'));
  onTestFinished(stop);
  const { hostname, port } = new URL(address);
  // `fetch` would tidy the path, and would not send another Host.
  const ask = (target, options) =>
    new Promise((resolve, reject) => {
      const asking = request({ host: hostname, port, path: target, ...options }, async (answer) => {
        const body = (await answer.toArray()).join('');
        resolve({ status: answer.statusCode, headers: answer.headers, body });
      });
      asking.on('error', reject).end();
    });
  return { path, hostname, port, ask };
}

test('the site is served with its types, isolation and policy, and follows a rebuild', async () => {
  const { ask, path } = await serving();
  expect(await ask('/?from=bookmark')).toMatchObject({
    status: 200,
    body: 'the page',
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'cross-origin-embedder-policy': 'require-corp',
      'content-security-policy': SECURITY_POLICY,
    },
  });
  const script = '/assets/%C3%A9%201.js';
  expect((await ask(script)).headers['content-type']).toMatch(/^text\/javascript/);
  expect(await ask('/', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' });
  expect((await ask('/', { method: 'POST' })).status).toBe(405);
  rmSync(join(path, 'site/assets'), { recursive: true });
  expect((await ask(script)).status).toBe(404);
});

test('nothing outside the site is served', async () => {
  const { ask, path } = await serving();
  for (const target of [
    '/../private.txt',
    '/assets/../../private.txt',
    '/../site-private/private.txt',
    '/%2e%2e/private.txt',
    '/%2e%2e%2fprivate.txt',
    '/%252e%252e/private.txt',
    '/..%5cprivate.txt',
    '/..\\private.txt',
    `/${path}/private.txt`,
    '/link.txt',
    '/linked/private.txt',
    '/.private',
    '/assets/',
    '/index.html%00',
    '/%c0%ae%c0%ae/private.txt',
    '/%',
  ])
    expect({ target, ...(await ask(target)) }).toMatchObject({ target, status: 404 });
  expect((await ask('/')).body).toBe('the page');
});

test('it answers on the loopback address, and to its own names, alone', async () => {
  const { ask, hostname, port } = await serving();
  expect(hostname).toBe('127.0.0.1');
  const statusFor = async (host) => (await ask('/', { headers: { host } })).status;
  for (const host of [`localhost:${port}`, 'localhost:8080'])
    expect(await statusFor(host)).toBe(200);
  for (const host of [`example.test:${port}`, 'localhost.example.test', '127.0.0.1.example.test'])
    expect(await statusFor(host)).toBe(403);
});
