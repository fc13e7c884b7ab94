import { describe, expect, test } from 'vitest';
import { DEFAULT_SITE } from '../../src/package-paths.ts';
import { FRAMESET, PROBE_SCRIPT, probeTag } from '../host/probe.ts';
import { appletIn, pictureOf, useBrowser } from '../support/browser.ts';
import { runCommand, serveCommand } from '../support/command.ts';
import { get } from '../support/http.ts';
import { serveSite } from '../support/site.ts';

const open = useBrowser();
const FULL_HD = { viewport: { width: 1920, height: 1080 } };
/** Two pixels: black, white. */
const TWO_PIXELS = Buffer.from('R0lGODlhAgABAIAAAAAAAP///ywAAAAAAgABAAACAkQKADs=', 'base64');

async function kiosk(files, options = {}, browser = {}) {
  const site = await serveSite({ 'next.html': 'Next', ...files }, { kiosk: true, ...options });
  return { site, ...(await open(site, browser)) };
}

const press = (page, name) => page.getByRole('button', { name }).click();

describe('one window', () => {
  test.each([
    '<a href=next.html target=_blank>Go</a>',
    '<base target=elsewhere><a href=next.html>Go</a>',
    '<form action=next.html target=_blank><button>Go</button></form>',
    `<button onclick="window.open('next.html', 'w', 'width=99')">Go</button>`,
    `${PROBE_SCRIPT}${probeTag()}<button onclick="context.showDocument(new window.URL('next.html', location), '_blank')">Go</button>`,
  ])('way %# to a new window uses the one there is', async (markup) => {
    const { page } = await kiosk({ 'index.html': markup });
    await page.getByText('Go', { exact: true }).click();
    await page.waitForURL(/next\.html/);
    expect(page.context().pages()).toHaveLength(1);
  });

  test('a window that opens by itself is blocked, and one that a script writes lies over the page', async () => {
    const { page, site } = await kiosk({
      'index.html': `<script>blocked = window.open('next.html')</script>
        <button onclick="w = window.open('', 'w'); w.document.write('<a href=# onclick=window.close()>Shut</a>'); w.document.close()">Go</button>`,
    });
    expect(await page.evaluate(() => window.blocked)).toBe(null);
    await press(page, 'Go');
    await page.frameLocator('iframe').getByText('Shut').click();
    await page.locator('iframe').waitFor({ state: 'detached' });
    expect([page.url(), page.context().pages().length]).toEqual([site, 1]);
  });

  test('a mail link starts no program', async () => {
    const { page } = await kiosk({ 'index.html': '<a href="mailto:ann@example.com">Go</a>' });
    await page.getByText('Go').click();
    await page.getByText('mailto:ann@example.com').waitFor();
  });
});

describe('going home', () => {
  test.each(['next.html', 'lost.html', 'a.gif', 'a.zip', 'folder/', '_rebrew/', 'http://out.example/'])(
    '%s has the buttons',
    async (path) => {
      const { page, site } = await kiosk({
        'index.html': `<a href="${path}">Go</a>`,
        'a.gif': TWO_PIXELS,
        'a.zip': 'PK',
        'folder/a': '',
      });
      for (const name of ['Home', 'Back']) {
        await page.getByText('Go', { exact: true }).click();
        await page.waitForURL((url) => url.href !== site);
        await press(page, name);
        await page.waitForURL(site);
      }
    },
  );

  test('a frameset has one Home button, which resets its frames', async () => {
    const { page } = await kiosk({ ...FRAMESET, 'menu.html': '<a href=next.html target=Main>Go</a>' });
    const main = page.frameLocator('[name=Main]');
    await page.frame('menu').getByText('Go').click();
    await main.getByText('Next').waitFor();
    expect(await page.frame('menu').getByRole('button').count()).toBe(0);
    await press(page, 'Home');
    await main.getByText('Blank').waitFor();
  });

  test('the start page returns after the idle time, which use in any frame puts off', async () => {
    const site = await serveSite(
      { ...FRAMESET, 'start.html': 'Start' },
      { kiosk: true, idle: 600, home: '/start.html' },
    );
    const { page } = await open('about:blank');
    await page.clock.install();
    await page.goto(site);
    await page.clock.fastForward(400_000);
    await page.frameLocator('[name=Main]').getByText('Blank').click();
    await page.clock.fastForward(400_000);
    expect(await page.evaluate(() => document.body.localName)).toBe('frameset');
    await page.clock.fastForward(201_000);
    await page.waitForURL(`${site}start.html`);
    await page.evaluate(() => Object.assign(window, { same: true }) && undefined);
    await page.clock.fastForward(601_000);
    expect(await page.evaluate(() => window.same)).toBe(true);
  });
});

describe('zoom', () => {
  test.each([
    ['a page', { 'index.html': '<img src=a.gif>' }],
    ['a frame', { 'index.html': '<frameset><frame name=in src=in.html></frameset>', 'in.html': '<img src=a.gif>' }],
  ])('pixels stay crisp in %s', async (_name, files) => {
    const { page } = await kiosk({ ...files, 'a.gif': TWO_PIXELS }, { zoom: 3 });
    const { at } = await pictureOf(page);
    const row = Array.from({ length: 5 }, (_, x) => at(23 + x, 24));
    expect(row).toEqual([0xffffff, 0, 0, 0, 0xffffff]);
  });

  test.each([
    ['a page', { 'index.html': FRAMESET['menu.html'] }],
    ['a frameset', FRAMESET],
  ])('on a large screen an applet in %s is doubled, and keeps its own coordinates', async (_name, files) => {
    const { page } = await kiosk(files, {}, FULL_HD);
    const frame = page.frame('menu') ?? page;
    await appletIn(frame);
    const { at } = await pictureOf(page);
    expect([at(19, 20), at(20, 20), at(379, 79), at(380, 79), at(379, 80)].map((color) => color === 0xff0000)).toEqual([
      false,
      true,
      true,
      false,
      false,
    ]);
    await frame.evaluate(() => void context.view.onPointer(({ x, y }) => Object.assign(window, { heard: [x, y] })));
    await page.mouse.click(121, 41);
    expect(await frame.evaluate(() => innerWidth)).toBe(frame === page ? 960 : 200);
    expect(await frame.evaluate(() => [context.view.width, ...window.heard])).toEqual([180, 50, 10]);
  });

  test('a submenu opens at the same place as without zoom', async () => {
    const placeAt = async (zoom) => {
      const site = await serveSite(DEFAULT_SITE, { kiosk: true, zoom });
      const { page } = await open(`${site}menus/popup.html`, { viewport: { width: 800 * zoom, height: 600 * zoom } });
      await (await appletIn(page)).locator('[role=menuitem][aria-haspopup]').first().press('ArrowDown');
      const { x, y } = await page.locator('rebrew-popup canvas').first().boundingBox();
      return [x / zoom, y / zoom];
    };
    const [plain, zoomed] = [await placeAt(1), await placeAt(2)];
    for (const side of [0, 1]) expect(Math.abs(plain[side] - zoomed[side])).toBeLessThanOrEqual(2);
  });
});

test("the kiosk's flags imply --kiosk, and a fraction is no zoom", async () => {
  const { url } = await serveCommand(['--idle', '30', '--home', 'brews.html']);
  expect((await get(url, '/')).text.replaceAll('&quot;', '"')).toContain(
    '{"home":"/brews.html","idle":30,"zoom":"auto"}',
  );
  expect(await runCommand(['serve', '--zoom', '1.5']).ended).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('whole number'),
  });
});
