import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scan } from '../../src/scan/scan.ts';
import { startUpstream } from '../support/http.ts';
import { classFile, jar, tag } from './applets.ts';

/** `files` by path: content, or a handler. */
function serve(files) {
  return startUpstream(({ url }, response) => {
    const file = files[url];
    if (typeof file === 'function') file(response);
    else response.writeHead(file === undefined ? 404 : 200).end(file);
  });
}

const pagesOf = ({ applets }) => applets.map(({ page }) => page);

test("a crawl follows links, frames, redirects and applets' links, within the site", async () => {
  const other = await serve({ '/': tag('code=A') });
  const home = `${tag('code=A')}<a href=index.html></a><a href="moved#top"></a><a href=../above.html></a><a href="${other.url}"></a>
    <a href=big.zip></a><a href=lost.html></a><iframe src="frames.html"></iframe><a href="javascript:go('popup.htm')"></a>`;
  const upstream = await serve({
    '/site/': home,
    '/site/index.html': home,
    '/site/moved': (response) => response.writeHead(301, { location: '/site/sub/' }).end(),
    '/site/sub/': tag('code=apMenu', { menuItems: '{Go,../item.html,_self}', menuItemsFile: 'menu.txt' }),
    '/site/sub/menu.txt': '{Go,listed.html}',
    '/site/sub/listed.html': tag('code=A'),
    '/site/item.html': tag('code=A'),
    '/site/popup.htm': tag('code=A'),
    '/site/frames.html': '<frameset><frame src="page.php?id=1"></frameset>',
    '/site/page.php?id=1': (response) =>
      response.writeHead(200, { 'content-type': 'text/html', 'content-encoding': 'gzip' }).end(gzipSync(tag('code=A'))),
  });
  const result = await scan(`${upstream.url}site/`);
  expect(pagesOf(result)).toEqual(['/', 'item.html', 'page.php?id=1', 'popup.htm', 'sub/', 'sub/listed.html']);
  expect(result.problems).toEqual([]);
  expect(other.requests).toEqual([]);
  expect(upstream.requests.map(({ url }) => url).filter((url) => /above|zip/.test(url))).toEqual([]);
});

test('a jar that pages share is asked for once', async () => {
  const applet = tag('code=A archive=a.jar');
  const upstream = await serve({
    '/': `${applet}<a href=b.html>`,
    '/b.html': applet + applet,
    '/a.jar': jar({ 'A.class': classFile('A') }),
  });
  const { applets } = await scan(upstream.url);
  expect(applets.map(({ verdict }) => verdict)).toEqual(['bytecode', 'bytecode', 'bytecode']);
  expect(upstream.requests.filter(({ url }) => url === '/a.jar')).toHaveLength(1);
});

test('a page or class that the server fails on is named, and the scan goes on', async () => {
  const upstream = await serve({
    '/': '<a href=cut.html></a><a href=error.html></a><a href=round.html></a><a href=last.html></a>',
    '/cut.html': (response) => response.destroy(),
    '/error.html': (response) => response.writeHead(500).end(),
    '/round.html': (response) => response.writeHead(302, { location: 'round.html' }).end(),
    '/last.html': tag('code=A'),
    '/A.class': (response) => response.writeHead(503).end(),
  });
  const { problems, applets } = await scan(upstream.url);
  expect(problems).toEqual([
    { path: 'cut.html', cause: expect.stringContaining('UPSTREAM_FAILED') },
    { path: 'error.html', cause: 'the server answered 500' },
    { path: 'round.html', cause: 'it redirects in a circle' },
  ]);
  expect(applets).toMatchObject([{ damaged: [{ path: 'A.class', cause: 'the server answered 503' }] }]);
});

test.each([
  ['--max-pages', (count) => `/${count}.html`, { maxPages: 5 }, 5],
  ['queries', (count) => `/a.html?${count}`, {}, 51],
  ['depth', () => 'deeper/', {}, 21],
])('an endless site ends at the limit on %s, and says so', async (_, link, options, pages) => {
  const upstream = await startUpstream((_request, response) =>
    response.end(`<html>${upstream.requests.length}<a href="${link(upstream.requests.length)}">`),
  );
  expect(await scan(upstream.url, options)).toMatchObject({
    pages,
    problems: [{ cause: expect.stringContaining('limit') }],
  });
});

test('an upstream without its start page cannot be scanned', async () => {
  const upstream = await serve({});
  await expect(scan(upstream.url)).rejects.toMatchObject({ code: 'UPSTREAM_FAILED' });
});
