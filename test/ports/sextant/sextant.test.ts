import { expect, test } from 'vitest';
import { appletTag, openApplet } from '../../support/applet-page.ts';
import { ENCODINGS } from '../../support/as-saved.ts';
import { pictureOf, useBrowser } from '../../support/browser.ts';
import { plainPicture } from '../../support/plain-picture.ts';

const open = useBrowser();

const MAP = `home.html | Home | The front door
-tea.html | Tea | Leaves in water
--green.html | Green | Not roasted
-cake.html | Gâteau | Sweet
about.html | About | The small print
`;
const [RED, GREEN, BLUE, TEAL] = [0xff0000, 0x00ff00, 0x0000ff, 0x008080];

/** Under the default names; pictures are told by their content. */
const PICTURES = {
  'images/sextant.gif': plainPicture(TEAL, 11, 10),
  'images/doc.gif': plainPicture(BLUE, 12, 19),
  'images/dir.gif': plainPicture(GREEN, 16, 19),
  'images/openDir.gif': plainPicture(TEAL, 20, 19),
};

async function visit({ params = {}, files = { ...PICTURES, 'siteMap.txt': MAP }, ...options } = {}) {
  const html = appletTag('code=Sextant name=nav width=73 height=61', params);
  const { site, page, events, applet } = await openApplet(open, html, files, options);
  const item = (name) => page.getByRole('treeitem', { name, exact: true });
  const dialog = page.getByRole('dialog');
  const names = () => page.getByRole('treeitem').evaluateAll((all) => all.map((each) => each.ariaLabel).join(' '));
  const status = () => dialog.getByRole('status').textContent();
  const go = page.getByRole('button', { name: 'Go!' });
  const visited = () => events.navigate.map(({ url, target }) => `${url.replace(site, '')} ${target}`);
  return { page, events, applet, dialog, item, names, status, go, visited };
}

const ON_ICON = { position: { x: 5, y: 8 } };
const ON_NAME = { position: { x: 35, y: 8 } };
const count = (picture, color) =>
  Array.from({ length: picture.width * picture.height }).filter((_, at) => picture.at(at, 0) === color).length;

test('with every default: the picture, the window, folders, selection, Go! and a double click', async () => {
  const { page, events, applet, dialog, item, names, status, go, visited } = await visit();
  const picture = await pictureOf(applet);
  expect([picture.at(30, 25), picture.at(31, 25), picture.at(41, 34), picture.at(41, 35)]).toEqual([
    0xc0c0c0,
    TEAL,
    TEAL,
    0xc0c0c0,
  ]);
  expect(await dialog.count()).toBe(0);
  await applet.click();
  await expect.poll(names).toBe('Home About');
  expect(await dialog.getAttribute('aria-label')).toBe('Sextant Navigator');
  expect(await dialog.boundingBox()).toMatchObject({ width: 320, height: 240 });
  expect(await status()).toBe('Loaded.');
  await go.click();

  await item('Home').click(ON_NAME);
  expect([await names(), await status()]).toEqual(['Home About', 'The front door']);
  await item('Home').click(ON_ICON);
  await item('Gâteau').click(ON_NAME);
  const tree = await pictureOf(page.getByRole('tree'));
  expect([tree.at(10, 2), tree.at(34, 22), tree.at(34, 42), tree.at(20, 52), tree.at(20, 53)]).toEqual([
    TEAL,
    GREEN,
    BLUE,
    0x000000,
    0xffffff,
  ]);
  expect(count(await pictureOf(item('Gâteau')), RED)).toBeGreaterThan(50);
  expect(count(await pictureOf(item('Home')), RED)).toBe(0);
  expect(count(await pictureOf(dialog.getByRole('status')), BLUE)).toBeGreaterThan(20);

  await go.click();
  await item('Tea').dblclick(ON_ICON);
  await item('About').dblclick(ON_NAME);
  await expect.poll(visited).toEqual(['cake.html _new', 'about.html _new']);
  await page.getByRole('tree').click({ position: { x: 250, y: 150 } });
  expect([await status(), await page.getByRole('treeitem', { selected: true }).count()]).toEqual(['', 0]);
  expect([events.error, events.uncaught]).toEqual([[], []]);
});

test('takes every parameter, with links relative to the page', async () => {
  const { page, events, applet, dialog, item, go, visited } = await visit({
    params: {
      bgcolor: '#123456',
      image: 'i',
      target: 'main',
      title: '<Chart>',
      map: 'x/m',
      doc: 'a',
      dir: 'b',
      open: 'c',
    },
    files: {
      'x/m': MAP,
      i: plainPicture(RED, 73, 2),
      a: plainPicture(RED, 9, 19),
      b: plainPicture(BLUE, 9, 19),
      c: plainPicture(GREEN, 9, 19),
    },
  });
  const picture = await pictureOf(applet);
  expect([picture.at(0, 0), picture.at(0, 30)]).toEqual([0x123456, RED]);
  await page.getByRole('button', { name: '<Chart>' }).click();
  await item('Home').click(ON_ICON);
  const tree = await pictureOf(dialog.getByRole('tree', { name: '<Chart>' }));
  expect([tree.at(10, 2), tree.at(23, 22), tree.at(23, 42)]).toEqual([GREEN, BLUE, RED]);
  await go.click();
  await expect.poll(visited).toEqual(['home.html main']);
  expect(events.error).toEqual([]);
});

