// What needs a real page: its focus, its scrolling, and the host's windows.
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openApplet } from '../../support/applet-page.ts';
import { useBrowser } from '../../support/browser.ts';
import { SCENES } from './scene.ts';

const open = useBrowser();

async function visit(name) {
  const tag = `<applet name=scene code=${name} width=200 height=100></applet>`;
  const html = `<input id=before autofocus>${tag}<input id=after><div style="height:3000px"></div>`;
  const visited = await openApplet(open, html, unzipSync(readFileSync(new URL(`${name}.jar`, SCENES))));
  const { page } = visited;
  const printed = [];
  page.on('console', (message) => printed.push(...message.text().replace('[scene] ', '').split('\n')));
  return {
    ...visited,
    printed,
    call: (method) => page.evaluate((name) => document.scene[name](), method),
    focused: () => page.evaluate(() => document.activeElement.id),
    expectPrinted: (line) => expect.poll(() => printed).toContain(line),
  };
}

test('Tab leads into the applet, through it and out again, in both directions', async () => {
  const { page, call, focused, printed, expectPrinted } = await visit('Focus');
  await page.focus('#before');
  await page.keyboard.press('Tab');
  await expectPrinted('got c0');
  await page.keyboard.press('Shift+Tab');
  await expect.poll(focused).toBe('before');
  await expectPrinted('lost c0');

  await call('wantLast');
  expect(await focused()).toBe('before');
  await page.keyboard.press('Tab');
  await expectPrinted('got c2');
  await page.keyboard.press('Tab');
  await expect.poll(focused).toBe('after');
  expect(printed.filter((line) => line.startsWith('got'))).toHaveLength(2);
});

test('a click gives a canvas the keys, which then do not scroll the page', async () => {
  const { page, applet, expectPrinted } = await visit('NewModel');
  await page.evaluate(() => addEventListener('keydown', (event) => Object.assign(window, { leaked: event.key })));
  await applet.click({ position: { x: 20, y: 20 }, button: 'right' });
  await expectPrinted('canvas clicked 10,10 mods 4');
  await page.keyboard.press('ArrowDown');
  await expectPrinted('released 40 Down 65535 0 true');
  expect(await page.evaluate(() => [window.leaked, scrollY])).toEqual([undefined, 0]);
});

test('a modal dialog is answered from its close box, and windows close with the applet', async () => {
  const { page, applet, call, printed, expectPrinted, events } = await visit('Windows');
  await applet.click();
  await expectPrinted('activated');
  expect(printed).not.toContain('answered');
  await page.getByRole('dialog', { name: 'Sure?' }).getByRole('button', { name: 'Close' }).click();
  await expectPrinted('answered');

  await call('open');
  const frame = page.getByRole('dialog', { name: 'Notes' });
  expect(await frame.boundingBox()).toEqual({ x: 30, y: 40, width: 208, height: 127 });
  await page.mouse.click(50, 100);
  await expectPrinted('down 20,60');
  await applet.evaluate((element) => element.remove());
  await expect.poll(() => frame.count()).toBe(0);
  expect(events.error).toEqual([]);
});

test('a beep is a sound, and a custom cursor a picture that the browser can read', async () => {
  const { page, applet, call, events } = await visit('Behaviour');
  await call('beep');
  await call('drawCursor');
  await applet.hover();
  const cursor = () => page.locator('.stage').evaluate((stage) => stage.style.cursor);
  await expect.poll(cursor).toMatch(/^url\(.*\) 1 0, default$/);
  const pixels = await page.evaluate(
    async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const canvas = new OffscreenCanvas(2, 1).getContext('2d');
      canvas.drawImage(image, 0, 0);
      return [...canvas.getImageData(0, 0, 2, 1).data];
    },
    /"(.*)"/.exec(await cursor())[1],
  );
  expect(pixels).toEqual([0, 0, 0, 255, 192, 192, 192, 255]);
  expect([events.sound.map(({ action }) => action), events.error]).toEqual([['play'], []]);
});

test('a real input is clipped and hidden with its parent, and its listeners get the mouse', async () => {
  const { page, applet, expectPrinted } = await visit('Field');
  const { x, y } = await applet.boundingBox();
  const input = applet.locator('input');
  await page.mouse.click(x + 40, y + 30);
  await expectPrinted('clicked 20,10');
  await page.keyboard.type('12');
  await page.mouse.click(x + 100, y + 30);
  await expectPrinted('applet 12');
  await expect.poll(() => input.isVisible()).toBe(false);
});
