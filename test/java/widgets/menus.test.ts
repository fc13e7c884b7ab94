import { describe, expect, test } from 'vitest';
import { centreOf, namesIn, useVisitor } from './visitor.ts';

const visit = useVisitor();

async function framed() {
  const applet = await visit('MenuFrame');
  const frame = applet.windows[0].view;
  frame.focus();
  await applet.settle();
  const pick = (view, name, role = 'menuitem') => {
    view.click(...centreOf(view, role, name));
    return applet.settle();
  };
  return { ...applet, frame, pick };
}

describe('a menu bar', () => {
  test('takes its height from the inside of its frame, and gives it back', async () => {
    const { call } = await framed();
    expect(await call('tellTop')).toEqual(['42']);
    await call('removeBar');
    expect(await call('tellTop')).toEqual(['23']);
  });

  test("opens menus and submenus, and an item's action reaches the frame", async () => {
    const { frame, pick, popups } = await framed();
    await pick(frame, 'File');
    expect(await pick(popups[0].view, 'Print')).toEqual([]);
    await pick(popups[0].view, 'Recent');
    expect(await pick(popups[1].view, 'Letter')).toEqual(['Letter false']);
    expect(popups).toEqual([]);
  });

  test('follows the pointer to another menu, where an item toggles', async () => {
    const { frame, pick, popups } = await framed();
    await pick(frame, 'File');
    frame.pointer('move', ...centreOf(frame, 'menuitem', 'View'));
    expect(await pick(popups[0].view, 'Grid', 'menuitemcheckbox')).toEqual(['Grid true']);
  });

  test('acts on the shortcuts of enabled items', async () => {
    const { frame, settle } = await framed();
    expect([frame.press('s', { control: true }), frame.press('p', { control: true })]).toEqual([true, false]);
    expect(await settle()).toEqual(['Save false']);
  });

  test('is worked by keys from F10 on, and hands the focus back', async () => {
    const { frame, popups, settle } = await framed();
    frame.press('F10');
    for (const key of ['ArrowRight', 'Enter']) popups[0].view.press(key);
    expect(await settle()).toEqual(['Grid true']);
    expect(frame.hasFocus).toBe(true);
  });

  test('closes its menu at a second click, and with its frame', async () => {
    const { frame, pick, popups, call } = await framed();
    await pick(frame, 'File');
    await pick(frame, 'File');
    expect(popups).toEqual([]);
    await pick(frame, 'File');
    await call('close');
    expect(popups).toEqual([]);
  });
});

test("a popup menu opens where it is asked to, in place of another window's menu", async () => {
  const { frame, pick, popups, click } = await framed();
  await pick(frame, 'File');
  await click(30, 40);
  expect(popups.map(({ view }) => namesIn(view, 'menuitem'))).toEqual([['Circle']]);
  expect(popups[0].options.anchor).toMatchObject({ x: 30, y: 40 });
  expect(await pick(popups[0].view, 'Circle')).toEqual(['Circle false']);
});
