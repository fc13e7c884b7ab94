import puppeteer from 'puppeteer-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findChromium } from '../../src/browser/find-chromium.ts';
import { appletIn, useBrowser } from '../support/browser.ts';
import { allRunning, probeTag, serveProbe } from './probe.ts';

const open = useBrowser();
const STARTED = ['create', 'init', 'start'];
const callsIn = (page) => () => page.evaluate(() => calls);

test('an applet goes on when it is moved, ends when it is removed, and starts afresh when it is put back', async () => {
  const { page, events } = await open(await serveProbe(`${probeTag()}<div id=elsewhere></div>`));
  await appletIn(page);
  await page.evaluate(() => {
    window.element = elsewhere.appendChild(document.probe);
    context.clock.after(0, function tick() {
      window.ticks = (window.ticks ?? 0) + 1;
      context.clock.after(1, tick);
    });
    context.openWindow({ title: 'Mine', width: 50, height: 50 });
    context.showStatus('Mine');
  });
  await page.waitForFunction(() => window.ticks > 2);
  expect(await callsIn(page)()).toEqual(STARTED);

  await page.evaluate(() => elsewhere.remove());
  await expect.poll(callsIn(page)).toEqual([...STARTED, 'stop', 'destroy']);
  expect(await page.getByText('Mine').count()).toBe(0);
  const ticksAfterwards = await page.evaluate(async () => {
    const before = ticks;
    await new Promise((resolve) => setTimeout(resolve, 20));
    return ticks - before;
  });
  expect(ticksAfterwards).toBe(0);

  await page.evaluate(() => void document.body.appendChild(element));
  await expect.poll(callsIn(page)).toEqual([...STARTED, 'stop', 'destroy', ...STARTED]);
  expect(await page.locator('canvas').count()).toBe(1);
  expect(events.error).toEqual([]);
});

test('a script can stop an applet and start it again', async () => {
  const { page } = await open(await serveProbe());
  await appletIn(page);
  expect(await page.evaluate(() => [probe.stop(), probe.stop(), probe.isActive()].at(-1))).toBe(false);
  await appletIn(page, 'stopped');
  await page.evaluate(() => probe.start());
  await appletIn(page);
  expect(await callsIn(page)()).toEqual([...STARTED, 'stop', 'start']);
});

test('an applet is loading until its init has settled', async () => {
  const port = `Rebrew.register({ className: 'Slow', create: () => ({ init: () => new Promise((f) => window.finish = f) }) })`;
  const { page } = await open(await serveProbe(`<script>${port}</script><applet code=Slow width=9 height=9></applet>`));
  await page.waitForFunction(() => window.finish);
  expect(await page.getAttribute('applet', 'data-rebrew-state')).toBe('loading');
  await page.evaluate(() => finish());
  await appletIn(page);
});

test('an applet stops in the back/forward cache and starts on its return', async () => {
  // Playwright turns that cache off, and loses track of a page that comes out of it.
  const args = ['--disable-background-networking', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  const browser = await puppeteer.launch({ executablePath: await findChromium(), args });
  onTestFinished(() => browser.close());
  const url = await serveProbe(probeTag(), { 'next.html': 'Next' });
  const page = await browser.newPage();
  await page.goto(url);
  await page.waitForSelector('[data-rebrew-state=running]');
  await page.goto(`${url}next.html`);
  await page.goBack();
  await page.waitForSelector('[data-rebrew-state=running]');
  expect(await page.evaluate('calls')).toEqual([...STARTED, 'stop', 'start']);
});

describe('a notice', () => {
  test('takes the place of an applet that throws, and its neighbours and the page go on', async () => {
    const broken = ['create', 'init', 'start'].map((call) => probeTag(`throw=${call} width=300 height=100`));
    const { page, events } = await open(await serveProbe(`${broken.join('')}${probeTag()}<script>after = 1</script>`));
    await allRunning(page, 1);
    await expect.poll(() => page.locator('[data-rebrew-state=failed]').count()).toBe(3);
    expect(await page.getByRole('note').nth(1).innerText()).toMatch(/Rebrew failed.*No init today.*Reload/s);
    await expect.poll(() => events.error.map(({ code }) => code)).toEqual(['INTERNAL', 'INTERNAL', 'INTERNAL']);
    expect([await page.evaluate(() => after), events.uncaught]).toEqual([1, []]);
  });

  test('tells lost code from code that Rebrew cannot run', async () => {
    const tags = ['code=a.Lost archive="x.jar, y.zip"', 'code=Here.class', 'code=Page', 'code="<i>x"', 'name=none'];
    const files = { 'Here.class': Buffer.from('cafebabe', 'hex'), 'Page.class': '<html><h1>404</h1>' };
    const body = tags.map((tag) => `<applet ${tag} width=300 height=120></applet>`).join('');
    const { page, events } = await open(await serveProbe(body, files, { engine: 'port' }));
    const states = () => page.$$eval('applet', (all) => all.map(({ dataset }) => dataset.rebrewState));
    await expect.poll(states).toEqual(['missing', 'unsupported', 'missing', 'missing', 'failed']);
    const notices = await page.getByRole('note').allInnerTexts();
    expect(notices[0]).toMatch(/not in the archive.*x\.jar, y\.zip, a\/Lost\.class.*Add its class files/s);
    expect(notices[1]).toMatch(/cannot do this yet.*--engine port/s);
    expect(notices[3]).toContain('<i>x');
    expect(await page.getByRole('note').first().boundingBox()).toMatchObject({ width: 300, height: 120 });
    await expect.poll(() => events.error.length).toBe(5);
  });

  test('comes from context.fail, once, with the state of its code', async () => {
    const { page, events } = await open(await serveProbe());
    await appletIn(page);
    await page.evaluate(() => [context.fail('RESOURCE_MISSING', 'Gone'), context.fail('INTERNAL', 'Again')]);
    await appletIn(page, 'missing');
    expect(await callsIn(page)()).toEqual([...STARTED, 'stop', 'destroy']);
    await expect.poll(() => events.error).toEqual([{ code: 'RESOURCE_MISSING', message: 'Gone' }]);
  });
});

test('the clock and randomness can be replaced', async () => {
  const { page } = await open('about:blank');
  await page.addInitScript(() => {
    window.rebrewEnvironment = { random: () => 0.25, clock: { date: () => 1995 } };
  });
  await page.goto(await serveProbe());
  await appletIn(page);
  expect(await page.evaluate(() => [context.random(), context.clock.date()])).toEqual([0.25, 1995]);
});

test('callbacks with no delay run in order, and can be cancelled', async () => {
  const { page } = await open(await serveProbe());
  await appletIn(page);
  const order = await page.evaluate(async () => {
    const ran = [];
    const cancels = [1, 2, 3].map((number) => context.clock.after(0, () => ran.push(number)));
    cancels[1]();
    await new Promise((resolve) => context.clock.after(0, resolve));
    return ran;
  });
  expect(order).toEqual([1, 3]);
});
