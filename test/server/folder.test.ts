import { utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { get } from '../support/http.ts';
import { serveSite, writeSite } from '../support/site.ts';
import { APPLET_BYTES, GZIP, HOST_SCRIPT, pageOfSize } from './pages.ts';

describe('pages', () => {
  test('are rewritten, with their own bytes kept and no charset claimed', async () => {
    const { status, headers, text } = await get(await serveSite({ 'a.html': APPLET_BYTES }), '/a.html?x=1');
    expect([status, headers['content-type']]).toEqual([200, 'text/html']);
    expect(text).toMatch(HOST_SCRIPT);
    expect(text.replace(/<script.*?<\/script>/g, '')).toBe(APPLET_BYTES.toString('latin1'));
  });

  test.each(['a.htm', 'A.HTM', 'a.shtml', 'guestbook', 'a.php', 'a.asp', 'a.cgi', 'a.html.1', 'links.com'])(
    'may be named %s',
    async (name) => {
      const { headers, text } = await get(await serveSite({ [name]: APPLET_BYTES }), `/${name}`);
      expect(headers['content-type']).toBe('text/html');
      expect(text).toMatch(HOST_SCRIPT);
    },
  );

  test('show a change at once, even one that keeps their size and date', async () => {
    const folder = await writeSite({ 'a.html': '<p>one' });
    const site = await serveSite(folder);
    const date = new Date('1999-03-04T05:06:07Z');
    await utimes(join(folder, 'a.html'), date, date);
    const before = await get(site, '/a.html');
    expect(before.headers['last-modified']).toBe(date.toUTCString());
    await writeFile(join(folder, 'a.html'), '<p>two');
    await utimes(join(folder, 'a.html'), date, date);
    expect((await get(site, '/a.html', { 'if-none-match': before.headers.etag })).text).toBe('<p>two');
  });

  test('have one ETag on like servers, and another under other settings', async () => {
    const folder = await writeSite({ 'a.html': APPLET_BYTES });
    const etag = async (options) => (await get(await serveSite(folder, options), '/a.html')).headers.etag;
    expect(await etag({})).toBe(await etag({}));
    expect(await etag({})).not.toBe(await etag({ engine: 'bytecode' }));
  });
});

test.each([
  ['beep.au', 'x', 'audio/basic'],
  ['Clock.CLASS', 'x', 'application/java-vm'],
  ['all.jar', 'x', 'application/java-archive'],
  ['tune.mid', 'x', 'audio/midi'],
  ['dot.xbm', 'x', 'image/x-xbitmap'],
  ['menu.txt', '<applet code=A></applet>', 'text/plain'],
  ['style.css', 'p {}', 'text/css'],
  ['README', 'Plain words, a < b.', 'text/plain'],
  ['counter.cgi', 'GIF89a<html>', 'image/gif'],
  ['scores.dat', '\0\x01<html>', 'application/octet-stream'],
  ['empty.gif', '', 'image/gif'],
  ['empty', '', 'text/plain'],
])('%s is sent as it is, as %j gives %s', async (name, content, type) => {
  const { status, headers, text } = await get(await serveSite({ [name]: content }), `/${name}`);
  expect([status, headers['content-type'], text]).toEqual([200, type, content]);
});

describe.each([
  ['a page', 'a.html', pageOfSize(3000)],
  ['another file', 'a.txt', Buffer.from('0123456789'.repeat(300))],
])('%s', (_, name, content) => {
  async function served() {
    const site = await serveSite({ [name]: content });
    return { ask: (headers, method) => get(site, `/${name}`, headers, method), whole: await get(site, `/${name}`) };
  }

  test('is not sent again to a visitor who has it', async () => {
    const { ask, whole } = await served();
    const { etag, 'last-modified': date } = whole.headers;
    expect(await ask({ 'if-none-match': `"x", W/${etag}` })).toMatchObject({
      status: 304,
      text: '',
      headers: { etag },
    });
    expect((await ask({ 'if-modified-since': date })).status).toBe(304);
    expect((await ask({ 'if-none-match': '"x"', 'if-modified-since': date })).status).toBe(200);
    expect((await ask({ 'if-modified-since': new Date(0).toUTCString() })).status).toBe(200);
  });

  test('answers HEAD with the fields of GET', async () => {
    const { ask, whole } = await served();
    const { headers, text } = await ask({}, 'HEAD');
    expect({ ...headers, date: '' }).toEqual({ ...whole.headers, date: '' });
    expect([Number(headers['content-length']), text]).toEqual([whole.body.length, '']);
  });

  test('is sent in parts', async () => {
    const { ask, whole } = await served();
    const size = whole.body.length;
    const parts = { '2-5': [2, 5], '2990-': [2990, size - 1], '-4': [size - 4, size - 1], '7-99999': [7, size - 1] };
    for (const [range, [start, end]] of Object.entries(parts)) {
      expect(await ask({ ...GZIP, range: `bytes=${range}` })).toMatchObject({
        status: 206,
        text: whole.text.slice(start, end + 1),
        headers: { 'content-range': `bytes ${start}-${end}/${size}` },
      });
    }
    for (const range of [`bytes=${size}-`, 'bytes=-0']) {
      expect(await ask({ range })).toMatchObject({ status: 416, headers: { 'content-range': `bytes */${size}` } });
    }
    for (const range of ['bytes=5-2', 'bytes=-', 'bytes=0-1,4-5', 'lines=1-2']) {
      expect(await ask({ range })).toMatchObject({ status: 200, text: whole.text });
    }
    expect((await ask({ range: 'bytes=0-1', 'if-range': whole.headers.etag })).status).toBe(206);
    expect((await ask({ range: 'bytes=0-1', 'if-range': '"older"' })).status).toBe(200);
  });

  test('is compressed for those who ask', async () => {
    const { ask, whole } = await served();
    const { headers, body } = await ask(GZIP);
    expect(headers).toMatchObject({ 'content-encoding': 'gzip', vary: 'accept-encoding' });
    expect(gunzipSync(body)).toEqual(whole.body);
    expect(headers.etag).not.toBe(whole.headers.etag);
    expect((await ask({ ...GZIP, 'if-none-match': headers.etag })).status).toBe(304);
    expect((await ask({ 'accept-encoding': 'gzip;q=0, *' })).text).toBe(whole.text);
  });
});

describe('folders', () => {
  test.each(['index.html', 'INDEX.HTM', 'index.shtml', 'Default.htm', 'Welcome.html'])('open at %s', async (name) => {
    expect((await get(await serveSite({ [`a/${name}`]: '<p>Home', 'a/b.html': '' }), '/a/')).text).toBe('<p>Home');
  });

  test('gain their last slash, and files lose theirs', async () => {
    const site = await serveSite({ 'my pages/a.html': '' });
    expect((await get(site, '/my%20pages?x=1')).headers.location).toBe('/my%20pages/?x=1');
    expect((await get(site, '//my%20pages')).headers.location).toBe('/my%20pages/');
    expect((await get(site, '/my%20pages/a.html/')).headers.location).toBe('/my%20pages/a.html');
  });

  test('are listed where they have no index, with every name as text and every link working', async () => {
    const names = ['<b>"&.txt', '100%.txt', 'a#b?.txt', 'javascript:x.txt', 'T2.txt', 'T10.txt', 'żółw.txt'];
    const files = Object.fromEntries(names.map((name) => [`d/${name}`, name]));
    const site = await serveSite({ ...files, 'd/z/index.html': 'z', 'd/.secret': '' });
    const listing = (await get(site, '/d/')).body.toString();
    expect(listing).not.toMatch(/<b>|secret/);
    const links = [...listing.matchAll(/href="(\/.*?)"/g)].map(([, path]) => path);
    const contents = await Promise.all(links.map(async (path) => (await get(site, path)).body.toString()));
    expect(contents).toEqual(['z', ...names]);
  });
});

describe('names', () => {
  test('match exactly first, then in any case, in any folder that is spelt alike', async () => {
    const site = await serveSite({ 'Img/a.txt': '1', 'Img/A.txt': '2', 'img/B.txt': '3', 'Img/c.txt': '4' });
    const found = { '/Img/a.txt': '1', '/Img/A.txt': '2', '/IMG/a.txt': '1', '/Img/b.TXT': '3', '/img//C.txt': '4' };
    for (const [path, text] of Object.entries(found)) expect((await get(site, path)).text, path).toBe(text);
  });

  test('match however an accent is stored, and with a bare per cent sign', async () => {
    const folder = await writeSite({ 'cre\u0300me.txt': 'decomposed', '100%.txt': 'all' });
    await writeFile(Buffer.concat([Buffer.from(folder), Buffer.from('/caf\xe9.txt', 'latin1')]), 'latin');
    const site = await serveSite(folder);
    const found = {
      '/caf%E9.txt': 'latin',
      '/CAF%C3%89.txt': 'latin',
      '/cr%C3%A8me.txt': 'decomposed',
      '/100%.txt': 'all',
    };
    for (const [path, text] of Object.entries(found)) expect((await get(site, path)).text, path).toBe(text);
  });
});

describe('what is not in the archive', () => {
  test('gets a page that names it and what is near it', async () => {
    const site = await serveSite({ 'docs/Intro.htm': '', 'docs/other.htm': '' });
    const { status, text } = await get(site, '/docs/intro.html');
    expect(status).toBe(404);
    expect(text).toMatch(/Not in this archive.*\/docs\/intro\.html/s);
    expect(text.match(/href=".*?"/g)).toEqual(['href="/docs/Intro.htm"', 'href="/docs/"', 'href="/"']);
    expect((await get(site, '/%3Cimg%20src=x%3E')).text).not.toContain('<img');
  });

  test('gets one line where a program asked', async () => {
    const site = await serveSite({ 'a.html': '' });
    for (const path of ['/a/B.class', '/a.html/B.class', `/${'long'.repeat(200)}.class`]) {
      expect(await get(site, path)).toMatchObject({ status: 404, text: 'Not in this archive\n' });
    }
    expect((await get(site, '/a.zip', { accept: 'text/html' })).text).toContain('<h1>');
  });
});

test('a single page is served at / with the files beside it, which are not listed', async () => {
  const folder = await writeSite({ 'clock.html': APPLET_BYTES, 'index.html': 'other', 'img/a.gif': 'GIF' });
  const site = await serveSite(join(folder, 'clock.html'));
  expect((await get(site, '/')).text).toMatch(HOST_SCRIPT);
  expect((await get(site, '/clock.html')).text).toMatch(HOST_SCRIPT);
  expect((await get(site, '/img/a.gif')).text).toBe('GIF');
  expect((await get(site, '/img/')).status).toBe(404);
});

test('several sources are one site, in which the earlier wins', async () => {
  const upper = await writeSite({ 'a.txt': 'upper', 'd/b.txt': '' });
  const lower = await writeSite({ 'a.txt': 'lower', 'index.html': 'home', 'd/c.txt': 'c' });
  const site = await serveSite(upper, { sources: [upper, lower] });
  const found = { '/a.txt': 'upper', '/': 'home', '/d/c.txt': 'c' };
  for (const [path, text] of Object.entries(found)) expect((await get(site, path)).text, path).toBe(text);
  expect((await get(site, '/d/')).text).toMatch(/b\.txt.*c\.txt/s);
  expect((await get(site, '/lost.txt')).status).toBe(404);
});

describe('with the old address given', () => {
  const origins = ['www.old.example/~ann'];

  test('links in pages and style sheets lead into the archive', async () => {
    const sheet = (site) =>
      `@import "${site}b.css"; /* \xe9 */ p { background: URL( ${site}a.gif?1 ), url('http://other.example/a.gif') }`;
    const files = {
      'a.html': '<a href="http://old.example/~ann/b.html">b</a>',
      'a.css': Buffer.from(sheet('http://old.example/%7Eann/'), 'latin1'),
    };
    const site = await serveSite(files, { origins });
    expect((await get(site, '/a.html')).text).toBe('<a href="/b.html">b</a>');
    expect(await get(site, '/a.css')).toMatchObject({ text: sheet('/'), headers: { 'content-type': 'text/css' } });
  });

  test("a path from the old host's root finds its file", async () => {
    const site = await serveSite({ 'a.gif': '' }, { origins });
    expect((await get(site, '/~ann/a.gif?1')).headers.location).toBe('/a.gif?1');
    expect((await get(site, '/~ann//other.example')).headers.location).toBe('/other.example');
    expect((await get(site, '/~bob/a.gif')).status).toBe(404);
  });
});
