import { describe, expect, test } from 'vitest';
import magicMenu from '../../../shims/ports/apycom/ap-magic-menu.port.ts';
import fadeMenu from '../../../shims/ports/apycom/ap-menu.port.ts';
import fadeInMenu from '../../../shims/ports/apycom/ap-menu2.port.ts';
import pulseMenu from '../../../shims/ports/apycom/ap-pulse-menu.port.ts';
import { mount } from './mount.ts';

const [BLACK, WHITE] = [0x000000, 0xffffff];
const BLANK = { menuItems: '{_,a.htm,_self}', backColor: '000000', backHighColor: 'ffffff', fadeSteps: 10 };
const range = (length) => Array.from({ length }, (_, index) => index);

async function pointedAt(port, parameters) {
  const menu = await mount(port, 120, 60, { ...BLANK, ...parameters });
  menu.pointer('move', 5, 5);
  return menu;
}

describe('apMenu', () => {
  test('lights at once, fades in fadeSteps steps of fadeDelay, then rests', async () => {
    const menu = await pointedAt(fadeMenu, { fadeDelay: 70 });
    expect(menu.at(0, 0)).toBe(WHITE);
    menu.tick();
    expect(menu.timers.size).toBe(0);
    menu.pointer('leave');
    expect([...menu.timers].map(({ delay }) => delay)).toEqual([70]);
    menu.tick(5);
    expect(menu.at(0, 0)).toBe(0x808080);
    menu.tick(6);
    expect([menu.at(0, 0), menu.timers.size]).toEqual([BLACK, 0]);
  });

  test('each fadeType is its own picture half way, and ends dark', async () => {
    const pictures = new Set();
    for (const fadeType of range(13)) {
      const menu = await pointedAt(fadeMenu, { fadeType });
      menu.pointer('leave');
      menu.tick(5);
      pictures.add(menu.pixels().join());
      menu.tick(5);
      expect(new Set(menu.pixels()).size).toBe(1);
    }
    expect(pictures.size).toBe(13);
  });

  test.each([
    [6, [WHITE, BLACK]],
    [7, [BLACK, WHITE]],
  ])('fadeType %i leaves by the side that the manual names', async (fadeType, sides) => {
    const menu = await pointedAt(fadeMenu, { fadeType });
    menu.pointer('leave');
    menu.tick(5);
    expect([menu.at(0, 0), menu.at(119, 0)]).toEqual(sides);
  });
});

test('apMenu2 fades in as well, and rests once lit', async () => {
  const menu = await pointedAt(fadeInMenu, {});
  const seen = range(3).map(() => {
    const color = menu.at(0, 0);
    menu.tick(5);
    return color;
  });
  expect([...seen, menu.timers.size]).toEqual([BLACK, 0x808080, WHITE, 0]);
});

describe('apPulseMenu', () => {
  test('each fadeType is its own picture', async () => {
    const pictures = new Set();
    for (const fadeType of range(14)) {
      const menu = await pointedAt(pulseMenu, { fadeType });
      menu.tick(3);
      pictures.add(menu.pixels().join());
    }
    expect(pictures.size).toBe(14);
  });

  test('beats for as long as the pointer stays, and no longer', async () => {
    const menu = await pointedAt(pulseMenu, {});
    menu.tick(110);
    expect([menu.at(0, 0), menu.timers.size]).toEqual([WHITE, 1]);
    menu.pointer('leave');
    expect(menu.at(0, 0)).toBe(BLACK);
    menu.tick(2);
    expect(menu.timers.size).toBe(0);
  });
});

describe('apMagicMenu', () => {
  const magic = (parameters) =>
    mount(magicMenu, 200, 200, { ...BLANK, fontColor: 'ffffff', backWords: 'o', ...parameters });
  const inked = (menu) => [...menu.pixels().entries()].filter(([, pixel]) => pixel & 0xffffff).map(([at]) => at);

  test.each([
    [3, [1, 0]],
    [4, [-1, 0]],
    [5, [0, 1]],
    [6, [0, -1]],
  ])('fadeType %i flows by %j', async (fadeType, heading) => {
    const menu = await magic({ fadeType, maxWords: 1 });
    const [before] = inked(menu);
    menu.tick(10);
    const [after] = inked(menu);
    expect([(after % 200) - (before % 200), Math.floor(after / 200) - Math.floor(before / 200)].map(Math.sign)).toEqual(
      heading,
    );
  });

  test('each fadeType is its own picture, and the words never run out', async () => {
    const pictures = new Set();
    for (const fadeType of range(7)) {
      const menu = await magic({ fadeType });
      menu.tick(900);
      expect(inked(menu).length).toBeGreaterThan(0);
      pictures.add(inked(menu).join());
    }
    expect(pictures.size).toBe(7);
  });

  test('maxWords, maxbfsize and brightness each give more ink', async () => {
    const ink = async (parameters) => (await magic(parameters)).pixels().reduce((sum, pixel) => sum + (pixel & 255), 0);
    const usual = await ink({});
    for (const more of [{ maxWords: 30 }, { maxbfsize: 60 }, { brightness: 6 }])
      expect(await ink(more)).toBeGreaterThan(usual);
  });

  test('stop halts it, and start sets it going again', async () => {
    const menu = await magic({});
    menu.applet.stop();
    menu.pointer('move', 5, 5);
    expect(menu.timers.size).toBe(0);
    menu.applet.start();
    expect(menu.timers.size).toBe(1);
  });
});
