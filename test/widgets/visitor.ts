import { expect } from 'vitest';
import { appletIn, pictureOf } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';

/** Opens a page that holds one applet at its corner, and gives the means to work its tree as a visitor would. */
export async function visitTree(open, { code, width, height, parameters, files = {}, state, ...options }) {
  const tags = Object.entries(parameters).map(([name, value]) => `<param name="${name}" value="${value}">`);
  const html = `<body style="margin:0"><applet code="${code}" width=${width} height=${height}>${tags.join('')}</applet>`;
  const site = await serveSite({ 'index.html': html, ...files });
  const { page, events } = await open(site, { holdNavigation: true, ...options });
  const applet = await appletIn(page, state);
  const picture = () => pictureOf(applet);
  return {
    site,
    page,
    events,
    picture,
    item: (name) => page.getByRole('treeitem', { name, exact: true }),
    labels: () => page.getByRole('treeitem').evaluateAll((items) => items.map((item) => item.ariaLabel)),
    focused: () => page.locator('[role=treeitem]:focus').getAttribute('aria-label'),
    expectColor: (x, y, color) =>
      expect.poll(async () => (await picture()).at(x, y).toString(16)).toBe(color.toString(16)),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async swipe(x, fromY, toY) {
      const session = await page.context().newCDPSession(page);
      const touch = (type, ...ys) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints: ys.map((y) => ({ x, y })) });
      await touch('touchStart', fromY);
      await touch('touchMove', (fromY + toY) / 2);
      await touch('touchMove', toY);
      await touch('touchEnd');
    },
  };
}
