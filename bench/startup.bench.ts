// How soon a small applet has painted, counted from its page's load event and from the start of the navigation.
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

interface Times {
  readonly sinceNavigation: number;
  readonly sinceLoad: number;
}

/** The median of several visits, each with an empty cache. */
async function timeToPaint(browser: Browser, url: string): Promise<Times> {
  const visits: Times[] = [];
  while (visits.length < VISITS) {
    const page = await browser.newPage();
    await page.goto(new URL('blank.html', url).href);
    await page.goto(url);
    const painted = Number(await (await page.waitForFunction('window.painted')).jsonValue());
    const loaded = await page.evaluate<number>('performance.getEntriesByType("navigation")[0].loadEventStart');
    visits.push({ sinceNavigation: painted, sinceLoad: painted - loaded });
    await page.close();
  }
  return visits.sort((a, b) => a.sinceNavigation - b.sinceNavigation)[VISITS >> 1] as Times;
}

async function* measure(browser: Browser, site: string): AsyncIterable<Measurement> {
  const { sinceLoad, sinceNavigation: one } = await timeToPaint(browser, `${site}one.html`);
  yield {
    name: 'one applet paints, after the load event',
    value: sinceLoad,
    unit: 'ms',
    target: { atMost: BUDGET_MS },
  };
  yield { name: 'one applet paints, after the navigation starts', value: one, unit: 'ms' };
  const { sinceNavigation: many } = await timeToPaint(browser, `${site}many.html`);
  yield { name: `${MANY} applets paint`, value: many / one, unit: 'x as late', detail: `${many.toFixed(0)} ms` };
}

export default function startup(): AsyncIterable<Measurement> {
  const pages = { 'blank.html': '<p>', 'one.html': WATCH + TAG, 'many.html': WATCH + TAG.repeat(MANY) };
  return inBrowser({ ...CLASSES, ...pages }, measure);
}