test('the window moves, stretches, closes and hides on stop, and comes back as it was', async () => {
  const { page, applet, dialog, item, names, go } = await visit();
  const drag = async (x, y, dx, dy) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + dx, y + dy);
    await page.mouse.up();
  };
  await applet.click();
  await item('Home').click(ON_ICON);
  const [{ x, y }, button] = [await dialog.boundingBox(), await go.boundingBox()];
  await drag(x + 319, y + 239, 80, 60);
  await drag(x + 50, y + 10, 20, 30);
  expect(await go.boundingBox()).toEqual({ ...button, x: button.x + 100, y: button.y + 90 });
  await page.getByRole('button', { name: 'Close' }).click();
  await dialog.waitFor({ state: 'hidden' });
  await applet.click();
  await expect.poll(names).toBe('Home Tea Gâteau About');
  expect(await dialog.boundingBox()).toEqual({ x: x + 20, y: y + 30, width: 400, height: 300 });
  await page.evaluate(() => document.nav.stop());
  await dialog.waitFor({ state: 'hidden' });
});

test('is worked by keyboard', async () => {
  const { page, applet, dialog, item, status, visited } = await visit();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab');
  await expect.poll(async () => (await pictureOf(applet)).at(1, 0)).toBe(0xffffff);
  await press('Enter');
  await item('Home').and(page.locator(':focus')).waitFor();
  await press('Enter', 'ArrowDown', 'ArrowRight', 'ArrowRight');
  expect(await status()).toBe('Not roasted');
  await press('Enter', 'End', 'Tab', 'Space');
  await expect.poll(visited).toEqual(['green.html _new', 'about.html _new']);
  await press('Escape');
  await dialog.waitFor({ state: 'hidden' });
  await page.getByRole('button', { name: 'Sextant Navigator' }).and(page.locator(':focus')).waitFor();
});

test('is worked by touch', async () => {
  const { applet, item, go, visited } = await visit({ hasTouch: true });
  await applet.tap();
  await item('Home').tap(ON_ICON);
  await item('Tea').tap(ON_NAME);
  await go.tap();
  await expect.poll(visited).toEqual(['tea.html _new']);
});

test('lost pictures are reported, and ours stand in', async () => {
  const { events, applet, item } = await visit({ files: { 'siteMap.txt': MAP } });
  expect(count(await pictureOf(applet), 0xc0c0c0)).toBeLessThan(73 * 61 - 500);
  await applet.click();
  expect((await pictureOf(item('Home'))).at(5, 12)).toBe(0xffe080);
  await expect.poll(() => events.error.map(({ code }) => code)).toEqual(Array(4).fill('RESOURCE_MISSING'));
});

test('a lost map is named in the window', async () => {
  const { applet, status } = await visit({ files: PICTURES });
  await applet.click();
  await expect.poll(status).toBe('Not in the archive: /siteMap.txt');
});

test('a bad line and a bad colour are named, and the rest shows', async () => {
  const files = { ...PICTURES, 'siteMap.txt': `${MAP}oops\n` };
  const { page, events, applet, names } = await visit({ files, params: { bgcolor: 'white' } });
  await applet.click();
  await expect.poll(names).toBe('Home About');
  expect(await page.getByRole('alert').textContent()).toContain('siteMap.txt, line 6: an entry needs the form');
  await expect.poll(() => events.error.map(({ code }) => code)).toEqual(['BAD_PARAMETER', 'BAD_DATA']);
});

test.each(Object.entries(ENCODINGS))('reads a map in %s', async (_, encode) => {
  const { applet, names } = await visit({ files: { 'SITEMAP.TXT': encode('a.html | Gâteau | Sweet\r') } });
  await applet.click();
  await expect.poll(names).toBe('Gâteau');
});

test('10,000 entries scroll by arrow, wheel and key, with only a screenful described', async () => {
  const map = Array.from({ length: 10_000 }, (_, at) => `${at}.html | Page ${at} | Number ${at}\n`).join('');
  const { page, applet, item, status } = await visit({ files: { ...PICTURES, 'siteMap.txt': map } });
  await applet.click();
  const tree = await page.getByRole('tree').boundingBox();
  const topOf = async (name) => (await item(name).boundingBox()).y - tree.y;
  await page.mouse.move(tree.x + 100, tree.y + 100);
  await page.mouse.wheel(0, 5000 * 20);
  expect(await topOf('Page 5000')).toBe(2);
  await page.mouse.click(tree.x + tree.width + 8, tree.y + 8);
  expect(await topOf('Page 5000')).toBeGreaterThan(2);
  await page.keyboard.press('End');
  expect([await status(), await topOf('Page 9999')]).toEqual(['Number 9999', tree.height - 20]);
  expect(await page.getByRole('treeitem').count()).toBeLessThan(40);
});
