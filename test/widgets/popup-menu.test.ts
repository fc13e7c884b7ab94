import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { probeTag, serveProbe } from '../host/probe.ts';
import { appletIn, pictureOf, useBrowser } from '../support/browser.ts';

const open = useBrowser();
const WIDGET = fileURLToPath(new URL('../../shims/widgets/menu/popup-menu.ts', import.meta.url));
const LONG = Array.from({ length: 100 }, (_, index) => ({ label: `Row ${index}` }));

/** Opens a menu from a probe applet, with the focus on its first row. What is chosen goes into the page's `chosen`. */
async function openMenu(entries) {
  const { outputFiles } = await build({ entryPoints: [WIDGET], bundle: true, globalName: 'Widget', write: false });
  const site = await serveProbe(`${probeTag()}<script src=widget.js></script>`, { 'widget.js': outputFiles[0].text });
  const { page } = await open(site, { viewport: { width: 400, height: 200 }, hasTouch: true });
  await appletIn(page);
  await page.evaluate((entries) => {
    window.chosen = [];
    new Widget.PopupMenu(context, {
      owner: context.view,
      anchor: { x: 5, y: 5, width: 0, height: 0 },
      side: 'below',
      entries,
      name: 'Test',
      font: context.fonts.get('Dialog', 0, 12),
      onChoose: ({ label }) => chosen.push(label),
      onClose: (byVisitor) => chosen.push(byVisitor),
    }).focus('first');
  }, entries);
  const firstRow = async () => Number(await page.getByRole('menuitem').first().getAttribute('aria-posinset'));
  return { page, firstRow, chosen: () => page.evaluate('chosen') };
}

test('shows ticks, shortcuts, separators and disabled rows, and keys pass over the last two', async () => {
  const { page, chosen } = await openMenu([
    { label: 'Save', shortcut: 'Ctrl+S' },
    { label: '-', separator: true },
    { label: 'Undo', disabled: true },
    { label: 'Wrap', checked: true },
    { label: 'Wrap', checked: false },
  ]);
  const [ticked, unticked] = await page.getByRole('menuitemcheckbox').all();
  expect([await ticked.getAttribute('aria-checked'), await unticked.getAttribute('aria-checked')]).toEqual([
    'true',
    'false',
  ]);
  await expect.poll(async () => (await pictureOf(ticked)).at(7, 10)).toBe(0x000000);
  expect((await pictureOf(unticked)).at(7, 10)).toBe(0xc0c0c0);
  const save = page.getByRole('menuitem', { name: 'Save' });
  expect(await save.getAttribute('aria-keyshortcuts')).toBe('Control+S');
  expect((await pictureOf(save)).at(0, 0)).toBe(0x000080);
  await page.getByRole('separator').click();
  await page.getByRole('menuitem', { name: 'Undo' }).click({ force: true });
  for (const key of ['Home', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect(await chosen()).toEqual([true, 'Wrap']);
});

test('typing finds a label', async () => {
  const { page, chosen } = await openMenu(['Cut', 'Copy', 'Paste'].map((label) => ({ label })));
  for (const key of ['p', 'Enter']) await page.keyboard.press(key);
  expect(await chosen()).toEqual([true, 'Paste']);
});

test('a menu taller than the screen scrolls by keys', async () => {
  const { page, chosen } = await openMenu(LONG);
  expect((await page.getByRole('menu').boundingBox()).height).toBe(200);
  await page.keyboard.press('End');
  const last = await page.getByRole('menuitem', { name: 'Row 99' }).boundingBox();
  expect(last.y + last.height).toBeLessThan(200);
  for (const key of ['PageUp', 'Enter']) await page.keyboard.press(key);
  expect(await chosen()).toEqual([true, 'Row 90']);
});

test('and by the wheel, its arrows and a finger, none of which chooses', async () => {
  const { page, firstRow, chosen } = await openMenu(LONG);
  await page.mouse.move(40, 100);
  await page.mouse.wheel(0, 320);
  await expect.poll(firstRow).toBe(21);
  await page.mouse.move(40, 8);
  await expect.poll(firstRow).toBe(1);
  const session = await page.context().newCDPSession(page);
  const touch = (type, y) => session.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 40, y }] : [] });
  await touch('touchStart', 160);
  await touch('touchMove', 80);
  await touch('touchEnd');
  await expect.poll(firstRow).toBe(6);
  expect(await chosen()).toEqual([]);
});
