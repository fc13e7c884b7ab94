import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { FRAMESET, probeTag, serveProbe } from './host/probe.ts';
import { startUpstream } from './support/http.ts';
import { serveSite } from './support/site.ts';

const SITE = fileURLToPath(new URL('../legacy-pages', import.meta.url));
const PAGES = readdirSync(SITE, { recursive: true }).filter(
  (file) => file.endsWith('.html') && /<applet|runApplet/i.test(readFileSync(join(SITE, file), 'latin1')),
);
const FIREFOX =
  process.env.REBREW_FIREFOX ??
  ['firefox-esr', 'firefox']
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
const NO_FIREFOX = 'Firefox was not found: install firefox-esr, or set REBREW_FIREFOX.';

if (!FIREFOX && !process.env.CI) console.warn(`Skipping the Firefox tests. ${NO_FIREFOX}`);

/** Runs in every frame. */
function recordFaults() {
  window.faults = [];
  addEventListener('rebrew:error', ({ detail }) => faults.push(detail.message));
  addEventListener('error', ({ message }) => faults.push(message));
}

/** Runs in the page: for each applet, its state and whether it shows more than one colour. */
function survey() {
  return [...document.applets].map((applet) => {
    const canvas = applet.querySelector('rebrew-view')?.shadowRoot.querySelector('canvas');
    const data = canvas?.width && canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
    const isPainted = data && new Set(new Int32Array(data.buffer)).size > 1;
    return `${applet.dataset.rebrewState} ${isPainted ? 'painted' : 'blank'}`;
  });
}

describe.skipIf(!FIREFOX && !process.env.CI)('in Firefox', () => {
  let browser = null;
  beforeAll(async () => {
    if (!FIREFOX) throw new Error(NO_FIREFOX);
    browser = await puppeteer.launch({ browser: 'firefox', executablePath: FIREFOX, timeout: 100_000 });
  });
  afterAll(() => browser?.close());

  async function open(url) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.setViewport({ width: 1000, height: 800 });
    await page.evaluateOnNewDocument(recordFaults);
    await page.goto(url);
    return page;
  }

  test.for(PAGES)('the applets of %s run and paint', async (path) => {
    const page = await open((await serveSite(SITE)) + path);
    await expect.poll(async () => [...new Set(await page.evaluate(survey))]).toEqual(['running painted']);
    expect(await page.evaluate('faults')).toEqual([]);
  });

  test('a click in the tree of one frame shows a page in another', async () => {
    const page = await open(await serveSite(SITE));
    const centreOfItem = () => {
      const frame = document.querySelector('[name=contents]');
      const view = frame.contentDocument.querySelector('[data-rebrew-state=running] rebrew-view');
      const item = view?.shadowRoot.querySelector('[role=treeitem][aria-label*=brews]')?.getBoundingClientRect();
      const { x, y } = frame.getBoundingClientRect();
      return item && [x + item.x + item.width / 2, y + item.y + item.height / 2];
    };
    await page.mouse.click(...(await (await page.waitForFunction(centreOfItem)).jsonValue()));
    await expect.poll(() => page.evaluate('main.location.pathname')).toBe('/brews.html');
  });

  test("a bytecode applet's text field, window, menu and modal dialog work", async () => {
    const page = await open(`${await serveSite(SITE)}back-room/order.html`);
    // A locator waits until its element has stopped moving, as that of a new window does.
    const click = (selector) => page.locator(`>>> ${selector}`).click();
    await page.waitForSelector('[data-rebrew-state=running]');
    await click('input');
    await page.keyboard.type(' Jo\n');
    await click('[role=menuitem][aria-label=Bill]');
    await click('[role=menuitem][aria-label^=Pay]');
    await click('[role=button][aria-label*=OK]');
    await expect.poll(() => page.url()).toMatch(/thanks\.html\?name=Earthling\+Jo&rocks=2$/);
  });

  test("a kiosk zooms a frameset, and a frame's way out shows where it led", async () => {
    const page = await open(await serveSite(FRAMESET, { kiosk: true, zoom: 2 }));
    await expect.poll(() => page.evaluate('[menu.innerWidth, menu.devicePixelRatio]')).toEqual([200, 2]);
    const live = await startUpstream((_request, response) => response.end());
    await page.evaluate(`menu.eval('top.location = "${live.url}"')`);
    await expect.poll(() => page.evaluate('document.body.textContent')).toContain(`leads to ${live.url}`);
    expect(live.requests).toEqual([]);
  });

  test('every form of tag has its box, and answers the script that wrote it', async () => {
    const size = 'width=40 height=30';
    const tags = [
      probeTag(`name=a ${size}`),
      `<object id=b classid="java:Probe.class" ${size}></object>`,
      `<embed name=c type="application/x-java-applet" code=Probe ${size}>`,
    ].join('');
    const ask = "answers = [document.a, b, document.c].map((applet) => applet.ask('width'))";
    const page = await open(await serveProbe(`<body><script>document.write('${tags}'); ${ask}</script>`));
    expect(await page.evaluate('answers')).toEqual(['40', '40', '40']);
    const boxes = (selector) =>
      page.$$eval(selector, (all) => all.map((one) => JSON.stringify(one.getBoundingClientRect())));
    expect(await boxes('rebrew-view')).toEqual(await boxes('[data-rebrew-state]'));
    expect((await boxes('rebrew-view')).map(JSON.parse)).toMatchObject(Array(3).fill({ width: 40, height: 30 }));
  });
});
