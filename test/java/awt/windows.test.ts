import { expect, test } from 'vitest';
import { useScenes } from './scene.ts';

const start = useScenes();

async function withFrame() {
  const applet = start('Windows');
  await applet.settle();
  const printed = await applet.call('open');
  return { ...applet, printed, window: applet.windows[0] };
}

test('a frame counts its border in its size, its layout, its drawing and its events', async () => {
  const { call, settle, printed, window } = await withFrame();
  const { title, location, view } = window;
  expect(printed).toContain('packed 158x57');
  expect([title, location, view.width, view.height]).toEqual(['Notes', { x: 30, y: 40 }, 200, 100]);
  expect([view.colorAt(1, 1), view.colorAt(2, 2), view.colorAt(199, 99)]).toEqual([0xff0000, 0xc0c0c0, 0x0000ff]);
  expect(await call('measure')).toEqual([
    'java.awt.Rectangle[x=4,y=93,width=200,height=30] java.awt.Point[x=34,y=133]',
  ]);
  view.click(0, 0);
  view.click(10, 90);
  expect(await settle()).toEqual(['down 4,23', 'down 14,113']);
});

test('it follows the visitor, who moves and resizes it', async () => {
  const { call, settle, window } = await withFrame();
  window.moveTo(7, 8);
  window.options.onMove();
  window.resizeTo(120, 50);
  expect(await settle()).toEqual(['moved 7,8']);
  expect((await call('measure'))[0]).toContain('x=4,y=43,width=120,height=30');
});

test('it follows the applet', async () => {
  const { call, window } = await withFrame();
  await call('rename');
  expect([window.title, window.location, window.view.width]).toEqual(['Other', { x: 5, y: 6 }, 300]);
  expect(window.view.colorAt(299, 99)).toBe(0x0000ff);
});

test('its close box asks the applet', async () => {
  const { settle, window, windows } = await withFrame();
  window.options.onCloseRequest();
  await settle();
  expect(windows).toEqual([]);
});

test('a modal dialog blocks the handler that shows it, while events go on', async () => {
  const { settle, view, windows } = start('Windows');
  await settle();
  view.pointer('down', 5, 5);
  expect(await settle()).toEqual(['activated', 'opened']);
  expect(windows[0].options).toMatchObject({ title: 'Sure?', modal: true });
  windows[0].options.onCloseRequest();
  expect(await settle()).toEqual(['closing', 'answered', 'closed']);
  expect(windows).toEqual([]);
});

test('a file dialog is refused', async () => {
  const { call, settle, faults, windows } = start('Windows');
  await settle();
  await call('chooseFile');
  expect(faults).toEqual([{ code: 'SANDBOX', message: 'The applet tried to choose a file to open on this computer.' }]);
  expect(windows).toEqual([]);
});
