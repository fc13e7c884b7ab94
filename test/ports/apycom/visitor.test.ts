import { describe, expect, test } from 'vitest';
import { appletTag, openApplet } from '../../support/applet-page.ts';
import { ENCODINGS } from '../../support/as-saved.ts';
import { appletIn, pictureOf, useBrowser } from '../../support/browser.ts';
import { plainPicture } from '../../support/plain-picture.ts';
import { serveSite } from '../../support/site.ts';

const open = useBrowser();

const FLAT = '{Home,home.htm,_self}{-}{Closed,x.htm,_}{News,news.htm,main}{Shop,shop.htm,_top}';
const TREE =
  '{Home,home.htm,_self}{More}{|Off,x.htm,_}{|One,1.htm,main}{|-}{|Deep}{||Two,2.htm,_top}{Last}{|End,end.htm,_self}';
const tag = (code, parameters, size = 'width=360 height=30') =>
  appletTag(`code=${code} name=menu ${size}`, { isHorizontal: true, ...parameters });
const linksIn = (events) => () => events.navigate.map(({ url, target }) => `${new URL(url).pathname} ${target}`);
const item = (page, name, role = 'menuitem') => page.getByRole(role, { name, exact: true });

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function expectFocus(locator) {
  await expect.poll(() => locator.evaluate((element) => element.matches(':focus'))).toBe(true);
}

test.each([
  ['apMenu', 'menuitem'],
  ['apMenu2', 'menuitem'],
  ['apButtonMenu', 'menuitem'],
  ['apImageMenu', 'menuitem'],
  ['apPulseMenu', 'menuitem'],
  ['apMagicMenu', 'menuitem'],
  ['apPopupMenu', 'menuitem'],
  ['apXPDropDown', 'menuitem'],
  ['apXPButtonMenu', 'menuitem'],
  ['apTabMenu', 'tab'],
])('%s works by keys, mouse, finger and screen reader', async (code, role) => {
  const { page, events, applet } = await openApplet(
    open,
    tag(code, { menuItems: FLAT, maxWords: 0 }),
    {},
    { hasTouch: true },
  );
  const atRest = await pictureOf(applet);
  await press(page, 'Tab');
  await expect.poll(async () => (await pictureOf(applet)).at(4, 3)).toBe(0xffffff);
  expect(atRest.at(4, 3)).not.toBe(0xffffff);
  await press(page, 'ArrowRight', 'Enter', 's', ' ');
  await item(page, 'Home', role).click();
  await item(page, 'News', role).tap();
  await item(page, 'Closed', role).dispatchEvent('click');
  await item(page, 'Shop', role).dispatchEvent('click');
  await expect
    .poll(linksIn(events))
    .toEqual(['/news.htm main', '/shop.htm _top', '/home.htm _self', '/news.htm main', '/shop.htm _top']);
  expect(await item(page, 'Closed', role).getAttribute('aria-disabled')).toBe('true');
  expect([events.error, events.uncaught]).toEqual([[], []]);
});

test('apChoiceMenu drops its list, and shows what was chosen', async () => {
  const { page, events } = await openApplet(open, tag('apChoiceMenu', { menuItems: FLAT }), {}, { hasTouch: true });
  const box = page.getByRole('menubar').getByRole('menuitem');
  await box.click();
  await item(page, 'News').click();
  await expect.poll(() => box.getAttribute('aria-label')).toBe('News');
  await press(page, 'ArrowDown', 'End', 'Enter');
  await box.tap();
  await item(page, 'Home').tap();
  await expect.poll(linksIn(events)).toEqual(['/news.htm main', '/shop.htm _top', '/home.htm _self']);
});

