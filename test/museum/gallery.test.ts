import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.ts';
import { configurationOf } from '../support/configuration.ts';
import { get, startUpstream } from '../support/http.ts';
import { serveSite } from '../support/site.ts';

const open = useBrowser();
const LOST = '<applet code=Lost.class></applet>';
const SITE = {
  'index.html': 'No applet',
  'tea room/#1.html': Buffer.from(
    '<title>Le\n Caf\xe9 &amp; co</title><applet code=easy></applet><applet code=easy></applet>',
    'latin1',
  ),
  'games/pong.html': `<title><img src=x onerror=alert(1)></title><applet code="<b>Pong"></applet>`,
  'untitled.html': LOST,
};
const titlesIn = (page) => page.locator('h2').allInnerTexts();

test('it shows each page with applets, how they will run, and archived text as text', async () => {
  const site = await serveSite(SITE);
  const { page } = await open(`${site}_rebrew/`);
  await expect.poll(() => page.getByRole('status').innerText()).toBe('4 applets on 3 pages.');
  expect(await titlesIn(page)).toEqual(['<img src=x onerror=alert(1)>', 'Le Café & co', 'untitled.html']);
  expect(await page.locator('article code').allInnerTexts()).toEqual(['<b>Pong', 'easy', 'Lost.class']);
  expect(await page.locator('article .badge').allInnerTexts()).toEqual(['Missing', 'Port', 'Missing']);
  await page.getByRole('link', { name: 'Le Café' }).click();
  await page.waitForURL(`${site}tea%20room/%231.html`);
});

test('it is searched by title, path and CODE as one types, and by verdict', async () => {
  const { page } = await open(`${await serveSite(SITE)}_rebrew/`);
  for (const [text, titles] of [
    ['CAFE room', ['Le Café & co']],
    ['lost.cl', ['untitled.html']],
    ['"><zebra', []],
    ['u', ['untitled.html']],
  ]) {
    await page.getByRole('searchbox').fill(text);
    await expect.poll(() => titlesIn(page)).toEqual(titles);
  }
  await page.getByRole('searchbox').fill('');
  await page.getByRole('link', { name: 'Port 1' }).click();
  await expect.poll(() => titlesIn(page)).toEqual(['Le Café & co']);
});

test('it comes in pages, and follows the configuration', async () => {
  const files = Object.fromEntries(Array.from({ length: 61 }, (_, index) => [`${100 + index}.html`, LOST]));
  const site = await serveSite(files, {
    config: await configurationOf({ applets: [{ page: '160.html', port: 'easy' }] }),
  });
  const cards = async (query) => (await get(site, `/_rebrew/${query}`)).text.match(/(?<=class="path">)[^<]+/g);
  await expect.poll(() => cards('?page=2')).toEqual(['160.html']);
  expect(await cards('')).toHaveLength(60);
  expect(await cards('?verdict=port&page=-x')).toEqual(['160.html']);
});

test('it appears while the source is still being read, and fills in', async () => {
  let release = null;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const upstream = await startUpstream(async ({ url }, response) => {
    if (url === '/slow.html') await held;
    response
      .writeHead(url.endsWith('.class') ? 404 : 200, { 'content-type': 'text/html' })
      .end(`<title>At ${url}</title><a href=slow.html></a>${LOST}`);
  });
  const { page } = await open(`${await serveSite(upstream.url)}_rebrew/`);
  await expect.poll(() => page.getByRole('status').innerText()).toMatch(/^1 applet on 1 page so far/);
  release();
  await expect.poll(() => titlesIn(page)).toEqual(['At /', 'At /slow.html']);
});

test('it has the pages of every site of an archive', async () => {
  const site = await serveSite(
    { 'www.a.example/index.html': LOST, 'www.b.example/b.html': LOST },
    { origins: ['a.example'] },
  );
  const { page } = await open(`${site}_rebrew/`);
  await expect
    .poll(async () => (await page.locator('.path').allInnerTexts()).sort())
    .toEqual(['http://www.b.example/b.html', 'index.html']);
  await page.getByRole('link', { name: 'b.html' }).click();
  await page.waitForURL(/\/\/b-example\.localhost:\d+\/b\.html$/);
});
