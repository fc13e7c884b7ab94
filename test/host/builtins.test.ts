import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { appletIn, useBrowser } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';

const open = useBrowser();

/** What period pages and their libraries do to the globals. */
const OLD_SCRIPT = `
  // Playwright's own bridge does not survive this, so the page keeps the record.
  recordRebrewEvent = function (type, detail) { if (type == 'error') document.title += detail.message; };
  var URL = 'index.html', Text = 'Hello', Node = {}, Set = 1, JSON = {}, parent = 0, length = 0;
  function Map() {} function Event() {} function Element() {} function open() {} function fetch() {}
  function addEventListener(target, type, listener) { target.attachEvent(type, listener); }
  Array.from = function (list) { return Array.prototype.slice.call(list); };
  Array.prototype.entries = Array.prototype.reduce = Array.prototype.toJSON = function () { return this; };
  HTMLElement.prototype.remove = function () {};`;

test("a port runs in a page that has taken the browser's names for its own", async () => {
  const read = (path) => readFileSync(fileURLToPath(new URL(`../../legacy-pages/${path}`, import.meta.url)));
  const files = { 'contents.txt': read('contents.txt'), 'images/icons.gif': read('images/icons.gif') };
  const tag = /<applet.*<\/applet>/s.exec(read('contents.html'))[0].replace(/.*audio_.*/g, '');
  const { page, events } = await open(
    await serveSite({ ...files, 'index.html': `<script>${OLD_SCRIPT}</script>${tag}` }),
  );
  const applet = await appletIn(page);
  const box = await applet.getByRole('treeitem', { name: 'Welcome' }).boundingBox();
  const [popup] = await Promise.all([page.waitForEvent('popup'), page.mouse.click(box.x + box.width / 2, box.y + 5)]);
  await popup.waitForURL(/welcome\.html$/);
  expect([events.uncaught, await page.title()]).toEqual([[], '']);
});
