import { expect, test } from 'vitest';
import { parsePeriod } from '../../src/sources/captures/dates.ts';
import { parseReplayAddress, rawPath } from '../../src/sources/replay/replay-address.ts';
import { startUpstream } from '../support/http.ts';
import { serve } from './writers.ts';

const SITE = 'http://www.old.example/';
const STAMP = '19990427120000';

/** A stand-in that redirects to each capture's own timestamp, and adds a banner unless `id_` is asked for. */
async function replaying(captures, start = `1999/${SITE}`, options = {}) {
  const upstream = await startUpstream(({ url }, response) => {
    const [, timestamp, modifier, address] = /^\/web\/(\d+)(id_)?\/(.*)/.exec(url);
    const capture = captures[address];
    if (typeof capture === 'function') return capture(response);
    if (!capture) return response.writeHead(404).end('The replay server has no such page');
    const { stamp = STAMP, status = 200, fields, body } = capture;
    if (timestamp !== stamp) return response.writeHead(302, { location: `/web/${stamp}/${address}` }).end();
    response.writeHead(status, {
      'content-type': 'text/html',
      'content-security-policy': 'default-src replay',
      ...fields,
    });
    return response.end(modifier ? body : 'banner');
  });
  return {
    ...(await serve([`${upstream.url}web/${start}`], options)),
    asked: () => upstream.requests.map(({ url }) => url),
  };
}

test.each([
  ['/web/19990427120000/http://a.example/b?c', '/web/19990427120000id_/http://a.example/b?c'],
  ['/my/coll/2017mp_/https://a.example', '/my/coll/2017id_/https://a.example/'],
  ['/coll/http://a.example:80/2001/', '/coll/id_/http://a.example/2001/'],
  ['/web/*/http:/a.example/', '/web/id_/http://a.example/'],
  ['/19990427120000/www.a.example/b', '/19990427120000id_/http://www.a.example/b'],
  ['/2001/www.a.example/', undefined],
  ['/go?to=/http://a.example/', undefined],
])('%s is asked for as %s', (path, expected) => {
  const address = parseReplayAddress(new URL(path, 'http://replay.example'));
  expect(address && rawPath(address)).toBe(expected);
});

test('asks for raw bytes, follows date redirects itself, and treats the original as the origin', async () => {
  const site = await replaying({ [SITE]: { body: `<a href="${SITE}a.html">` } });
  const reply = await site.ask('/');
  expect(reply).toMatchObject({ status: 200, text: '<a href="/a.html">' });
  expect(reply.headers['content-security-policy']).toMatch(/^default-src 'self' data: [^,]*$/);
  expect(site.asked()).toEqual([`/web/1999id_/${SITE}`, `/web/${STAMP}id_/${SITE}`]);
  expect(await site.ask('/lost.html')).toMatchObject({
    status: 404,
    text: expect.stringContaining('Not in this archive'),
  });
});

test('--at replaces the timestamp, and the log names a file from another capture', async () => {
  const site = await replaying({ [SITE]: { body: 'home' } }, `1999/${SITE}`, { at: parsePeriod('2003-05') });
  await site.ask('/');
  expect(site.asked()[0]).toBe(`/web/200305id_/${SITE}`);
  await expect.poll(() => site.log.join()).toContain('from another capture, of 1999-04-27');
});

test('opens at the page that the address names', async () => {
  const site = await replaying(
    { [SITE]: { body: 'provider' }, [`${SITE}~ann/`]: { body: 'ann' }, [`${SITE}~ann/a.html`]: { body: 'a' } },
    `1999/${SITE}~ann/`,
  );
  expect([await site.text('/'), await site.text('/a.html')]).toEqual(['ann', 'a']);
});

test.each([`/web/${STAMP}id_/${SITE}new/`, `${SITE}new/`, '/new/', 'new/'])(
  'passes on an archived redirect to %s',
  async (location) => {
    const site = await replaying({ [`${SITE}old`]: { status: 301, fields: { location } } });
    expect(await site.ask('/old')).toMatchObject({ status: 301, headers: { location: '/new/' } });
  },
);

test('ends date redirects that go round in a circle', async () => {
  const site = await replaying({
    [SITE]: (response) => response.writeHead(302, { location: `/web/${STAMP}/${SITE}` }).end(),
  });
  expect(await site.ask('/')).toMatchObject({ status: 502, text: expect.stringContaining('circle') });
});

test.each([
  [429, () => '1'],
  [503, () => new Date(Date.now() + 2000).toUTCString()],
  [429, () => 'soon'],
])('waits after %i before it asks again', async (status, retryAfter) => {
  const times = [];
  const site = await replaying({
    [SITE]: (response) =>
      times.push(Date.now()) === 1
        ? response.writeHead(status, { 'retry-after': retryAfter() }).end()
        : response.end('home'),
  });
  expect(await site.text('/')).toBe('home');
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(1000);
});

test('during a pause longer than the timeout, says so and asks for nothing', async () => {
  const site = await replaying({ [SITE]: (response) => response.writeHead(429, { 'retry-after': '3600' }).end() });
  for (const path of ['/', '/a.html'])
    expect(await site.ask(path)).toMatchObject({ status: 503, text: expect.stringContaining('UPSTREAM_BUSY') });
  expect(site.asked()).toHaveLength(1);
});
