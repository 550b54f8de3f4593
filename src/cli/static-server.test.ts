import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createStaticServer } from './static-server';

const SCRIPT = 'console.log(1);\n'.repeat(100);
const folder = mkdtempSync(join(tmpdir(), 'variance-lab-server-'));
const root = join(folder, 'app');
const server = createStaticServer(root);

beforeAll(async () => {
  mkdirSync(join(root, 'assets'), { recursive: true });
  writeFileSync(join(root, 'index.html'), 'home');
  writeFileSync(join(root, 'assets', 'main-1.js'), SCRIPT);
  writeFileSync(join(folder, 'app-outside.txt'), 'outside');
  symlinkSync(folder, join(root, 'link'), 'junction');
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike `fetch`, this sends the path as it is written. */
async function get(path, headers = {}, method = 'GET') {
  const options = { host: '127.0.0.1', port: server.address().port, path, headers, method, agent: false };
  const [response] = await once(request(options).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

test('serves the page whatever the query, and revalidates it', async () => {
  const { headers, body } = await get('/?utm_source=mail');
  expect(String(body)).toBe('home');
  expect(headers).toMatchObject({ 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-cache' });
  expect((await get('/', { 'if-none-match': headers.etag })).status).toBe(304);
});

test.each([
  ['gzip, br', 'br', brotliDecompressSync],
  ['gzip, br;q=0', 'gzip', gunzipSync],
  ['identity', undefined, (bytes) => bytes],
])('answers Accept-Encoding: %s', async (accepted, encoding, inflate) => {
  const { headers, body } = await get('/assets/main-1.js', { 'accept-encoding': accepted });
  expect(headers['content-encoding']).toBe(encoding);
  expect(headers['cache-control']).toContain('immutable');
  expect(String(inflate(body))).toBe(SCRIPT);
});

test.each([
  '/../app-outside.txt',
  '/%2e%2e%2fapp-outside.txt',
  '/link/app-outside.txt',
  '/assets',
  '/%',
  '/%00',
  '/none',
])('does not serve %s', async (path) => {
  expect((await get(path)).status).toBe(404);
});

test('is read-only', async () => {
  expect((await get('/', {}, 'POST')).status).toBe(405);
});
