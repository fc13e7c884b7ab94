import { once } from 'node:events';
import { brotliCompressSync, deflateRawSync, deflateSync, gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { get, open, startUpstream } from '../support/http.ts';
import { serveSite } from '../support/site.ts';
import { APPLET_BYTES, GZIP, HOST_SCRIPT } from './pages.ts';

const HTML = { 'content-type': 'text/html' };

async function proxy(handler, { path = '', ...options } = {}) {
  const upstream = await startUpstream(handler);
  return { ...upstream, site: await serveSite(upstream.url + path, options) };
}

function replying(fields, body, status = 200) {
  return (_, response) => response.writeHead(status, fields).end(body);
}

/** Serves one thing as a web server would: with a validator, and in parts. */
function resource(type, current) {
  return ({ headers }, response) => {
    const { etag, body } = current();
    const fields = { 'content-type': type, etag, 'cache-control': 'max-age=9999' };
    const [, start, end] = /(\d+)-(\d+)/.exec(headers.range ?? '') ?? [];
    if (headers['if-none-match'] === etag) response.writeHead(304, { etag }).end();
    else if (start >= body.length) response.writeHead(416, HTML).end();
    else if (start === undefined) response.writeHead(200, { ...fields, 'content-length': body.length }).end(body);
    else {
      const part = { ...fields, 'content-range': `bytes ${start}-${end}/${body.length}` };
      response.writeHead(206, part).end(body.subarray(Number(start), Number(end) + 1));
    }
  };
}

describe('a page', () => {
  test.each([
    ['identity', (bytes) => bytes],
    ['gzip', gzipSync],
    ['x-gzip', gzipSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
    ['br', brotliCompressSync],
    ['deflate, gzip', (bytes) => gzipSync(deflateSync(bytes))],
  ])('sent in chunks as %s is rewritten', async (coding, encode) => {
    const { site } = await proxy((_, response) => {
      response.writeHead(200, { 'content-type': 'text/html; charset=ISO-8859-1', 'content-encoding': coding });
      for (const byte of encode(APPLET_BYTES)) response.write(Buffer.of(byte));
      response.end();
    });
    const { headers, text } = await get(site, '/');
    expect(text).toMatch(HOST_SCRIPT);
    expect(text).toContain('Caf\xe9');
    expect(headers['content-type']).toBe('text/html; charset=ISO-8859-1');
    expect([headers['content-encoding'], headers['content-length']]).toEqual([undefined, String(text.length)]);
  });

  test.each([
    ['/a.shtml', { 'content-type': 'application/octet-stream' }],
    ['/guestbook', { 'content-type': 'application/octet-stream' }],
    ['/guestbook', {}],
    ['/a.gif', { 'content-type': 'TEXT/HTML' }],
  ])('at %s with %j is known for one', async (path, fields) => {
    expect((await get((await proxy(replying(fields, APPLET_BYTES))).site, path)).text).toMatch(HOST_SCRIPT);
  });

  test("has its own validator, and is revalidated by the upstream's", async () => {
    let current = { etag: '"1"', body: APPLET_BYTES };
    const { site, requests } = await proxy(resource('text/html', () => current));
    const first = await get(site, '/a.html', { 'if-none-match': '"1"' });
    expect(first).toMatchObject({ status: 200, headers: { 'cache-control': 'no-cache' } });
    expect((await get(site, '/a.html', { 'if-none-match': first.headers.etag })).status).toBe(304);
    expect((await get(site, '/a.html')).text).toBe(first.text);
    expect(requests.map(({ headers }) => headers['if-none-match'])).toEqual([undefined, '"1"', '"1"']);
    current = { etag: '"2"', body: Buffer.from('<p>New') };
    expect((await get(site, '/a.html', { 'if-none-match': first.headers.etag })).text).toBe('<p>New');
  });

  test('answers HEAD and ranges for its rewritten bytes', async () => {
    const { site } = await proxy(resource('text/html', () => ({ etag: '"1"', body: APPLET_BYTES })));
    const { text } = await get(site, '/');
    expect((await get(site, '/head', {}, 'HEAD')).headers['content-length']).toBe(String(text.length));
    for (const start of [30, APPLET_BYTES.length + 5]) {
      const part = await get(site, `/part${start}`, { range: `bytes=${start}-${start + 9}` });
      expect(part).toMatchObject({ status: 206, text: text.slice(start, start + 10) });
    }
  });

  test('gets a policy that lets the host and its own files load, and reports to nobody', async () => {
    const { site } = await proxy(({ headers }, response) => {
      const policy = [`default-src 'none'; style-src http://${headers.host}; report-uri /r`, "script-src 'none'"];
      const unwanted = { 'set-cookie': 'a=1', 'strict-transport-security': 'max-age=9', 'content-md5': 'x' };
      response.writeHead(200, { ...HTML, ...unwanted, 'content-security-policy': policy }).end(APPLET_BYTES);
    });
    const { headers } = await get(site, '/');
    const [first, second] = headers['content-security-policy'].split(',');
    expect(first).toMatch(/default-src 'none'; style-src \S+ 'self';.*script-src 'self'/);
    expect(first).not.toContain('report-uri');
    expect(second.trim()).toBe("script-src 'self'");
    expect(Object.keys(headers).join()).not.toMatch(/cookie|transport|md5/);
  });

  test('keeps its policy where nothing was added to it', async () => {
    const { site } = await proxy(replying({ ...HTML, 'content-security-policy': "default-src 'none'" }, '<p>Hi'));
    expect((await get(site, '/')).headers['content-security-policy']).toMatch(/^default-src 'none', /);
  });

  test('has its links to the upstream, and its Refresh, led to us', async () => {
    const { site } = await proxy(({ headers: { host } }, response) => {
      response.writeHead(200, { ...HTML, refresh: `5; URL=http://${host}/next` }).end(`<a href=http://${host}/b>b</a>`);
    });
    expect(await get(site, '/')).toMatchObject({ text: '<a href=/b>b</a>', headers: { refresh: '5; url=/next' } });
  });

  test.each([404, 500])('keeps the status %i', async (status) => {
    const { site } = await proxy(replying(HTML, '<p>Sorry', status));
    expect(await get(site, '/a.html', { range: 'bytes=0-1' })).toMatchObject({ status, text: '<p>Sorry' });
    expect(await get(site, '/a.html', {}, 'HEAD')).toMatchObject({ status, text: '' });
  });
});

describe('any other file', () => {
  test("uses the upstream's ranges and validators", async () => {
    const { site, requests } = await proxy(
      resource('audio/basic', () => ({ etag: '"1"', body: Buffer.from('012345') })),
    );
    expect(await get(site, '/a.au')).toMatchObject({ text: '012345', headers: { etag: '"1"', 'content-length': '6' } });
    const part = await get(site, '/a.au', { range: 'bytes=2-3' });
    expect(part).toMatchObject({ status: 206, text: '23', headers: { 'content-range': 'bytes 2-3/6' } });
    expect((await get(site, '/a.au', { range: 'bytes=9-10' })).status).toBe(416);
    expect((await get(site, '/a.au', { 'if-none-match': '"1"' })).status).toBe(304);
    expect((await get(site, '/a.au', {}, 'HEAD')).headers['content-length']).toBe('6');
    expect(requests.map(({ method }) => method)).toEqual(['GET', 'GET', 'GET', 'GET', 'HEAD']);
    expect((await get(site, '/sound', { 'if-none-match': '"1"' })).status).toBe(304);
  });

  test('stays compressed only for a visitor who takes that', async () => {
    const { site } = await proxy(
      replying({ 'content-type': 'text/plain', 'content-encoding': 'gzip' }, gzipSync('hi')),
    );
    expect(gunzipSync((await get(site, '/a.txt', GZIP)).body).toString()).toBe('hi');
    expect((await get(site, '/a.txt')).text).toBe('hi');
    expect((await get(site, '/a.txt', {}, 'HEAD')).status).toBe(200);
  });

  test('keeps the bytes of its fields', async () => {
    const fields = { 'content-type': 'application/zip', 'content-disposition': 'inline; filename="\xe6\x97\xa5.zip"' };
    expect((await get((await proxy(replying(fields, Buffer.from('PK')))).site, '/a')).headers).toMatchObject(fields);
  });

  test.each(['/big.zip', '/big'])('at %s is streamed, and dropped when the visitor leaves', async (path) => {
    const { site, requests } = await proxy((_, response) => response.write('\0first'));
    const response = await open(site, path);
    expect(String(await once(response, 'data'))).toBe('\0first');
    response.destroy();
    await expect.poll(() => requests[0].socket.destroyed).toBe(true);
  });

  test('that the upstream breaks off is broken off, and the log says why', async () => {
    const lines = [];
    const { site, requests } = await proxy((_, response) => response.write('part'), {
      log: (line) => lines.push(line),
    });
    const response = await open(site, '/a.zip');
    requests[0].socket.destroy();
    await expect(response.toArray()).rejects.toThrow('aborted');
    await expect.poll(() => lines.join()).toContain('UPSTREAM_FAILED');
  });
});

describe('a redirect', () => {
  async function redirectedBy(location) {
    const handler = ({ headers }, response) =>
      response.writeHead(301, { location: location.replace('HOST', headers.host) }).end();
    const { site } = await proxy(handler, { path: 'site', origins: ['http://old.example/'] });
    return get(site, '/a/b');
  }

  test.each([
    ['http://HOST/site/c?d#e', '/c?d#e'],
    ['//HOST/site/c', '/c'],
    ['/site/c', '/c'],
    ['../c', '/c'],
    ['/site//other.example/', '/other.example/'],
    ['caf\xe9', '/a/caf%E9'],
    ['https://www.old.example/c', '/c'],
    ['http://inner.example/site/a/b/', '/a/b/'],
  ])('to %s leads to %s', async (location, ours) => {
    expect(await redirectedBy(location)).toMatchObject({ status: 301, headers: { location: ours } });
  });

  test.each([
    ['/elsewhere', 404, 'REDIRECT_OUTSIDE'],
    ['javascript:alert(1)', 404, 'REDIRECT_OUTSIDE'],
    ['https://HOST/site/a/b', 502, 'UPSTREAM_MOVED'],
    ['http://[', 502, 'UPSTREAM_FAILED'],
  ])('to %s is explained', async (location, status, code) => {
    expect(await redirectedBy(location)).toMatchObject({ status, text: expect.stringContaining(code) });
  });
});

describe('a failure names its cause', () => {
  test('when nothing listens, and does not name the password', async () => {
    const upstream = await startUpstream(replying(HTML, ''));
    const site = await serveSite(upstream.url.replace('//', '//ann:se%40me@'));
    await get(site, '/');
    expect(upstream.requests[0].headers.authorization).toBe(`Basic ${btoa('ann:se@me')}`);
    await upstream.stop();
    await expect.poll(async () => (await get(site, '/')).text).toContain('ECONNREFUSED');
    const { status, text } = await get(site, '/');
    expect(status).toBe(502);
    expect(text).toContain(upstream.url);
    expect(text).not.toContain('ann:');
  });

  test.each([
    ['no reply', () => undefined],
    ['half a page', (_, response) => response.writeHead(200, HTML).write('<p>')],
    ['fields alone', (_, response) => response.writeHead(200, { 'content-length': 9, etag: '"1"' }).flushHeaders()],
  ])('when %s comes in time', async (_, handler) => {
    const { status, text } = await get((await proxy(handler, { timeout: 0.05 })).site, '/a.gif');
    expect([status, text]).toEqual([504, expect.stringContaining('UPSTREAM_TIMEOUT')]);
  });

  test.each([
    ['is no HTTP', ({ socket }) => socket.end('Hello\r\n\r\n')],
    [
      'is cut short',
      ({ socket }) => socket.end('HTTP/1.1 200 OK\r\nContent-Type: text/html\r\nContent-Length: 9\r\n\r\n<p>'),
    ],
    ['is not the gzip that it claims', replying({ ...HTML, 'content-encoding': 'gzip' }, '<p>Plain')],
  ])('when the reply %s', async (_, handler) => {
    const { status, text } = await get((await proxy(handler)).site, '/');
    expect([status, text]).toEqual([502, expect.stringContaining('UPSTREAM_FAILED')]);
  });
});

test('an HTTP/1.0 reply that ends with its connection is read', async () => {
  const { site } = await proxy(({ socket }) => socket.end('HTTP/1.0 200 OK\r\nContent-type: text/html\r\n\r\n<p>Old'));
  expect((await get(site, '/')).text).toBe('<p>Old');
});

test('an address that names a page puts that page at /', async () => {
  const { site } = await proxy(({ url }, response) => response.end(url), { path: 'dir/show.php?id=1' });
  expect((await get(site, '/')).text).toBe('/dir/show.php?id=1');
  expect((await get(site, '/a%20b.txt?c')).text).toBe('/dir/a%20b.txt?c');
});
