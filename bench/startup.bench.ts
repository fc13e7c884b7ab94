// How soon a small applet has painted, counted from the start of its page's navigation.
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import type { Browser } from 'playwright-core';
import type { Measurement } from './measurement.ts';
import { inBrowser } from './site.ts';

const CLASSES = unzipSync(readFileSync(new URL('../test/java/applets/Actor.jar', import.meta.url)));
const TAG = '<applet code=Actor width=60 height=40></applet>';
const VISITS = 7;
const MANY = 30;
const BUDGET_MS = 300;

/** Notes when the last applet came to `running`, which means painted. */
const WATCH = `<script>new MutationObserver(() => {
  if (!document.querySelector('applet:not([data-rebrew-state=running])') && document.applets.length) window.painted ??= performance.now();
}).observe(document, { attributes: true, subtree: true })</script>`;

/** The median of several visits, each with an empty cache. */
async function timeToPaint(browser: Browser, url: string): Promise<number> {
  const times: number[] = [];
  for (let visit = 0; visit < VISITS; visit++) {
    const page = await browser.newPage();
    await page.goto(new URL('blank.html', url).href);
    await page.goto(url);
    times.push(Number(await (await page.waitForFunction('window.painted')).jsonValue()));
    await page.close();
  }
  return times.sort((a, b) => a - b)[VISITS >> 1] as number;
}

async function* measure(browser: Browser, site: string): AsyncIterable<Measurement> {
  const one = await timeToPaint(browser, `${site}one.html`);
  yield { name: 'one applet has painted', value: one, unit: 'ms', target: { atMost: BUDGET_MS } };
  const many = await timeToPaint(browser, `${site}many.html`);
  yield { name: `${MANY} applets have painted`, value: many / one, unit: 'x as late', detail: `${many.toFixed(0)} ms` };
}

export default function startup(): AsyncIterable<Measurement> {
  const pages = { 'blank.html': '<p>', 'one.html': WATCH + TAG, 'many.html': WATCH + TAG.repeat(MANY) };
  return inBrowser({ ...CLASSES, ...pages }, measure);
}
