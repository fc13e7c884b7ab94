import { describe, expect, test } from 'vitest';
import { PROBE_SCRIPT, probeTag } from '../host/probe.ts';
import { appletIn, useBrowser } from '../support/browser.ts';
import { get, startUpstream } from '../support/http.ts';
import { serveSite } from '../support/site.ts';

const open = useBrowser();

/** A second server stands for the live web. `LIVE` in a file becomes its address. */
async function visit(files, options = {}) {
  const live = await startUpstream((_request, response) => response.setHeader('content-type', 'text/html').end('Live'));
  const filled = Object.entries(files).map(([name, text]) => [name, text.replaceAll('LIVE', live.url)]);
  const site = await serveSite(Object.fromEntries(filled), options);
  return { live, site, ...(await open(site)) };
}

/** The text of every frame of every window. */
async function shown(page) {
  const frames = page
    .context()
    .pages()
    .flatMap((each) => each.frames());
  return (await Promise.all(frames.map((frame) => frame.evaluate(() => document.body?.textContent)))).join('\n');
}

const LOADS = `<link rel=stylesheet href=LIVEa.css><script src=LIVEa.js></script><body background=LIVEb.gif>
  <img src=LIVEa.gif><embed src=LIVEa.svg><style>@import "LIVEb.css"</style>
  <script>new Image().src = 'LIVEcounter'; navigator.sendBeacon('LIVEbeacon')
  fetch('LIVEdata').catch(() => {}).then(() => window.done = eval('1 + 1') + new Function('return 1')())</script>`;

describe('loading', () => {
  test('nothing comes from the live web, while inline scripts and eval work', async () => {
    const { page, live } = await visit({ 'index.html': LOADS });
    await expect.poll(() => page.evaluate(() => window.done)).toBe(3);
    expect(live.requests).toEqual([]);
  });

  test('--allow-live lets the same page load, and follow its links', async () => {
    const { page, live, site } = await visit({ 'index.html': `${LOADS}<a href=LIVEx>Go</a>` }, { allowLive: true });
    await expect
      .poll(() => live.requests.map(({ url }) => url))
      .toEqual(expect.arrayContaining(['/a.gif', '/a.js', '/data']));
    await page.getByText('Go').click();
    await page.waitForURL(`${live.url}x`);
    expect((await get(site, '/')).text).not.toContain('guard.js');
  });

  test("every answer has the policy, beside an upstream's own", async () => {
    const upstream = await startUpstream((_request, response) =>
      response
        .writeHead(200, { 'content-type': 'image/svg+xml', 'content-security-policy': "img-src 'none'" })
        .end('<svg/>'),
    );
    const site = await serveSite(upstream.url);
    expect((await get(site, '/a.svg')).headers['content-security-policy']).toMatch(
      /^img-src 'none', default-src 'self' /,
    );
    expect((await get(site, '/.hidden')).headers['content-security-policy']).toContain("default-src 'self' ");
  });

  test('another site of the archive is framed and linked to, also from a script file', async () => {
    const { page } = await visit(
      {
        'www.a.example/index.html':
          '<iframe src="http://www.b.example/"></iframe><script src=a.js></script><button onclick=go()>Go</button>',
        'www.a.example/a.js': 'function go() { location = "http://www.b.example/" }',
        'www.b.example/index.html': 'Site B',
      },
      { origins: ['www.a.example'] },
    );
    await expect.poll(() => shown(page)).toContain('Site B');
    await page.getByText('Go').click();
    await page.waitForURL(/^http:\/\/b-example\.localhost:\d+\/$/);
  });
});

