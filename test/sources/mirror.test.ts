// The tests of wget's mirrors need wget.
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { scan } from '../../src/scan/scan.ts';
import { startUpstream } from '../support/http.ts';
import { writeSite } from '../support/site.ts';
import { wget } from './wget.ts';
import { bytes, serve, serveFiles } from './writers.ts';

const SITE = 'http://www.old.example/';
const linksIn = (text) => text.match(/(?<=<(?:a href|img src|link rel=stylesheet href)=")[^"]+/g);

describe('wget', () => {
  const LINKS = [
    'a.php?id=3&x=a/b%20c',
    'd/?C=N',
    '/~ann/a%20b.htm',
    'caf%E9.html',
    'about',
    'http://other.example:81/o.html',
  ];
  const HOME = `${LINKS.map((link) => `<a href="${link}">`).join('')}<link rel=stylesheet href="s.css?v=1"><applet code="pack/Lost.class" codebase="classes"></applet>`;
  const original = (link) => new URL(link, SITE).href;

  async function mirror(flags) {
    const { url } = await startUpstream((request, response) => {
      response.writeHead(/Lost|robots/.test(request.url) ? 404 : 200, {
        'content-type': request.url.includes('.css') ? 'text/css' : 'text/html',
      });
      response.end(request.url === SITE ? HOME : `<p>${encodeURIComponent(request.url)}`);
    });
    const folder = await writeSite({});
    await wget(url, folder, ['--mirror', '--span-hosts', ...flags, SITE]);
    return folder;
  }

  test.each(['', '-k', '-k -E', '-k -E -K', '-k -E --restrict-file-names=windows'])(
    'with "%s", both its links and the old addresses work',
    async (flags) => {
      const site = await serve([await mirror(flags.split(' ').filter(Boolean))]);
      const served = linksIn(await site.text('/')).map((link) => link.replace('&amp;', '&').replace('&#32;', ' '));
      const pathOf = (link) => `/${link.replace(/^(?:\.\.)?\//, '').replace(/[ \x80-\xff]/g, escape)}`;
      for (const [n, link] of LINKS.entries()) {
        const expected = `<p>${encodeURIComponent(original(link))}`;
        expect(await site.text(pathOf(served[n])), served[n]).toBe(expected);
        if (!link.startsWith('http')) expect(await site.text(pathOf(link)), link).toBe(expected);
      }
      for (const path of ['/s.css?v=1', pathOf(served.at(-1))])
        expect((await site.ask(path)).headers['content-type']).toBe('text/css');
    },
  );

  test('a page comes from its backup, where the conversion has not spoiled CODE', async () => {
    expect((await scan(await mirror(['-k', '-K']))).applets).toMatchObject([
      { page: 'index.html', code: 'pack/Lost.class' },
    ]);
  });
});

describe('HTTrack', () => {
  // Laid out as HTTrack 3.49 does it.
  const row = (status, address, saved) =>
    `12:00:00\t9/9\t---M--\t${status}\tadded ('OK')\ttext/html\t\t${address}\tC:/My%20Web%20Sites/www.old.example/${saved}\t(from )\r\n`;
  const converted = {
    'index.html': 'HTTrack index',
    'backblue.gif': '',
    'hts-log.txt': '',
    'www.old.example/_ann/index.html':
      '<a href="p94d1.html?id=3"><img src="../../ads.example_81/a.txt"><applet code="pack.Lost.html"></applet>',
    'www.old.example/_ann/p94d1.html': 'three<applet code="Three.class"></applet>',
    'ads.example_81/a.txt': 'ad',
  };
  const project = {
    ...converted,
    'hts-cache/new.txt':
      row(200, `${SITE}~ann/`, 'www.old.example/_ann/index.html') +
      row(200, `${SITE}~ann/p.php?id=3`, 'www.old.example/_ann/p94d1.html') +
      row(200, 'http://ads.example:81/a.txt', 'ads.example_81/a.txt'),
  };
  const asZip = (files) =>
    zipSync({
      'www.old.example': Object.fromEntries(Object.entries(files).map(([name, text]) => [name, bytes(text)])),
    });

  test.each([
    ['a folder', async (files) => serve([await writeSite(files)])],
    ['a zip', (files) => serveFiles({ 'a.zip': asZip(files) })],
  ])('in %s, files have their old addresses, and pages their old bytes', async (_, open) => {
    const site = await open({
      ...project,
      'hts-cache/new.zip': Buffer.from(zipSync({ [`${SITE}~ann/p.php?id=3`]: bytes('as it was') })),
    });
    expect((await site.ask('/')).headers.location).toBe('/~ann/');
    expect(await site.text('/')).toContain('p94d1.html');
    expect((await site.ask('/_ann/p94d1.html?id=3')).headers.location).toBe('/~ann/p.php?id=3');
    for (const path of ['/~ann/p.php?id=3', '/~ann/p94d1.html?id=3']) expect(await site.text(path)).toBe('as it was');
    expect(await site.text('/ads.example_81/a.txt')).toBe('ad');
    expect((await site.ask('/hts-cache/new.txt')).status).toBe(404);
  });

  test('scan names pages by their old addresses, and knows a lost class that HTTrack renamed', async () => {
    expect((await scan(await writeSite(project))).applets).toMatchObject([
      { page: '~ann/index.html', missing: ['~ann/pack/Lost.class'] },
      { page: '~ann/p.php?id=3' },
    ]);
  });

  test('without hts-cache, the saved names are served', async () => {
    const site = await serve([await writeSite(converted)]);
    expect(await site.text('/_ann/p94d1.html?id=3')).toContain('three');
    expect((await site.ask('/')).headers.location).toBe('/_ann/');
  });
});

test.each([
  [{ 'index.html': '', 'www.old.example/a.txt': 'a' }, '/www.old.example/a.txt'],
  [{ 'images/b.gif': '', 'www.old.example/a.txt': 'a' }, '/www.old.example/a.txt'],
  [{ 'site.backup/a.txt': 'a', 'v1.0/b.txt': '' }, '/site.backup/a.txt'],
  [{ 'wget-log': '', 'www.old.example/a.txt': 'a' }, '/a.txt'],
])('%j has its file at %s', async (files, path) => {
  expect(await (await serve([await writeSite(files)])).ask(path)).toMatchObject({ status: 200, text: 'a' });
});
