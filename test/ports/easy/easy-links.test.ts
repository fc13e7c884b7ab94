import { describe, expect, test } from 'vitest';
import { appletTag, openApplet } from '../../support/applet-page.ts';
import { ENCODINGS } from '../../support/as-saved.ts';
import { pictureOf, useBrowser } from '../../support/browser.ts';

const open = useBrowser();

const MENU = `struct: root: tea, cake, more; tea: green, black; green: sencha; ;
label: tea: "Tea"; cake: "Gâteau"; ;
bounds: **: "4,4,4,4", "0,0,0,0"; ;
action: tea: 'tea.html'; cake: 'cake.html', _blanc; sencha: 'sencha.html', main; more: 'data/more.dat', _this; ;
colors: root: "110000", "220000"; bars: "003300", "004400"; items_h: "ffff00"; ;`;
const MORE = "struct: root: back, lost; ; action: back: 'data/menu.dat', _this; lost: 'data/lost.dat', _this; ;";

async function visit({ code = 'easy', height = 90, params = {}, menu = MENU, ...options } = {}) {
  const tag = appletTag(`code=${code}.class width=300 height=${height}`, { source: 'data/menu.dat', ...params });
  const files = { 'data/more.dat': MORE, ...(menu && { 'data/menu.dat': menu }) };
  const { site, page, events, applet } = await openApplet(open, `${tag}<p><a href=tea.html>After</a>`, files, options);
  const item = (name) => page.getByRole('menuitem', { name, exact: true });
  const labelsOf = (items) => items.evaluateAll((all) => all.map((each) => each.ariaLabel).join(' '));
  const names = () => labelsOf(page.getByRole('menuitem'));
  const focused = () => labelsOf(page.getByRole('menuitem').and(page.locator(':focus')));
  return { site, page, events, applet, item, names, focused };
}

test('pointing opens bars in the colours of the file, a click follows the link, and leaving closes them', async () => {
  const { site, page, events, applet, item, names } = await visit();
  const still = await pictureOf(applet);
  expect([still.at(0, 0), still.at(3, 3), still.at(4, 4), still.at(0, 89)]).toEqual([
    0x110000, 0x110000, 0x220000, 0xc0c0c0,
  ]);
  await item('Tea').hover();
  await expect.poll(async () => (await pictureOf(applet)).at(0, 0)).toBe(0xffff00);
  expect((await pictureOf(item('black'))).at(0, 0)).toBe(0x004400);
  await item('green').hover();
  await item('sencha').click();
  await item('Gâteau').click();
  await expect
    .poll(() => events.navigate)
    .toEqual([
      { url: `${site}sencha.html`, target: 'main' },
      { url: `${site}cake.html`, target: '_blank' },
    ]);
  await item('Tea').hover();
  await page.mouse.move(600, 600);
  await expect.poll(names).toBe('Tea Gâteau more');
  expect((await pictureOf(applet)).data.equals(still.data)).toBe(true);
  expect([events.error, events.uncaught]).toEqual([[], []]);
});

test('easyUP stacks its bars from the bottom, and round takes their corners off', async () => {
  const { applet, item } = await visit({ code: 'easyUP', params: { ROUND: 'Yes' } });
  const picture = await pictureOf(applet);
  expect([picture.at(150, 0), picture.at(0, 89), picture.at(150, 88)]).toEqual([0xc0c0c0, 0xc0c0c0, 0x110000]);
  await item('Tea').hover();
  const [parent, child] = [await item('Tea').boundingBox(), await item('green').boundingBox()];
  expect(child.y + child.height).toBe(parent.y);
});

