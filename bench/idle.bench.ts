// What menus cost a page while nobody uses them, against a page with no applet in the same browser.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'playwright-core';
import type { Measurement } from './measurement.ts';
import { inBrowser } from './site.ts';

const STILL_MENUS = [
  'apPopupMenu',
  'apTabMenu',
  'apMenu',
  'apMenu2',
  'apButtonMenu',
  'apImageMenu',
  'apPulseMenu',
  'apChoiceMenu',
  'apXPDropDown',
  'apXPButtonMenu',
];
const ITEMS = '{Home,a.htm,_self}{News,b.htm,_self}{Shop,c.htm,_self}';
/** Long enough for every highlight to have faded. */
const SETTLE_MILLISECONDS = 2000;
const WATCH_MILLISECONDS = 3000;
/** In milliseconds a second. Asking the browser for its figures costs a little itself. */
const NOISE = 1;

const tagOf = (code: string): string =>
  `<applet code=${code} width=200 height=60><param name=menuItems value="${ITEMS}"></applet>`;

const PAGES = {
  'blank.html': '<p>Nothing here',
  'still.html': STILL_MENUS.map(tagOf).join(''),
  'magic.html': tagOf('apMagicMenu'),
};

/** Milliseconds of processor time a second, on the page's thread. */
interface Load {
  readonly thread: number;
  readonly script: number;
}

async function timeUsed(session: CDPSession): Promise<Load> {
  const { metrics } = await session.send('Performance.getMetrics');
  const milliseconds = (name: string): number => {
    const metric = metrics.find((candidate) => candidate.name === name);
    if (!metric) throw new Error(`The browser does not report ${name}.`);
    return metric.value * 1000;
  };
  return { thread: milliseconds('ThreadTime'), script: milliseconds('ScriptDuration') };
}

/** Crosses each menu with the pointer, so that what is measured is a menu that has come back to rest. */
async function visit(page: Page): Promise<void> {
  await page.locator('applet:not([data-rebrew-state=running])').first().waitFor({ state: 'detached' });
  for (const applet of await page.locator('applet').all()) await applet.hover();
  await page.mouse.move(0, 0);
}

async function loadOf(browser: Browser, url: string, script = ''): Promise<Load> {
  const page = await browser.newPage();
  await page.goto(url);
  await visit(page);
  if (script) await page.evaluate(script);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await sleep(SETTLE_MILLISECONDS);
  const before = await timeUsed(session);
  await sleep(WATCH_MILLISECONDS);
  const after = await timeUsed(session);
  await page.close();
  const seconds = WATCH_MILLISECONDS / 1000;
  return { thread: (after.thread - before.thread) / seconds, script: (after.script - before.script) / seconds };
}

function* compare(name: string, load: Load, blank: Load): Iterable<Measurement> {
  yield { name: `${name}, script`, value: load.script, unit: 'ms/s', target: { atMost: blank.script } };
  yield {
    name: `${name}, processor time over a blank page's`,
    value: Math.max(0, load.thread - blank.thread),
    unit: 'ms/s',
    target: { atMost: NOISE },
    detail: `${load.thread.toFixed(2)} against ${blank.thread.toFixed(2)}`,
  };
}

async function* measureAll(browser: Browser, site: string): AsyncIterable<Measurement> {
  const measure = (page: keyof typeof PAGES, script?: string): Promise<Load> => loadOf(browser, site + page, script);
  const blank = await measure('blank.html');
  yield* compare(`${STILL_MENUS.length} idle menus`, await measure('still.html'), blank);
  yield* compare('apMagicMenu after stop()', await measure('magic.html', 'document.applets[0].stop()'), blank);
  yield { name: 'apMagicMenu drifting', value: (await measure('magic.html')).thread, unit: 'ms/s' };
}

export default function idle(): AsyncIterable<Measurement> {
  return inBrowser(PAGES, measureAll);
}
