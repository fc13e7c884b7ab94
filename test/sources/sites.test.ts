import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toOriginal, toServed } from '../../shims/embedding/addresses.ts';
import { scan } from '../../src/scan/scan.ts';
import { labelOf } from '../../src/server/site-names.ts';
import { allRunning, PROBE_SCRIPT, probeTag } from '../host/probe.ts';
import { useBrowser } from '../support/browser.ts';
import { writeSite } from '../support/site.ts';
import { bytes, http, page, record, serve, serveWarc } from './writers.ts';

const open = useBrowser();
const [ONE, TWO] = ['http://www.one.example/', 'http://two.example:81/'];
const RECORDS = [
  page(ONE, `one <a href="${TWO}b.html">two</a> <a href="http://live.example/">live</a>`),
  page(`${TWO}b.html`, `two <a href="${ONE}">one</a> <a href="${TWO}">self</a>`),
  record(`${TWO}c.txt`, http('text', {})),
  record(`${ONE}away.html`, http('', { Location: `${TWO}b.html` }, 302)),
];

test('each site has its own host name, and any other name is the main site', async () => {
  const site = await serveWarc(RECORDS);
  const { port } = new URL(site.url);
  expect(Object.fromEntries(site.sites)).toEqual({
    'one.example': `http://one-example.localhost:${port}/`,
    'two.example:81': `http://two-example---81.localhost:${port}/`,
  });
  const home = 'one <a href="/_rebrew/site/two.example:81/b.html">two</a> <a href="http://live.example/">live</a>';
  for (const host of ['127.0.0.1', 'one-example.localhost', 'WWW.one.example.localhost:1'])
    expect((await site.text('/', { host })).split('guard.js"></script>')[1]).toBe(home);
  expect(await site.text('/away.html')).toBe('two <a href="/_rebrew/site/one.example/">one</a> <a href="/">self</a>');
  expect((await site.ask('/b.html')).status).toBe(404);
});

test("another site's pages are redirected to its name below --domain, and its other files are served in place", async () => {
  const site = await serveWarc(RECORDS, { domain: 'museum.example' });
  const { headers } = await site.ask('/_rebrew/site/two.example:81/b.html?x', { host: 'forged.example' });
  expect(headers.location).toBe('//two-example---81.museum.example/b.html?x');
  expect(await site.ask('/_rebrew/site/two.example:81/c.txt')).toMatchObject({ status: 200, text: 'text' });
  expect((await site.ask('/_rebrew/site/live.example/', { accept: 'text/html' })).status).toBe(404);
});

test('--origin picks the main site, and a folder beside the archive is a layer of it', async () => {
  const [warc, folder] = [await writeSite({ 'a.warc': bytes(RECORDS) }), await writeSite({ 'c.txt': 'mended' })];
  const site = await serve([folder, join(warc, 'a.warc')], { origins: [TWO] });
  expect([await site.text('/b.html'), await site.text('/c.txt')]).toEqual([expect.stringMatching(/^two/), 'mended']);
});

test('among hundreds of sites, a page is told only some, and its links to any of them work', async () => {
  const others = Array.from({ length: 300 }, (_, n) => page(`http://host${n}.example/`, `host ${n}`));
  const site = await serveWarc([page(ONE, '<a href="http://HOST299.example:80/"><applet code=A></applet>'), ...others]);
  const home = await site.text('/');
  expect(home).not.toContain('host298');
  expect(await site.text(/<a href="([^"]+)/.exec(home)[1])).toBe('host 299');
});

test('different hosts get different labels, each fit for DNS', () => {
  const hosts = fc.stringMatching(/^[a1_][a1._-]{0,70}(:81)?$/, { size: 'max' });
  fc.assert(fc.property(hosts, (host) => /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/.test(labelOf(host))));
  expect(new Set(['a.b.c', 'a-b.c', 'a.b-c', 'a--b.c', 'a_b.c', 'a.b:1', 'a.b.1'].map(labelOf)).size).toBe(7);
});

test("the host maps a neighbour's address to ours and back", () => {
  const settings = { engine: 'auto', origins: [ONE], root: '/', neighbours: ['two.example:81'] };
  const server = new URL('http://localhost:8080/');
  const served = toServed(new URL(`${TWO}a?b#c`), settings, server);
  expect([served.href, toOriginal(served, settings, server).href]).toEqual([
    `${server}_rebrew/site/two.example:81/a?b#c`,
    `${TWO}a?b#c`,
  ]);
});

test('in a browser, an applet sees its old addresses, loads code from another site, and leads there', async () => {
  const jar = await readFile(new URL('../java/applets/Actor.jar', import.meta.url));
  const actor = `<applet code=Actor archive=Actor.jar codebase="${ONE}java" width=60 height=40></applet>`;
  const site = await serveWarc([
    ...RECORDS,
    page(`${TWO}app.html`, PROBE_SCRIPT + probeTag() + actor),
    record(`${ONE}java/Actor.jar`, http(jar, {})),
  ]);
  const { page: tab, events } = await open(`${site.sites.get('two.example:81')}app.html`);
  await allRunning(tab, 2);
  expect(await tab.evaluate(() => window.context.getDocumentBase().href)).toBe(`${TWO}app.html`);
  await tab.evaluate((address) => window.context.showDocument(new URL(address)), ONE);
  await tab.waitForURL(site.sites.get('one.example'));
  await tab.getByRole('link', { name: 'two' }).click();
  await tab.waitForURL(`${site.sites.get('two.example:81')}b.html`);
  expect(events.error).toEqual([]);
});

test('scan covers every site, and runs pages under their own host names', async () => {
  const lost = '<applet code="Lost.class" width=300 height=100></applet>';
  const path = join(
    await writeSite({ 'a.warc': bytes(page(`${ONE}z.html`, lost), page(`${TWO}b.html`, lost)) }),
    'a.warc',
  );
  const run = { jobs: 1, pageTimeout: 50, watch: 0.1, warn: () => undefined };
  expect((await scan(path, { run })).applets).toMatchObject([
    { page: 'z.html', missing: ['Lost.class'], state: 'missing' },
    { page: `${TWO}b.html`, missing: [`${TWO}Lost.class`], state: 'missing' },
  ]);
});