test.each([
  ['easy', 'ArrowDown', 'ArrowUp'],
  ['easyUP', 'ArrowUp', 'ArrowDown'],
])('%s is worked by keyboard', async (code, outward, inward) => {
  const { site, page, events, applet, item, names, focused } = await visit({ code });
  const still = await pictureOf(applet);
  const steps = [
    ['Tab', 'Tea'],
    ['ArrowLeft', 'more'],
    ['g', 'Gâteau'],
    ['Home', 'Tea'],
    [outward, 'green'],
    ['End', 'black'],
    [inward, 'Tea'],
    [outward, 'green'],
    ['Enter', 'sencha'],
    ['Space', 'sencha'],
    ['Escape', 'green'],
  ];
  for (const [key, label] of steps) {
    await page.keyboard.press(key);
    expect([key, await focused()]).toEqual([key, label]);
  }
  expect(await names()).toBe('Tea green black Gâteau more');
  expect(await item('Tea').getAttribute('aria-expanded')).toBe('true');
  const ring = await pictureOf(item('green'));
  expect([ring.at(0, 0), ring.at(1, 0)]).toEqual([0x000000, 0xffffff]);
  await expect.poll(() => events.navigate).toEqual([{ url: `${site}sencha.html`, target: 'main' }]);
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('After');
  expect((await pictureOf(applet)).data.equals(still.data)).toBe(true);
});

test.each([
  ['tap', (item) => item.tap()],
  ["screen reader's click", (item) => item.evaluate((element) => element.click())],
])('the first %s opens a bar, and the second follows the link', async (_, press) => {
  const { site, events, item, names } = await visit({ hasTouch: true });
  await press(item('Tea'));
  await expect.poll(names).toBe('Tea green black Gâteau more');
  await press(item('green'));
  await press(item('sencha'));
  await press(item('Tea'));
  await expect.poll(() => events.navigate.map(({ url }) => url)).toEqual([`${site}sencha.html`, `${site}tea.html`]);
});

test('_this loads a file in place, and a lost one leaves the menu as it is', async () => {
  const { page, events, item, names, focused } = await visit();
  await item('more').click();
  await item('lost').click();
  await expect
    .poll(() => events.error)
    .toEqual([{ code: 'RESOURCE_MISSING', message: expect.stringContaining('data/lost.dat') }]);
  await page.keyboard.press('Home');
  await page.keyboard.press('Enter');
  await expect.poll(names).toBe('Tea Gâteau more');
  expect([await focused(), events.navigate]).toEqual(['Tea', []]);
});

test.each(['easy', 'easyUP'])('%s scrolls to a bar that does not fit its box', async (code) => {
  const { applet, item } = await visit({ code, height: 32 });
  await item('Tea').hover();
  await item('green').click();
  const [box, last] = [await applet.boundingBox(), await item('sencha').boundingBox()];
  expect(last.y).toBeGreaterThanOrEqual(box.y);
  expect(last.y + last.height).toBeLessThanOrEqual(box.y + box.height);
});

test.each([
  ['easy', 'easy.dat'],
  ['easyUP', 'JMtUP.dat'],
])('%s with no source reads %s', async (code, file) => {
  const { page, events } = await openApplet(open, appletTag(`code=${code} width=300 height=90`, {}), { [file]: MENU });
  expect([await page.getByRole('menuitem').count(), events.error]).toEqual([3, []]);
});

test.each(Object.entries(ENCODINGS))('reads a file in %s', async (_, encode) => {
  const { names } = await visit({ menu: encode(MENU) });
  expect(await names()).toBe('Tea Gâteau more');
});

describe('bad data', () => {
  test('a cycle is named, and the rest works', async () => {
    const { page, item, names } = await visit({ menu: 'struct: root: a;\na: b, a; ;' });
    expect(await page.getByRole('alert').textContent()).toContain('data/menu.dat, line 2: struct has a cycle: a > a.');
    await item('a').hover();
    await expect.poll(names).toBe('a b');
  });

  test.each([
    ['failed', 'BAD_DATA', 'label: a: "A"; ;'],
    ['failed', 'LIMIT_EXCEEDED', `struct: root: ${'a '.repeat(501)}; ;`],
    ['missing', 'RESOURCE_MISSING', null],
  ])('with nothing to show the applet is %s, with %s', async (state, code, menu) => {
    const { events } = await visit({ menu, state });
    await expect.poll(() => events.error[0]).toEqual({ code, message: expect.stringContaining('data/menu.dat') });
  });
});
