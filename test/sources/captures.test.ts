import { join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { parsePeriod } from '../../src/sources/captures/dates.ts';
import { openSources } from '../../src/sources/open-source.ts';
import { writeSite } from '../support/site.ts';
import {
  arcRecord,
  arcStart,
  bytes,
  digestOf,
  http,
  members,
  noise,
  page,
  record,
  serve,
  serveFiles,
  serveWarc,
} from './writers.ts';

const SITE = 'http://www.old.example/';
const on = (day) => ({ 'WARC-Date': `${day}T12:00:00Z` });
const redirect = (from, to) => record(from, http('', { Location: to }, 301));

describe('WARC', () => {
  const chunked = { 'Transfer-Encoding': 'chunked' };
  const gzipped = { 'Content-Encoding': 'gzip' };
  const packed = gzipSync('hello');
  test.each([
    ['an address in angle brackets', record(`<${SITE}a.txt>`, http('hello', {}))],
    ['an address with the usual port, in capitals', record('HTTPS://OLD.EXAMPLE:443/A.TXT', http('hello', {}))],
    ['a resource', record(`${SITE}a.txt`, 'hello', { 'WARC-Type': 'resource', 'Content-Type': 'text/plain' })],
    ['chunks', record(`${SITE}a.txt`, http('2;x=y\r\nhe\r\n3\r\nllo\r\n0\r\nA: b\r\n\r\n', chunked))],
    ['chunks that the crawler joined', record(`${SITE}a.txt`, http('hello', chunked))],
    [
      'doubled carriage returns',
      bytes(
        `WARC/1.0\nWARC-Type: resource\nWARC-Target-URI: ${SITE}a.txt\nContent-Length: 5\n\nhello\n\n`.replaceAll(
          '\n',
          '\r\r\n',
        ),
      ),
    ],
    ['gzip', record(`${SITE}a.txt`, http(packed, gzipped))],
    ['gzip that the crawler undid', record(`${SITE}a.txt`, http('hello', { ...gzipped, 'Content-Length': 25 }))],
    [
      'gzip in chunks',
      record(`${SITE}a.txt`, http(bytes('19\r\n', packed, '\r\n0\r\n\r\n'), { ...chunked, ...gzipped })),
    ],
    ['deflate', record(`${SITE}a.txt`, http(deflateSync('hello'), { 'Content-Encoding': 'deflate' }))],
    ['a charset given as the encoding', record(`${SITE}a.txt`, http('hello', { 'Content-Encoding': 'iso-8859-1' }))],
    ['an interim reply', record(`${SITE}a.txt`, bytes('HTTP/1.1 100 Continue\r\n\r\n', http('hello', {})))],
    ['a whole file sent as a range', record(`${SITE}a.txt`, http('hello', { 'Content-Range': 'bytes 0-4/5' }, 206))],
    ['line ends counted into the record', record(`${SITE}a.txt`, http('hello\r\n', { 'Content-Length': 5 }))],
    [
      'bare line feeds and field names in lower case',
      bytes(
        `WARC/0.18\nwarc-type: response\nwarc-target-uri:\n ${SITE}a.txt\ncontent-length: 22\n\nHTTP/1.0 200 OK\n\nhello\n\n`,
      ),
    ],
  ])('reads %s', async (_, written) => {
    const site = await serveFiles({ 'a.warc': written });
    expect(await site.ask('/a.txt')).toMatchObject({
      status: 200,
      text: 'hello',
      headers: { 'content-type': 'text/plain' },
    });
    expect(site.warnings).toEqual([]);
  });

  test('reads headers that are not Latin-1', async () => {
    const name = Buffer.from('日本\0').toString('latin1');
    const site = await serveWarc([
      record(SITE, http('hello', { 'Content-Disposition': `inline; filename=${name}` }), { Note: name }),
    ]);
    expect(await site.ask('/')).toMatchObject({
      text: 'hello',
      headers: { 'content-disposition': 'inline; filename=%E6%97%A5%E6%9C%AC' },
    });
  });

  test('finds addresses with spaces and bytes beyond ASCII, however they are escaped', async () => {
    const site = await serveWarc([
      page(`${SITE}caf\xc3\xa9 1.html`, 'UTF-8'),
      page(`${SITE}%7Eann/na\xefve.html`, 'Latin-1'),
    ]);
    expect(await site.text('/caf%C3%A9%201.html')).toBe('UTF-8');
    expect(await site.text('/~ann/na%C3%AFve.html')).toBe('Latin-1');
  });

  test('gives a revisit the body that it repeats, from any file and address', async () => {
    const digest = { 'WARC-Payload-Digest': digestOf('same') };
    const revisit = (path, block, fields) =>
      record(SITE + path, block, { 'WARC-Type': 'revisit', ...on('2001-01-01'), ...fields });
    const site = await serveFiles({
      'later.warc': bytes(
        revisit('a.html', http(''), digest),
        revisit('by-digest.html', '', digest),
        revisit('by-address.html', http(''), { 'WARC-Refers-To-Target-URI': `<${SITE}b.html>` }),
        revisit('b.html', http('', {}, 304)),
        revisit('orphan.html', http(''), { 'WARC-Payload-Digest': digestOf('lost') }),
      ),
      'first.warc.gz': members([
        record(`${SITE}a.html`, http(gzipSync('same'), { 'Content-Encoding': 'gzip' }), digest),
        page(`${SITE}a.html`, 'between', { ...on('2000-01-01'), 'WARC-Payload-Digest': digestOf('between') }),
        page(`${SITE}b.html`, 'b'),
      ]),
    });
    const texts = await Promise.all(['a', 'by-digest', 'by-address', 'b'].map((name) => site.text(`/${name}.html`)));
    expect(texts).toEqual(['same', 'same', 'b', 'b']);
    expect((await site.ask('/orphan.html')).status).toBe(404);
  });

  test('serves ranges, HEAD and validators of a long body', async () => {
    const sound = noise(600_000);
    const site = await serveWarc([
      page(SITE, 'home'),
      record(`${SITE}a.au`, http(sound, {})),
      page(`${SITE}z.html`, 'last'),
    ]);
    const whole = await site.ask('/a.au');
    expect(whole.body.equals(sound)).toBe(true);
    expect(await site.ask('/a.au', { range: 'bytes=500000-500009' })).toMatchObject({
      status: 206,
      body: sound.subarray(500_000, 500_010),
    });
    expect((await site.ask('/a.au', {}, 'HEAD')).headers['content-length']).toBe('600000');
    expect((await site.ask('/a.au', { 'if-none-match': whole.headers.etag })).status).toBe(304);
    expect(await site.text('/z.html')).toBe('last');
  });

  test('keeps the recorded charset, and drops cookies', async () => {
    const fields = { 'Content-Type': 'text/html; charset=koi8-r', 'Set-Cookie': 'a=b' };
    const { headers } = await (await serveWarc([record(SITE, http('<p>\xf0', fields))])).ask('/');
    expect(headers['content-type']).toBe('text/html; charset=koi8-r');
    expect(headers).not.toHaveProperty('set-cookie');
  });
});

describe('ARC', () => {
  test.each([-2, -1, 0, 1, 2, 80])('reads on after a first block whose length is off by %i', async (miscount) => {
    const records = [arcStart(miscount), arcRecord(SITE, http('home'))];
    for (const file of [{ 'a.arc': bytes(records) }, { 'a.arc.gz': members(records) }]) {
      const site = await serveFiles(file);
      expect([await site.text('/'), site.warnings]).toEqual(['home', []]);
    }
  });

  test.each([
    ['no version', arcRecord(`${SITE}a b`, 'HTTP 200 Document follows\nContent-type: text/html\n\n<p>hi', 'no-type')],
    ['no HTTP header', arcRecord(`${SITE}a b`, '<p>hi', 'text/html; charset=x')],
    ['no empty line after the header', arcRecord(`${SITE}a b`, 'HTTP/1.0 200 OK\r\nContent-type: text/html\r\n<p>hi')],
    [
      'the fields of version 2',
      bytes(`${SITE}a%20b 192.0.2.1 19961220103000 text/html 200 fac069150613fe55 - 209 a.arc 5\n<p>hi\n`),
    ],
  ])('reads a record with %s', async (_, written) => {
    const site = await serveFiles({
      'a.arc': bytes(arcStart(), arcRecord('dns:old.example', 'A 192.0.2.1', 'text/dns'), written),
    });
    expect(await site.ask('/a%20b')).toMatchObject({
      status: 200,
      text: '<p>hi',
      headers: { 'content-type': 'text/html' },
    });
  });
});

test('a WACZ opens at the first page of its list, and has all its WARC files', async () => {
  const files = {
    'archive/1.warc.gz': members([page('http://ads.example/', 'ad'), page(`${SITE}other.html`, 'other')]),
    'archive/2.warc': page(`${SITE}start.html`, 'start'),
    'archive/3.warc': bytes('not a WARC'),
    'pages/pages.jsonl': bytes(`{"format": "json-pages-1.0"}\n{"url": "${SITE}start.html"}\n`),
  };
  const site = await serveFiles({ 'a.wacz': zipSync(files, { level: 0 }) });
  expect([await site.text('/'), await site.text('/other.html')]).toEqual(['start', 'other']);
  expect(site.warnings).toEqual([expect.stringContaining('a.wacz/archive/3.warc')]);
});

describe('addresses', () => {
  test('tells queries and letter cases apart where the archive does', async () => {
    const site = await serveWarc(
      ['a.php?n=1', 'a.php?n=2', 'a.php', 'B.html', 'b.html', 'c.jar'].map((path) => page(SITE + path, path)),
    );
    for (const path of ['a.php?n=1', 'a.php?n=2', 'B.html', 'b.html']) expect(await site.text(`/${path}`)).toBe(path);
    expect(await site.text('/C.JAR?v=2')).toBe('c.jar');
    expect((await site.ask('/a.php?n=3')).status).toBe(404);
  });

  test('takes a folder and its index page for each other, and lists a folder that has none', async () => {
    const paths = ['', 'a/index.htm', 'b/', 'c/1.html', 'c/d/2.html', 'c/d/3.html', 'c/.hidden'];
    const site = await serveWarc(paths.map((path) => page(SITE + path, `at ${path}`)));
    expect([await site.text('/a'), await site.text('/b/index.html')]).toEqual(['at a/index.htm', 'at b/']);
    expect((await site.text('/c/')).match(/(?<=href=")[^"]+/g)).toEqual(['../', '/c/d/', '/c/1.html']);
  });

  test('follows recorded redirects, but not those from an address to itself', async () => {
    const site = await serveWarc([
      page('https://old.example/', 'home', on('1999-04-26')),
      redirect(SITE, 'https://old.example/'),
      redirect(`${SITE}moved.html`, SITE),
      redirect(`${SITE}out.html`, 'http://elsewhere.example/'),
    ]);
    expect(await site.ask('/moved.html')).toMatchObject({ status: 301, headers: { location: '/' } });
    expect(await site.ask('/')).toMatchObject({ status: 200, text: 'home' });
    expect(await site.ask('/out.html')).toMatchObject({
      status: 404,
      text: expect.stringContaining('elsewhere.example'),
    });
  });

  test.each([[[]], [[`${SITE}~ann/`]]])(
    'opens a site that lay in a folder at its first page, with origins %j',
    async (origins) => {
      const records = [
        page(`${SITE}robots.txt`, ''),
        page(`${SITE}~ann/`, `<a href="${SITE}~ann/a.html">`),
        page(`${SITE}~ann/a.html`, 'a'),
      ];
      const site = await serveWarc(records, { origins });
      expect((await site.ask('/')).headers.location).toBe('/~ann/');
      expect([await site.text('/'), await site.text('/a.html')]).toEqual(['<a href="/~ann/a.html">', 'a']);
    },
  );

  test('lists each file once, and no redirect or error', async () => {
    const records = [
      page(SITE, 'a'),
      page(`${SITE}index.html`, 'a'),
      page(`${SITE}b?c`, '1'),
      page(`${SITE}b?c`, '2', on('2001-01-01')),
    ];
    const folder = await writeSite({
      'a.warc': bytes(records, redirect(`${SITE}d`, '/'), record(`${SITE}e`, http('', {}, 404))),
    });
    const listed = [];
    for await (const path of (await openSources([join(folder, 'a.warc')])).list()) listed.push(path);
    expect(listed).toEqual(['/index.html', '/b?c']);
  });
});

describe('dates', () => {
  const crawls = {
    '1998.warc': bytes(page(SITE, '1998', on('1998-12-30')), page(`${SITE}gone.html`, 'kept', on('1998-12-30'))),
    '1999.warc': bytes(
      page(SITE, '1999', on('1999-11-01')),
      record(`${SITE}gone.html`, http('', {}, 404), on('1999-11-01')),
    ),
    '2004.arc.gz': members([page(SITE, '2004', on('2004-06-01'))]),
  };

  test.each([
    [undefined, '2004'],
    ['1990', '1998'],
    ['1999', '1999'],
    ['1999-02', '1998'],
    ['2002-09-01', '2004'],
  ])('--at %s serves the capture of %s', async (at, year) => {
    expect(await (await serveFiles(crawls, { at: at && parsePeriod(at) })).text('/')).toBe(year);
  });

  test('a folder of crawls is one collection', async () => {
    const site = await serve([await writeSite({ ...crawls, '1998.cdx': '' })]);
    expect([await site.text('/'), await site.text('/gone.html')]).toEqual(['2004', 'kept']);
  });

  test('a file that the capture lacks comes from another, and the log says so of it alone', async () => {
    const site = await serveFiles(crawls, { at: parsePeriod('2000') });
    expect([await site.text('/'), await site.text('/gone.html')]).toEqual(['1999', 'kept']);
    await expect
      .poll(() => site.log)
      .toEqual([expect.stringMatching(/GET \/$/), expect.stringContaining('(from another capture, of 1998-12-30)')]);
  });

  test.each([
    ['1999', '1999-01-01T00:00:00', '2000-01-01T00:00:00'],
    ['1999-4', '1999-04-01T00:00:00', '1999-05-01T00:00:00'],
    ['19990427', '1999-04-27T00:00:00', '1999-04-28T00:00:00'],
    ['1999-04-27T12:30:05.5Z', '1999-04-27T12:30:05', '1999-04-27T12:30:06'],
  ])('%s is from %s to %s', (text, start, end) => {
    expect(parsePeriod(text)).toMatchObject({ start: Date.parse(`${start}Z`), end: Date.parse(`${end}Z`) });
  });

  test.each(['', '99', '1999-13', '1999-02-30', '04/05/1999', '19990', 'yesterday'])('%j is no date', (text) => {
    expect(parsePeriod(text)).toBeUndefined();
  });
});
