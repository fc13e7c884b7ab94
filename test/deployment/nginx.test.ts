import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chmod, readFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serveCommand } from '../support/command.ts';
import { get } from '../support/http.ts';
import { writeSite } from '../support/site.ts';

const NGINX = [...process.env.PATH.split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, 'nginx'))
  .find(existsSync);
const PAGE = '<title>Menu</title><applet code=Lost width=10 height=10></applet>';
const REQUESTS = 1200;
const CLIENTS = 8;

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** The shipped nginx.conf, unchanged, in front of two servers. */
async function deploy(...flags) {
  const site = await writeSite({ 'index.html': PAGE, 'a.gif': 'GIF89a' });
  const replicas = await Promise.all([0, 1].map(() => serveCommand([site, ...flags])));
  const port = await freePort();
  const prefix = await writeSite({
    'nginx.conf': await readFile(new URL('../../deploy/nginx/nginx.conf', import.meta.url)),
    'listen.conf': `listen 127.0.0.1:${port};`,
    'replicas.conf': replicas.map(({ url }) => `server ${new URL(url).host};`).join('\n'),
  });
  // Started by root, the workers run as nobody.
  await chmod(prefix, 0o755);
  const nginx = spawn(NGINX, ['-p', `${prefix}/`, '-e', 'stderr', '-c', join(prefix, 'nginx.conf')], {
    stdio: 'ignore',
  });
  const ended = once(nginx, 'close');
  onTestFinished(() => nginx.kill() && ended);
  const url = `http://127.0.0.1:${port}/`;
  await expect.poll(async () => (await get(url, '/_rebrew/health')).status).toBe(200);
  return { url, replicas };
}

const served = ({ output }) => output.stderr.match(/ 200 .* GET \/\?visit=/g)?.length ?? 0;

describe.skipIf(!NGINX && !process.env.CI)('behind nginx (skipped where it is not installed)', () => {
  test.each(['SIGTERM', 'SIGKILL'])('no request is lost when one of two servers gets %s under load', async (signal) => {
    const { url, replicas } = await deploy();
    const [stopped, survivor] = replicas;
    const { text } = await get(survivor.url, '/');
    const replies = [];
    let sent = 0;
    const client = async () => {
      while (sent < REQUESTS) {
        if (++sent === REQUESTS / 3) stopped.child.kill(signal);
        // Each address is new, so that the cache cannot hide a failure.
        replies.push(await get(url, `/?visit=${sent}`));
      }
    };
    await Promise.all(Array.from({ length: CLIENTS }, client));
    await stopped.ended;
    const good = replies.filter((reply) => reply.status === 200 && reply.text === text);
    expect(good.map(({ headers }) => headers['x-cache'])).toEqual(Array(REQUESTS).fill('MISS'));
    expect(served(stopped)).toBeGreaterThan(0);
    await expect.poll(() => served(survivor)).toBeGreaterThan(REQUESTS / 2);
  });

  test('the cache answers for a page, by host, also when no server is left', async () => {
    const { url, replicas } = await deploy();
    const state = async (path, headers = {}) => (await get(url, path, headers)).headers['x-cache'];
    expect([await state('/'), await state('/'), await state('/', { host: 'other.localhost' })]).toEqual([
      'MISS',
      'HIT',
      'MISS',
    ]);
    expect([await state('/_rebrew/'), await state('/_rebrew/')]).toEqual(['MISS', 'MISS']);
    for (const { child } of replicas) child.kill();
    await Promise.all(replicas.map(({ ended }) => ended));
    const { status, headers } = await get(url, '/');
    expect([status, headers['cache-control']]).toEqual([200, 'no-cache']);
    expect(headers['content-security-policy']).toContain("default-src 'self'");
    expect((await get(url, '/', { 'if-none-match': headers.etag })).status).toBe(304);
    expect((await get(url, '/_rebrew/health')).status).toBe(502);
  });

  test("the cache keeps a picture apart from the kiosk's page for it", async () => {
    const { url } = await deploy('--kiosk');
    const types = [];
    for (const use of ['image', 'document', 'image', 'document']) {
      types.push((await get(url, '/a.gif', { 'sec-fetch-dest': use })).headers['content-type'].split(';')[0]);
    }
    expect(types).toEqual(['image/gif', 'text/html', 'image/gif', 'text/html']);
  });
});
