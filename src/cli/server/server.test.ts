import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { listen, siteHandler } from './server.ts';

const home = mkdtempSync(join(tmpdir(), 'semiflow-'));
mkdirSync(join(home, 'site'));
writeFileSync(join(home, 'site/index.html'), 'page');
writeFileSync(join(home, 'net.json'), 'net');
writeFileSync(join(home, 'site-private.txt'), 'private');
symlinkSync(join(home, 'site-private.txt'), join(home, 'site/link.txt'));
const handler = siteHandler(join(home, 'site'), join(home, 'net.json'));
const server = await listen(handler, 0);
const { address, port } = server.address();

afterAll(() => {
  server.close();
  rmSync(home, { recursive: true });
});

const get = (path, options = {}) =>
  new Promise((resolve, reject) => {
    const answer = async (response) => resolve({ status: response.statusCode, body: await text(response) });
    request({ host: address, port, path, ...options }, answer)
      .on('error', reject)
      .end();
  });

test('serves the page and the given file, on loopback', async () => {
  expect(address).toBe('127.0.0.1');
  expect(await get('/?file=net.json')).toEqual({ status: 200, body: 'page' });
  expect(await get('/opened-file')).toEqual({ status: 200, body: 'net' });
});

test.each([
  '/../site-private.txt',
  '//../site-private.txt',
  '/..%5csite-private.txt',
  '/opened-file/../../site-private.txt',
  '/opened-definitions',
  '/.',
  '/%2e%2e%2fsite-private.txt',
  '/link.txt',
  '/net.json',
  '/%',
  '/%00',
])('does not serve %s', async (path) => expect((await get(path)).status).toBe(404));

test('answers only to its own name, and only reads', async () => {
  expect((await get('/opened-file', { headers: { host: 'localhost.example' } })).status).toBe(403);
  expect((await get('/', { headers: { host: `localhost:${port}` } })).status).toBe(200);
  expect((await get('/opened-file', { method: 'PUT' })).status).toBe(405);
});

test('moves on from a port that is taken', async () => {
  const second = await listen(handler, port);
  expect(second.address().port).toBeGreaterThan(port);
  second.close();
});