describe.each(['apPopupMenu', 'apXPDropDown'])('submenus of %s', (code) => {
  test('open over the neighbouring frame, and links go to it', async () => {
    const site = await serveSite({
      'index.html':
        '<frameset rows="40,*" border=0><frame name=bar src=bar.html><frame name=main src=2.htm></frameset>',
      'bar.html': `<body style="margin:0">${tag(code, { menuItems: TREE })}`,
      '1.htm': 'One arrived',
      '2.htm': '<body bgcolor=white>',
    });
    const { page } = await open(site);
    const bar = page.frame('bar');
    await appletIn(bar);
    await item(bar, 'More').click();
    const [button, popup] = [await item(bar, 'More').boundingBox(), await page.getByRole('menu').boundingBox()];
    expect([popup.x, popup.y]).toEqual([button.x, 30]);
    await expect.poll(async () => (await pictureOf(page)).at(popup.x + 4, 60)).toBe(0xc0c0c0);
    await item(page, 'One').click();
    await page.frame('main').getByText('One arrived').waitFor();

    await press(page, 'ArrowDown');
    await expectFocus(item(page, 'One'));
    await press(page, 'Escape');
    await expectFocus(item(bar, 'More'));
    await item(bar, 'More').click();
    await page.mouse.click(600, 400);
    await page.getByRole('menu').waitFor({ state: 'detached' });
  });

  test('follow the usual keys', async () => {
    const { page, events } = await openApplet(open, `${tag(code, { menuItems: TREE })}<input>`, {});
    await press(page, 'Tab', 'ArrowRight', 'ArrowUp', 'ArrowRight');
    await expectFocus(item(page, 'Two'));
    expect(await item(page, 'More').getAttribute('aria-expanded')).toBe('true');
    await press(page, 'ArrowLeft');
    await expectFocus(item(page, 'Deep'));
    await press(page, 'o', 'ArrowRight');
    await expectFocus(item(page, 'End'));
    await press(page, 'Enter');
    await expectFocus(item(page, 'Last'));
    await press(page, 'Enter', 'Tab');
    await expectFocus(page.locator('input'));
    await expect.poll(linksIn(events)).toEqual(['/end.htm _self']);
    expect(await page.getByRole('menu').count()).toBe(0);
  });
});

