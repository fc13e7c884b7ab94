import { describe, expect, test } from 'vitest';
import buttonMenu from '../../../shims/ports/apycom/ap-button-menu.port.ts';
import imageMenu from '../../../shims/ports/apycom/ap-image-menu.port.ts';
import popupMenu from '../../../shims/ports/apycom/ap-popup-menu.port.ts';
import tabMenu from '../../../shims/ports/apycom/ap-tab-menu.port.ts';
import xpButtonMenu from '../../../shims/ports/apycom/ap-xp-button-menu.port.ts';
import { mount } from './mount.ts';

const [RED, GREEN, BLUE, GREY] = [0xff0000, 0x00ff00, 0x0000ff, 0x444444];
const square = (color) => ({
  width: 16,
  height: 16,
  opaque: true,
  pixels: new Int32Array(256).fill(0xff000000 | color),
});
const FILES = {
  'red.gif': square(RED),
  'green.gif': square(GREEN),
  'blue.gif': square(BLUE),
  'grey.gif': square(GREY),
};
const TWO = '{One,1.htm,_self}{Two,2.htm,_self}';

/** The bounds of the pixels of a colour. */
function extentOf(menu, color) {
  const points = [...menu.pixels().keys()].filter((at) => (menu.view.surface.pixels[at] & 0xffffff) === color);
  const [xs, ys] = [points.map((at) => at % menu.view.width), points.map((at) => Math.floor(at / menu.view.width))];
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

// The figures in this suite were read from the 2001 applets, running under JDK 17.
describe('as the originals', () => {
  test('a column shares its height equally, and leaves the remainder empty', async () => {
    const menu = await mount(popupMenu, 120, 130, { menuItems: '{A,a,b}{B,a,b}{-}{C,a,b}' });
    expect(menu.boxes().map(({ y, height }) => [y, height])).toEqual([
      [0, 40],
      [40, 40],
      [80, 8],
      [88, 40],
    ]);
    expect([menu.at(3, 83), menu.at(3, 84), menu.at(116, 83)]).toEqual([0x86a97c, 0xecfee8, 0xecfee8]);
  });

  test('a row gives each item its content and an even share, and the last one the rest', async () => {
    const menuItems = '{_,a,b,red.gif}{_}{|x,a,b}{-}{_,a,b,lost.gif}';
    const menu = await mount(popupMenu, 300, 34, { menuItems, isHorizontal: true }, FILES);
    expect(menu.boxes().map(({ width }) => width)).toEqual([105, 98, 7, 90]);
    expect(extentOf(menu, RED)).toEqual({ left: 43, right: 58, top: 9, bottom: 24 });
  });

  test('without a highlight colour, a button keeps its own and gains a bevel', async () => {
    const menu = await mount(buttonMenu, 100, 60, { menuItems: TWO, backColor: '336699' });
    menu.pointer('move', 5, 5);
    expect([menu.at(0, 0), menu.at(2, 2), menu.at(99, 29), menu.at(0, 29)]).toEqual([
      0xbbccdd, 0x336699, 0x224466, 0xbbccdd,
    ]);
  });

  test('backPic is tiled, and hides the highlight colour', async () => {
    const menu = await mount(buttonMenu, 100, 60, { menuItems: TWO, backPic: 'red.gif', buttonType: 0 }, FILES);
    menu.pointer('move', 5, 5);
    expect([menu.at(0, 0), menu.at(99, 59)]).toEqual([RED, RED]);
  });

  test('3DBorder goes round the whole menu', async () => {
    const menu = await mount(buttonMenu, 100, 60, { menuItems: TWO, '3DBorder': 'TRUE' });
    expect([menu.at(0, 59), menu.at(99, 0)]).toEqual([0xecfee8, 0x86a97c]);
  });

  test('buttons of type 0 keep inside that border', async () => {
    const menu = await mount(buttonMenu, 121, 81, { menuItems: '{A,a,b}{-}{B,a,b}', '3DBorder': true, buttonType: 0 });
    expect(menu.boxes()[2]).toEqual({ x: 2, y: 44, width: 117, height: 34 });
    expect([menu.at(5, 39), menu.at(115, 39), menu.at(116, 39)]).toEqual([0x86a97c, 0xecfee8, 0xcafeba]);
  });

  test('a shadow lies a pixel off, and goes under the pointer unless it has a colour for that', async () => {
    const menu = await mount(buttonMenu, 100, 30, { menuItems: '{H,a,b}', fontColor: '0000ff', shadowColor: 'ff0000' });
    expect(extentOf(menu, RED).bottom).toBe(extentOf(menu, BLUE).bottom + 1);
    menu.pointer('move', 5, 5);
    expect(menu.pixels()).not.toContain(0xff000000 | RED);
  });

  test.each([
    ['left', 9],
    ['center', 46],
    ['right', 85],
  ])('alignText %s starts a nine-pixel label at %i', async (alignText, x) => {
    const menu = await mount(buttonMenu, 100, 40, { menuItems: '{H,a,b}', fontColor: '0000ff', alignText });
    expect(extentOf(menu, BLUE)).toMatchObject({ left: x + 1, bottom: 24 });
  });

  test.each([
    [{ solidArrows: true }, { left: 88, right: 91, top: 16, bottom: 22 }],
    [{ solidArrows: true, showArrows: false }, { left: Infinity }],
  ])('arrows with %j', async (parameters, extent) => {
    const menu = await mount(popupMenu, 100, 41, { menuItems: '{_}{|A,a,b}', fontColor: '0000ff', ...parameters });
    expect(extentOf(menu, BLUE)).toMatchObject(extent);
  });

  test("a tab's border takes the highlight colour, which takes the background's", async () => {
    const menu = await mount(tabMenu, 100, 20, {
      menuItems: TWO,
      tabType: 3,
      tabColor: '222222',
      tabHighColor: 'ff0000',
    });
    expect([menu.at(0, 0), menu.at(0, 2), menu.at(1, 3)]).toEqual([0xcafeba, RED, 0x222222]);
  });
});

test.each([
  ['apButtonMenu', buttonMenu, 'buttonType', 6],
  ['apTabMenu', tabMenu, 'tabType', 5],
  ['apXPButtonMenu', xpButtonMenu, 'buttonType', 4],
])('%s has a look for each type, and takes any other number for 0', async (_, port, name, count) => {
  const looks = [];
  for (let type = 0; type <= count; type++) {
    const menu = await mount(port, 120, 30, {
      menuItems: TWO,
      isHorizontal: true,
      borderColor: '000000',
      [name]: type,
    });
    menu.pointer('move', 9, 9);
    looks.push(menu.pixels().join());
  }
  expect(new Set(looks).size).toBe(count);
  expect(looks[count] === looks[0]).toBe(true);
});

test('a backslash starts a second line, and a column makes room for it', async () => {
  const menu = await mount(buttonMenu, 100, 54, { menuItems: '{H\\H,a,b}{_,a,b}', fontColor: '0000ff' });
  const { top, bottom } = extentOf(menu, BLUE);
  expect(menu.boxes().map(({ height }) => height)).toEqual([34, 20]);
  expect([top, bottom]).toEqual([6, 28]);
  expect(menu.view.described.children[0].name).toBe('H H');
});

test('an XP bar is a blue row with a relief, which 3DBackground can flatten', async () => {
  const parameters = { menuItems: `{-}${TWO}`, buttonType: 1 };
  const raised = await mount(xpButtonMenu, 200, 30, parameters);
  const flat = await mount(xpButtonMenu, 200, 30, { ...parameters, '3DBackground': false });
  expect(raised.boxes()[0]).toEqual({ x: 0, y: 0, width: 10, height: 30 });
  expect([raised.at(12, 15), raised.at(12, 29), flat.at(12, 29)]).toEqual([0x245edc, 0x183e92, 0x245edc]);
});

test('buttonColor colours the XP buttons alone', async () => {
  const menu = await mount(xpButtonMenu, 200, 30, { menuItems: `{-}${TWO}`, buttonColor: '000000' });
  expect([menu.at(0, 15), menu.at(11, 15)]).toEqual([0x245edc, 0x000000]);
});

test.each([
  ['red.gif,green.gif,blue.gif', '', [RED, GREEN, BLUE]],
  ['red.gif,green.gif', 'grey.gif,grey.gif,grey.gif', [RED, GREEN, GREEN]],
  ['_', 'red.gif,\n green.gif,\n blue.gif', [RED, GREEN, BLUE]],
  ['lost.gif,green.gif', 'grey.gif', [GREY, GREEN, GREEN]],
  ['red.gif', '', [RED, RED, RED]],
])('apImageMenu with pictures %j and defaults %j', async (own, defaultImage, colors) => {
  const menu = await mount(imageMenu, 16, 16, { menuItems: `{_,a,b,${own}}`, defaultImage }, FILES);
  const seen = ['leave', 'move', 'down'].map((type) => {
    menu.pointer(type, 8, 8);
    return menu.at(0, 0);
  });
  expect(seen).toEqual(colors);
});

test('apImageMenu puts a label over a wide picture, and beside a narrow one', async () => {
  const labelLeft = async (label) => {
    const parameters = { menuItems: `{${label},a,b,red.gif}`, fontColor: '0000ff', isHorizontal: true };
    const menu = await mount(imageMenu, 100, 20, parameters, FILES);
    return extentOf(menu, BLUE).left - extentOf(menu, RED).right;
  };
  expect(await labelLeft('H')).toBeLessThan(0);
  expect(await labelLeft('Home')).toBeGreaterThan(0);
});
