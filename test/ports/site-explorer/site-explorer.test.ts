import { describe, expect, it } from 'vitest';
import { useBrowser } from '../../support/browser.ts';
import { bandedPicture } from '../../widgets/banded-picture.ts';
import { visitTree } from '../../widgets/visitor.ts';

const open = useBrowser();
const [RED, GREEN, BLUE, YELLOW, WHITE] = [0xff0000, 0x00ff00, 0x0000ff, 0xffff00, 0xffffff];
const SCRIPT = `{BUTTON Drinks}
  {FOLDER ~Coffee,1,2}{ITEM Mocha,1,2+mocha.htm,main+With chocolate}{/FOLDER}
  {FOLDER ~Tea,1,2}{ITEM Assam,1,2+www.tea.test}{/FOLDER}
{/BUTTON}{BUTTON Food+food.htm}{ITEM Cake}{/BUTTON}`;
const LONG_SCRIPT = Array.from({ length: 1000 }, (_, index) => `{ITEM Row ${index}+${index}.htm}`).join('\n');
/** Within the menu at 0,60: rows of 16 pixels under a border and a margin of one each. */
const middleOf = (row) => 70 + 16 * row;

function visit({ files, parameters, ...options } = {}) {
  return visitTree(open, {
    code: 'jsx11.class',
    width: 200,
    height: 240,
    files: { 'icons.png': bandedPicture(16, 16, RED, GREEN), ...files },
    parameters: {
      appletdata: SCRIPT,
      rect_button: '0,0,100,20',
      rect_menu: '0,60,200,170',
      image_icons: 'icons.png',
      iconcount: 2,
      color_menuitem: '#0000FF',
      ...parameters,
    },
    ...options,
  });
}