describe('a way out shows "not in this archive" with its address', () => {
  const button = (code) => `<button onclick="${code}">Go</button>`;
  const frames = (menu) => ({
    'index.html': '<frameset cols=200,*><frame name=menu src=menu.html><frame name=main src=plain.html></frameset>',
    'menu.html': menu,
    'plain.html': 'Plain',
  });
  const BY_CLICK = {
    'a link': '<a href="LIVEx">Go</a>',
    'a link spelt with character references': '<a href="&#32;LIVEx">Go</a>',
    'a link under a foreign base': '<base href="LIVE"><a href="x">Go</a>',
    'a link to a new window': '<a href="LIVEx" target=_blank onclick="event.stopPropagation()">Go</a>',
    'a link that its handler fills in': `<a href=# target=_blank onclick="this.href='LIVEx'">Go</a>`,
    'a form': '<form action=LIVEx method=post><input name=action value=secret><button>Go</button></form>',
    'a form that a script sends': `<form action=LIVEx target=_blank></form>${button('document.forms[0].submit()')}`,
    location: button("location.href = 'LIVEx'"),
    'window.open': button("window.open('LIVEx', 'new', 'width=200')"),
    'a link to another frame': frames('<a href=LIVEx target=main>Go</a>'),
    "another frame's location": frames(button("parent.main.location = 'LIVEx'")),
    "the frameset's location": frames(button("top.location = 'LIVEx'")),
  };

  async function expectNotice({ page, live }) {
    await expect.poll(() => shown(page)).toContain(`leads to ${live.url}x, which is not in this archive`);
    expect(live.requests).toEqual([]);
  }

  test.each(Object.entries(BY_CLICK))('%s', async (_name, files) => {
    const opened = await visit(typeof files === 'string' ? { 'index.html': files } : files);
    await (opened.page.frame('menu') ?? opened.page).getByText('Go').click();
    await expectNotice(opened);
    expect(opened.events.uncaught).toEqual([]);
  });

  test('a middle click, after which the link is as it was', async () => {
    const opened = await visit({ 'index.html': '<a href=LIVEx>Go</a>' });
    await opened.page.getByText('Go').click({ button: 'middle' });
    await expectNotice(opened);
    expect(await opened.page.getByText('Go').getAttribute('href')).toBe(`${opened.live.url}x`);
  });

  test.each([
    ['a refresh', '<meta http-equiv=Refresh content="0; URL=LIVEx">'],
    ['a frame', '<frameset><frame src=LIVEx></frameset>'],
  ])('%s', async (_name, page) => expectNotice(await visit({ 'index.html': page })));

  test.each(['_self', '_blank'])('showDocument to %s, whose event has the real address', async (target) => {
    const opened = await visit({
      'index.html':
        PROBE_SCRIPT +
        probeTag() +
        button(`context.showDocument(new URL('LIVEx'), '${target}')`).replace('new URL', 'new window.URL'),
    });
    await appletIn(opened.page);
    await opened.page.getByText('Go').click();
    await expectNotice(opened);
    expect(opened.events.navigate).toEqual([{ url: `${opened.live.url}x`, target }]);
  });

  test('the address stays text', async () => {
    const { status, text } = await get(
      await serveSite({}),
      `/_rebrew/outside?url=${encodeURIComponent('javascript:<b>')}`,
    );
    expect([status, text.includes('javascript:&#60;b&#62;'), /href="j/.test(text)]).toEqual([404, true, false]);
  });
});

describe('what stays as it was', () => {
  test("a script file's link to the old host leads into the archive, and a cancelled form goes nowhere", async () => {
    const { page, site } = await visit(
      {
        'index.html':
          '<script src=a.js></script><form action=LIVEx onsubmit="go(); return false"><button>Go</button></form>',
        'a.js': 'function go() { location = "http://old.example/b.html#end" }',
        'b.html': 'B',
      },
      { origins: ['old.example'] },
    );
    await page.getByText('Go').click();
    await page.waitForURL(`${site}b.html#end`);
  });

  test.each([
    '<a href="b.html">b</a> <a href="/c#d">c</a> caf\xe9',
    '<a href="mailto:ann@example.com">Mail</a> <img src="http://counter.example/a.gif">',
    'See http://example.com/ <!-- <a href="http://example.com/"> -->',
  ])('every byte of %s', async (page) => {
    expect((await get(await serveSite({ 'index.html': Buffer.from(page, 'latin1') }), '/')).text).toBe(page);
  });

  test('every byte but one tag, of a page with a link out', async () => {
    const page = '<!doctype html><title>t</title><p><a href=//example.com/>caf\xe9</a>';
    const { text } = await get(await serveSite({ 'index.html': Buffer.from(page, 'latin1') }), '/');
    expect(text.split(/<script src="[^"]*guard\.js"><\/script>/)).toEqual(page.split(/(?=<p>)/));
  });
});
