import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { assetsPath } from '../../src/server/assets.ts';
import { describeRequest } from '../../src/server/request-log.ts';
import { startServer } from '../../src/server/start.ts';
import { get, open, startUpstream } from '../support/http.ts';
import { serveSite, writeSite } from '../support/site.ts';
import { APPLET_BYTES, HOST_SCRIPT } from './pages.ts';

test('the health check answers without asking the source', async () => {
  const upstream = await startUpstream(() => undefined);
  const { status, text } = await get(await serveSite(upstream.url), '/_rebrew/health');
  expect([status, JSON.parse(text), upstream.requests]).toEqual([200, { status: 'ok' }, []]);
});

test('the scripts that a page names are compressed and may be kept for good; at other paths they may not', async () => {
  const site = await serveSite({ 'index.html': APPLET_BYTES });
  const [, path] = HOST_SCRIPT.exec((await get(site, '/')).text);
  const plain = await get(site, path);
  expect(plain.headers['cache-control']).toContain('immutable');
  expect(plain.headers['content-type']).toContain('javascript');
  expect(gunzipSync((await get(site, path, { 'accept-encoding': 'gzip, br' })).body)).toEqual(plain.body);
  for (const other of ['/_rebrew/host.js', '/_rebrew/0123456789/host.js']) {
    expect(await get(site, other)).toMatchObject({ text: plain.text, headers: { 'cache-control': 'no-cache' } });
  }
  const lost = await get(site, path.replace('host', 'lost'));
  expect(lost).toMatchObject({ status: 404, headers: { 'cache-control': 'no-cache' } });
});

test('the path of the scripts changes with any of them', async () => {
  const folder = await writeSite({ 'host.js': 'a', 'ports/b.js': 'b' });
  const before = await assetsPath(folder);
  expect(await assetsPath(await writeSite({ 'host.js': 'a', 'ports/b.js': 'b' }))).toBe(before);
  await writeFile(join(folder, 'ports/b.js'), 'c');
  expect(await assetsPath(folder)).not.toBe(before);
  await expect(assetsPath(join(folder, 'none'))).rejects.toMatchObject({ code: 'BUILD_MISSING' });
});

test('each request is logged on one line', async () => {
  const lines = [];
  const site = await serveSite({ 'a.html': APPLET_BYTES }, { log: (line) => lines.push(line) });
  for (const path of ['/a.html', '/_rebrew/health', '/lost.gif?1']) await get(site, path);
  await expect
    .poll(() => lines.map((line) => line.replace(/^\d\d:\d\d:\d\d (\d+) +\d+ ms /, '$1')))
    .toEqual(['200 GET /a.html  (1 applet)', '404 GET /lost.gif?1']);
});

test('control characters never reach the log', () => {
  const entry = { method: 'GET', url: '/\x9b', status: undefined, milliseconds: 1.6, note: 'a\n\x1b[2J' };
  expect(describeRequest(entry, new Date(2000, 0, 1, 9, 5, 0))).toBe(
    '09:05:00 ---    2 ms  GET /\\x9b  (a\\x0a\\x1b[2J)',
  );
});

test('closing lets an open request finish, ends one that never will, and frees the port', async () => {
  const responses = [];
  const upstream = await startUpstream((_, response) => {
    responses.push(response);
    response.write('one ');
  });
  const server = await startServer({ sources: [upstream.url], port: 0 });
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const finishing = (await open(server.url, '/a.zip')).toArray();
  const endless = (await open(server.url, '/b.zip')).toArray().catch((error) => error.message);
  const closed = server.close();
  await expect.poll(async () => (await get(server.url, '/_rebrew/health')).status).toBe(503);
  responses[0].end('two');
  expect((await finishing).join('')).toBe('one two');
  await closed;
  expect(await endless).toBe('aborted');
  await expect(get(server.url, '/')).rejects.toThrow('ECONNREFUSED');
});