describe('apPopupMenu', () => {
  test('one drag opens a submenu and picks from it; taps do too', async () => {
    const { page, events } = await openApplet(open, tag('apPopupMenu', { menuItems: TREE }), {}, { hasTouch: true });
    const dragTo = async (name) => {
      const { x, y } = await item(page, name).boundingBox();
      await page.mouse.move(x + 8, y + 8);
    };
    await dragTo('More');
    await page.mouse.down();
    for (const name of ['Deep', 'Two']) await dragTo(name);
    await page.mouse.up();
    for (const name of ['More', 'Deep', 'Two']) await item(page, name).tap();
    await expect.poll(linksIn(events)).toEqual(['/2.htm _top', '/2.htm _top']);
  });

  test("with popupOver, a column's submenus open at its right as the pointer passes", async () => {
    const html = tag('apPopupMenu', { menuItems: TREE, isHorizontal: false, popupOver: true }, 'width=100 height=90');
    const { page } = await openApplet(open, html, {});
    await item(page, 'More').hover();
    const [button, popup] = [await item(page, 'More').boundingBox(), await page.getByRole('menu').boundingBox()];
    expect([popup.x, popup.y]).toEqual([button.x + 100, button.y]);
    await item(page, 'Last').hover();
    await expect.poll(() => page.getByRole('menu').getAttribute('aria-label')).toBe('Last');
  });

  test('systemSubFont decides whether submenus take the font', async () => {
    const rowHeight = async (systemSubFont) => {
      const { page } = await openApplet(
        open,
        tag('apPopupMenu', { menuItems: TREE, font: 'Arial,20,0', systemSubFont }),
        {},
      );
      await item(page, 'More').click();
      return (await item(page, 'One').boundingBox()).height;
    };
    expect(await rowHeight(false)).toBeGreaterThan(await rowHeight(true));
  });

  test('the very next script can change an item and press one', async () => {
    const script =
      "<script>document.menu.changeItem('2_4_1', 'New', 'new.htm', 'side'); document.menu.setPressedItem(3)</script>";
    const { page, events } = await openApplet(open, tag('apPopupMenu', { menuItems: TREE }) + script, {});
    expect(await item(page, 'Last').getAttribute('aria-current')).toBe('true');
    for (const name of ['More', 'Deep', 'New']) await item(page, name).click();
    await expect.poll(linksIn(events)).toEqual(['/new.htm side']);
    expect(await item(page, 'More').getAttribute('aria-current')).toBe('true');
  });

  test('runs numbered and inline scripts, and reports those that fail', async () => {
    const menuItems =
      "{A,javascript:1,_}{B,javascript:ran.push('inline'),_}{C,javascript:2,_}{D,javascript:nothing(),_}";
    const html = `<script>ran = []</script>${tag('apPopupMenu', { menuItems, 'javascript:1': "ran.push('one')" })}`;
    const { page, events } = await openApplet(open, html, {});
    for (const name of 'ABCD') await item(page, name).click();
    await expect.poll(() => events.error.map(({ code }) => code)).toEqual(['BAD_PARAMETER', 'SCRIPT_FAILED']);
    expect(await page.evaluate('ran')).toEqual(['one', 'inline']);
  });

  test('looks for a picture by the code base, then by the page', async () => {
    const html = appletTag('code=apPopupMenu codebase=java width=50 height=40', {
      menuItems: '{_,a,b,1.gif}{_,a,b,2.gif}',
    });
    const files = { 'java/1.gif': plainPicture(0xff0000), '1.gif': plainPicture(0), '2.gif': plainPicture(0x0000ff) };
    const { events, expectColor } = await openApplet(open, html, files);
    await expectColor(10, 10, 0xff0000);
    await expectColor(10, 30, 0x0000ff);
    expect(events.error).toEqual([]);
  });
});

describe('menuItemsFile', () => {
  const fromFile = (content, parameters = {}, options = {}) =>
    openApplet(
      open,
      tag('apPopupMenu', { menuItemsFile: 'Menu.txt', ...parameters }),
      content ? { 'menu.txt': content } : {},
      options,
    );

  test.each(Object.entries(ENCODINGS))('in %s, in place of menuItems', async (_, encode) => {
    const { page } = await fromFile(encode('{Caf\u00e9,a.htm,_self}\r\n'), { menuItems: FLAT });
    expect(await page.getByRole('menuitem').getAttribute('aria-label')).toBe('Caf\u00e9');
  });

  test('in the character set that encoding names', async () => {
    const { page } = await fromFile(Buffer.from('{\xc4\xe0,a.htm,_self}', 'latin1'), { encoding: 'Cp1251' });
    expect(await page.getByRole('menuitem').getAttribute('aria-label')).toBe('\u0414\u0430');
  });

  test('with a bad line, tells the visitor and shows the rest', async () => {
    const { page, events } = await fromFile('{A,a.htm,_self}\n{B,b.htm\n{C,c.htm,_self}');
    expect(await page.getByRole('alert').textContent()).toMatch(/menu\.txt, line 2: .* no closing/i);
    await item(page, 'C').click();
    await expect.poll(linksIn(events)).toEqual(['/c.htm _self']);
  });

  test.each([
    ['lost', undefined, 'missing', 'RESOURCE_MISSING'],
    ['without items', 'Just some words', 'failed', 'BAD_DATA'],
    ['too long', '{A}'.repeat(20_000), 'failed', 'LIMIT_EXCEEDED'],
  ])('%s, gives a notice', async (_, content, state, code) => {
    const { events } = await fromFile(content, {}, { state });
    await expect.poll(() => events.error.at(-1)).toEqual({ code, message: expect.stringMatching(/menu\.txt/i) });
  });
});
