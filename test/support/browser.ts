import { PNG } from 'pngjs';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchChromium } from '../../src/browser/launch.ts';

/** Runs in every frame: passes the public events to the test, and cancels navigations if asked to. */
function recordEvents(holdNavigation) {
  for (const type of ['navigate', 'status', 'sound', 'error']) {
    addEventListener(`rebrew:${type}`, (event) => {
      if (type === 'navigate' && holdNavigation) event.preventDefault();
      window.recordRebrewEvent(type, event.detail);
    });
  }
}

/**
 * Starts Chromium for a test file, and gives `open(url, options)`. That resolves to `{ page, events }`, where `events`
 * collects the details of `navigate`, `status`, `sound` and `error`, and the messages of `uncaught` script errors.
 * `holdNavigation` keeps the page where it is; other options are those of Playwright's `newContext`.
 */
export function useBrowser() {
  let browser = null;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());
  return async (url, { holdNavigation = false, ...options } = {}) => {
    const context = await browser.newContext({ viewport: { width: 1000, height: 900 }, ...options });
    onTestFinished(() => context.close());
    const events = { navigate: [], status: [], sound: [], error: [], uncaught: [] };
    await context.route(
      ({ hostname }) => !/^127\.0\.0\.1$|(^|\.)localhost$/.test(hostname),
      (route) => route.abort(),
    );
    await context.exposeFunction('recordRebrewEvent', (type, detail) => events[type].push(detail));
    await context.addInitScript(recordEvents, holdNavigation);
    const page = await context.newPage();
    page.on('pageerror', (error) => events.uncaught.push(error.message));
    await page.goto(url);
    return { page, events };
  };
}

/** Waits for the first applet of a page or frame to reach a state, and gives its locator. */
export async function appletIn(page, state = 'running') {
  const applet = page.locator(`[data-rebrew-state="${state}"]`).first();
  await applet.waitFor({ state: 'attached' });
  return applet;
}

/** What a locator shows, as `{ width, height, data }`, with `at(x, y)` giving 0xRRGGBB. */
export async function pictureOf(locator) {
  const { width, height, data } = PNG.sync.read(await locator.screenshot());
  return { width, height, data, at: (x, y) => data.readUIntBE((y * width + x) * 4, 3) };
}
