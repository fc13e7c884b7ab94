import { describe, expect, test } from 'vitest';
import { useScenes } from './scene.ts';

const start = useScenes();

async function started(name) {
  const applet = start(name);
  await applet.settle();
  return applet;
}

describe('the pointer', () => {
  test('moves that wait in the queue become the last of them', async () => {
    const { settle, view } = await started('Behaviour');
    for (const x of [1, 2, 3]) view.pointer('move', x, 5);
    view.click(3, 5);
    view.pointer('move', 4, 5);
    expect(await settle()).toEqual(['move 3', 'down', 'up true', 'move 4']);
  });

  test("shows a component's own cursor, or else the frame's", async () => {
    const { call, settle, view } = await started('Behaviour');
    await call('growChild');
    view.pointer('move', 5, 5);
    await call('point');
    expect(view.cursor).toBe('pointer');
    view.pointer('move', 105, 5);
    await settle();
    expect(view.cursor).toBe('text');
  });

  test('a finger drags only where the applet handles drags', async () => {
    expect((await started('Behaviour')).view.capturesTouch).toBe(false);
    expect((await started('OldModel')).view.capturesTouch).toBe(true);
  });

  test('a finger that scrolls the page is released outside the component', async () => {
    const { settle, view } = await started('Behaviour');
    view.pointer('down', 5, 5, { touch: true });
    view.pointer('cancel', 5, 5, { touch: true });
    expect(await settle()).toEqual(['down', 'up false']);
  });

  test('a tap that wobbles is still a click', async () => {
    const { settle, view } = await started('NewModel');
    for (const [type, x] of [
      ['down', 20],
      ['move', 25],
      ['up', 25],
    ])
      view.pointer(type, x, 20, { touch: true });
    expect((await settle()).at(-1)).toBe('canvas clicked 15,10 mods 16');
  });

  test('the wheel scrolls the page unless it is listened to', async () => {
    expect((await started('OldModel')).view.wheel(5, 5, 100)).toBe(false);
    expect((await started('NewModel')).view.wheel(5, 5, 100)).toBe(true);
  });
});

describe('the focus', () => {
  test('is not taken from the page, but goes where it was asked for once the visitor comes', async () => {
    const { call, settle, view } = await started('Focus');
    expect(await call('wantLast')).toEqual([]);
    expect(view.hasFocus).toBe(false);
    view.focus();
    expect(await settle()).toEqual(['got c2']);
    view.blur();
    expect(await settle()).toEqual(['lost c2']);
  });

  test('goes to the canvas or the applet that is clicked, and to no other first', async () => {
    const { settle, view } = await started('Focus');
    view.click(55, 5);
    view.press('a');
    view.click(5, 80);
    view.press('a');
    expect(await settle()).toEqual(['got c1', 'key c1', 'lost c1', 'got applet', 'key applet']);
  });

  test('Tab goes through the traversable components and then leaves, though the applet claims it', async () => {
    const { settle, view } = await started('Focus');
    view.focus();
    expect(await settle()).toEqual(['got c0']);
    expect([view.press('Tab'), view.press('Tab', { shift: true }), view.press('Tab')]).toEqual([true, true, true]);
    expect(view.press('Tab')).toBe(false);
    expect((await settle()).filter((line) => line.startsWith('got'))).toEqual(['got c2', 'got c0', 'got c2']);
  });

  test('passes on from a component that is hidden, and over one that is disabled', async () => {
    const { call, view } = await started('Focus');
    view.focus();
    await call('wantLast');
    expect(await call('hideLast')).toEqual(['lost c2', 'got c0']);
    expect(await call('disableFirst')).toEqual(['lost c0', 'got applet']);
  });
});

describe('keys', () => {
  test.each(['Focus', 'NewModel'])('that %s listens to are kept from the page, but not its shortcuts', async (name) => {
    const { settle, view } = await started(name);
    view.click(20, 20);
    await settle();
    expect([view.press('ArrowDown'), view.press(' ')]).toEqual([true, true]);
    expect([view.press('F5'), view.press('l', { control: true })]).toEqual([false, false]);
  });

  test('scroll the page where nothing listens', async () => {
    const { settle, view } = await started('Behaviour');
    view.click(20, 20);
    await settle();
    expect(view.press('ArrowDown')).toBe(false);
  });
});
