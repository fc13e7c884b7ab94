// Opens and scrolls a tree of 10,000 entries once a frame, and holds its frame rate against an empty page's.
import type { Browser, Page } from 'playwright-core';
import type { Measurement } from './measurement.ts';
import { inBrowser } from './site.ts';

const ENTRIES = 10_000;
const FRAMES = 120;
const LEAST_SHARE = 0.95;
const names = Array.from({ length: ENTRIES }, (_, index) => `Entry number ${index}`);

function applet(code: string, parameters: Record<string, string>): string {
  const tags = Object.entries(parameters).map(([name, value]) => `<param name="${name}" value="${value}">`);
  return `<applet code="${code}" width="260" height="700">${tags.join('')}</applet>`;
}

const FILES = {
  'empty.html': '<p>',
  'Site Explorer.html': applet('jsx11.class', {
    appletdata: 'explorer.txt',
    rect_menu: '0,0,260,700',
    scrollstyle: '3',
  }),
  'explorer.txt': `{FOLDER All}${names.map((name) => `{ITEM ${name}}`).join('\n')}{/FOLDER}`,
  'NavTree.html': applet('aves.navtree.NavTree.class', { config: 'navtree.cfg' }),
  'navtree.cfg': `xsize = 260 ysize = 700 scroll = true showlines = true
    node = { name = "All" ${names.map((name) => `node = { name = "${name}" }`).join('\n')} }`,
};

type Action = 'opening and closing' | 'scrolling';

/** Frames a second while the action is done in each of them, on the first row of the page's tree if it has one. */
async function frameRate(page: Page, action: Action): Promise<number> {
  const rows = page.getByRole('treeitem');
  const target = (await rows.count()) > 0 ? rows.first() : page.locator('body');
  return target.evaluate(
    async (element: HTMLElement, { scrolling, frames }) => {
      const { x, y } = element.getBoundingClientRect();
      const wheel = { deltaY: 100, clientX: x + 5, clientY: y + 5, bubbles: true, cancelable: true };
      if (scrolling) element.click();
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      for (let frame = 0; frame < frames; frame++) {
        const before = element.ariaExpanded;
        if (!scrolling) element.click();
        const done = scrolling
          ? !element.dispatchEvent(new WheelEvent('wheel', wheel))
          : element.ariaExpanded !== before;
        if (element.role === 'treeitem' && !done) throw new Error('The tree did not respond.');
        await new Promise(requestAnimationFrame);
      }
      return (1000 * frames) / (performance.now() - start);
    },
    { scrolling: action === 'scrolling', frames: FRAMES },
  );
}

async function* measure(browser: Browser, site: string): AsyncIterable<Measurement> {
  const page = await browser.newPage({ viewport: { width: 800, height: 800 } });
  await page.goto(`${site}empty.html`);
  const display = await frameRate(page, 'scrolling');
  for (const port of ['Site Explorer', 'NavTree']) {
    for (const action of ['opening and closing', 'scrolling'] as const) {
      await page.goto(`${site}${port}.html`);
      await page.locator('[data-rebrew-state="running"]').waitFor();
      const rate = await frameRate(page, action);
      yield {
        name: `${port}, ${action} 10,000 entries`,
        value: rate / display,
        unit: "x an empty page's frame rate",
        target: { atLeast: LEAST_SHARE },
        detail: `${rate.toFixed(1)} against ${display.toFixed(1)} frames/s`,
      };
    }
  }
}

export default function treeBenchmark(): AsyncIterable<Measurement> {
  return inBrowser(FILES, measure);
}