describe('Site Explorer', () => {
  it('works by mouse: bar, status, hint, link, visited icon, folder, button and sounds', async () => {
    const { site, page, events, labels, expectColor } = await visit({ parameters: { audio_folder: 'lost.au' } });
    await page.mouse.move(100, middleOf(1));
    await expectColor(190, middleOf(1), BLUE);
    await expectColor(102, middleOf(1) + 22, YELLOW);
    expect(events.status).toEqual([{ text: 'mocha.htm' }]);
    await expectColor(28, middleOf(1), RED);
    await page.mouse.down();
    await expectColor(28, middleOf(1), GREEN);
    await page.mouse.up();
    await page.mouse.click(100, middleOf(3));
    await page.mouse.click(100, middleOf(0));
    expect(await labels()).toEqual(['Coffee', 'Tea', 'Assam']);
    await page.getByRole('button', { name: 'Food' }).click();
    await page.getByRole('button', { name: 'Food', pressed: true }).click();
    expect(await labels()).toEqual(['Cake']);
    await expect
      .poll(() => events.navigate)
      .toEqual([
        { url: `${site}mocha.htm`, target: 'main' },
        { url: 'http://www.tea.test/', target: '_blank' },
        { url: `${site}food.htm`, target: '_blank' },
      ]);
    expect(events.sound).toEqual([{ url: `${site}lost.au`, action: 'play' }]);
    expect(events.error.map(({ code }) => code)).toEqual(['RESOURCE_MISSING']);
  });

  it('works by keyboard, shows the focus, and closes other folders with autoclose', async () => {
    const { site, events, item, labels, focused, press, expectColor } = await visit({ parameters: { autoclose: 1 } });
    expect(await labels()).toEqual(['Coffee', 'Mocha', 'Tea']);
    await press('Tab', 'Tab', 'Tab');
    await expectColor(190, middleOf(0), BLUE);
    await press('t', 'ArrowRight', 'ArrowRight');
    expect([await labels(), await focused()]).toEqual([['Coffee', 'Tea', 'Assam'], 'Assam']);
    expect(await item('Assam').getAttribute('aria-level')).toBe('2');
    await expectColor(190, middleOf(2), BLUE);
    await press('Enter', 'ArrowLeft', 'ArrowLeft');
    expect(await item('Tea').getAttribute('aria-expanded')).toBe('false');
    await press('Shift+Tab', 'Space', 'Tab');
    expect(await focused()).toBe('Cake');
    await expect.poll(() => events.navigate.map(({ url }) => url)).toEqual(['http://www.tea.test/', `${site}food.htm`]);
  });

  it("takes a screen reader's clicks", async () => {
    const { page, item, labels } = await visit();
    await item('Coffee').evaluate((element) => element.click());
    expect(await labels()).toEqual(['Coffee', 'Tea', 'Assam']);
    await page.getByRole('button', { name: 'Food' }).evaluate((element) => element.click());
    expect(await labels()).toEqual(['Cake']);
  });

  it('scrolls by wheel, finger, thumb and keys, and describes only the rows near the viewport', async () => {
    const { site, page, events, item, labels, focused, press, swipe } = await visit({
      parameters: { appletdata: 'long.txt', scrollstyle: 1 },
      files: { 'long.txt': LONG_SCRIPT },
      hasTouch: true,
    });
    const expectAtTop = (name) => expect.poll(async () => (await item(name).boundingBox()).y).toBe(62);
    await page.mouse.move(100, 100);
    await page.mouse.wheel(0, 160);
    await expectAtTop('Row 10');
    await swipe(100, 200, 120);
    await expectAtTop('Row 15');
    await page.touchscreen.tap(100, middleOf(1));
    await expect.poll(() => events.navigate).toEqual([{ url: `${site}16.htm`, target: '_blank' }]);
    await page.mouse.move(192, 75);
    await page.mouse.down();
    await page.mouse.move(192, 400);
    await page.mouse.up();
    await expectAtTop('Row 990');
    expect((await labels()).length).toBeLessThan(30);
    await press('Home', 'PageDown', 'PageDown');
    expect(await focused()).toBe('Row 18');
    await expectAtTop('Row 9');
  });

  // From the outside in, along the top, as the original draws them.
  it.each([
    [1, [0x66aa44, 0x66aa44, 0x66aa44]],
    [2, [0x91f261, 0x91f261, 0x47762f]],
    [3, [0x91f261, 0x47762f, 0x47762f]],
    [4, [0x91f261, 0x66aa44, 0x47762f]],
  ])('draws border style %i', async (menuborderstyle, rings) => {
    const { picture } = await visit({
      parameters: { menuborderstyle, menuborderwidth: 3, color_menuborder: '0x66aa44' },
    });
    const { at } = await picture();
    expect([at(100, 60), at(100, 61), at(100, 62), at(100, 63)]).toEqual([...rings, WHITE]);
  });

  it('tiles its background from the margins, and lets it show through the menu', async () => {
    const { picture } = await visit({ parameters: { image_back: 'icons.png', leftmargin: 10, menubackstyle: 1 } });
    const { at } = await picture();
    expect([at(5, 200), at(6, 200), at(22, 200)]).toEqual([RED, GREEN, RED]);
  });

  it('reports a bad line and a lost picture, and shows the rest of a UTF-16 file with CR line ends', async () => {
    const { events, labels } = await visit({
      parameters: { appletdata: 'menu.txt', image_icons: 'lost.gif' },
      files: { 'menu.txt': Buffer.from('\ufeff{ITEM Café}\r{IETM Tea}\r{ITEM Cake}', 'utf16le') },
    });
    expect(await labels()).toEqual(['Café', 'Cake']);
    await expect
      .poll(() => events.error)
      .toEqual([
        { code: 'BAD_DATA', message: expect.stringMatching(/menu\.txt, line 2: "IETM Tea"/) },
        { code: 'RESOURCE_MISSING', message: expect.stringContaining('lost.gif') },
      ]);
  });

  it.each([
    [{ appletdata: 'lost.txt' }, 'missing', 'lost.txt'],
    [{ rect_menu: '0 0 9 9' }, 'failed', 'rect_menu'],
  ])('says why it cannot start with %j', async (parameters, state, cause) => {
    const { page } = await visit({ parameters, state });
    expect(await page.getByRole('note').textContent()).toContain(cause);
  });
});
