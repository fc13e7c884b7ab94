import { describe, expect, test } from 'vitest';
import { appletIn, pictureOf, useBrowser } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';
import { FRAMESET, probeTag, serveProbe } from './probe.ts';

const open = useBrowser();

async function openFrameset() {
  const { page, events } = await open(await serveSite(FRAMESET));
  const menu = page.frame('menu');
  await appletIn(menu);
  await menu.evaluate(() => {
    window.log = [];
  });
  return { page, events, menu, log: () => menu.evaluate(() => log) };
}

async function drag(page, [x, y], [dx, dy]) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
  await page.mouse.up();
}

const isAllRed = ({ data }) => data.every((byte, at) => byte === [255, 0, 0, 255][at % 4]);

describe('a popup', () => {
  const openPopup = (menu, side, anchor) =>
    menu.evaluate(
      (options) => {
        window.popup = context.openPopup({ width: 150, height: 80, onDismiss: () => log.push('dismiss'), ...options });
        popup.view.onPointer(({ type, x, y }) => type === 'down' && log.push([x, y]));
        return popup.view.locationOnScreen();
      },
      { side, anchor },
    );

  test('opens over other frames, takes presses without the focus, and is dismissed by one outside', async () => {
    const { page, menu, log } = await openFrameset();
    await page.mouse.click(20, 20);
    expect(await openPopup(menu, 'right', { x: 0, y: 5, width: 180, height: 20 })).toEqual({ x: 190, y: 15 });
    await page.mouse.click(300, 20);
    await page.mouse.click(20, 20);
    expect(await log()).toEqual([[110, 5]]);
    expect(await menu.evaluate(() => document.hasFocus() && document.activeElement.localName)).toBe('rebrew-view');
    await page.mouse.click(600, 500);
    await expect.poll(log).toEqual([[110, 5], 'dismiss']);
  });

  test('turns to the other side at the edge of the screen', async () => {
    const { menu } = await openFrameset();
    const anchor = { x: 900, y: 850, width: 50, height: 20 };
    expect(await openPopup(menu, 'right', anchor)).toEqual({ x: 760, y: 820 });
    expect(await openPopup(menu, 'below', anchor)).toEqual({ x: 850, y: 780 });
  });
});

describe('a window', () => {
  const openWindow = (menu, options) =>
    menu.evaluate((options) => {
      const onCloseRequest = () => log.push('close');
      window.opened = context.openWindow({ title: '<Map>', width: 200, height: 100, onCloseRequest, ...options });
    }, options);
  const bounds = (menu) => menu.evaluate(() => ({ ...opened.location, w: opened.view.width, h: opened.view.height }));

  test('is moved, resized and closed by the pointer', async () => {
    const { page, menu, log } = await openFrameset();
    await openWindow(menu, { resizable: true, location: { x: 300, y: 200 } });
    expect(await menu.evaluate(() => opened.view.locationOnScreen())).toEqual({ x: 304, y: 223 });
    await drag(page, [350, 210], [100, 50]);
    expect(await bounds(menu)).toEqual({ x: 400, y: 250, w: 200, h: 100 });
    await drag(page, [606, 375], [30, 40]);
    await drag(page, [401, 300], [-20, 0]);
    expect(await bounds(menu)).toEqual({ x: 380, y: 250, w: 250, h: 140 });
    await page.getByRole('dialog', { name: '<Map>' }).getByRole('button', { name: 'Close' }).click();
    expect(await log()).toEqual(['close']);
  });

  test('is moved, resized and closed by keys, and stays within reach', async () => {
    const { page, menu, log } = await openFrameset();
    await openWindow(menu, { resizable: true, location: { x: 5000, y: -50 } });
    await page.getByText('<Map>').focus();
    for (const key of ['ArrowLeft', 'Shift+ArrowDown', 'Escape']) await page.keyboard.press(key);
    expect(await bounds(menu)).toEqual({ x: 942, y: 0, w: 200, h: 110 });
    expect(await log()).toEqual(['close']);
  });

  test('that is modal keeps input from the applet until it is hidden', async () => {
    const { page, menu, log } = await openFrameset();
    await menu.evaluate(() => context.view.onPointer(({ type }) => type === 'down' && log.push('applet')));
    await openWindow(menu, { modal: true });
    await page.mouse.click(20, 20);
    await menu.evaluate(() => [opened.hide(), log.push('hidden')]);
    await page.mouse.click(20, 20);
    await expect.poll(log).toEqual(['hidden', 'applet']);
    expect(await page.getByRole('dialog').count()).toBe(0);
  });

  test('that is modal keeps the focus from what it blocks, and then gives it back to its opener', async () => {
    const { page, menu, log } = await openFrameset();
    await page
      .frames()
      .at(-1)
      .evaluate(() => addEventListener('mousedown', () => top.frames.menu.log.push('page')));
    await openWindow(menu, { location: { x: 300, y: 200 } });
    await menu.evaluate(() => {
      window.first = opened;
      opened.view.onPointer(({ type }) => type === 'down' && log.push('opener'));
      opened.view.focus();
    });
    await openWindow(menu, { modal: true, location: { x: 400, y: 250 } });
    for (const [x, y] of [
      [20, 20],
      [320, 240],
    ]) {
      await page.mouse.click(x, y);
      await page.keyboard.press('Escape');
    }
    expect(await log()).toEqual(['close', 'close']);
    await menu.evaluate(() => opened.close());
    expect(await menu.evaluate(() => first.view.hasFocus)).toBe(true);
  });
});

test.for([
  ['goes to another page', (menu) => menu.goto(menu.url().replace('menu', 'next'))],
  ['is removed', (menu) => menu.page().evaluate(() => document.querySelector('frame').remove())],
])("nothing stays on the screen when the applet's frame %s", async ([, leave]) => {
  const { page, menu } = await openFrameset();
  await menu.evaluate(() => {
    context.openWindow({ title: 'Window', width: 50, height: 50 });
    context.openPopup({ width: 9, height: 9, side: 'below', anchor: { x: 0, y: 0, width: 1, height: 1 } });
    context.showStatus('Status');
    context.warn('BAD_DATA', 'Warning');
  });
  const floating = () => page.evaluate(() => document.documentElement.children.length - 2);
  expect(await floating()).toBe(4);
  await leave(menu);
  await expect.poll(floating).toBe(0);
});

describe('the status bar', () => {
  test('shows the latest text of any applet, as text, and lets clicks through', async () => {
    const link = '<a href="#hit" style="position:fixed;left:0;bottom:0;width:99px;height:30px"></a>';
    const { page, events } = await open(await serveProbe(probeTag() + probeTag() + link));
    await appletIn(page);
    await page.evaluate(() => [contexts[0].showStatus('First'), contexts[1].showStatus('<b>Second')]);
    expect(await page.getByRole('status').allInnerTexts()).toEqual(['<b>Second']);
    expect(await page.getByRole('status').boundingBox()).toMatchObject({ x: 0, y: 878 });
    await page.mouse.click(10, 890);
    await page.waitForURL(/#hit$/);
    await page.evaluate(() => contexts[0].showStatus(''));
    expect(await page.getByRole('status').count()).toBe(0);
    await expect.poll(() => events.status.map(({ text }) => text)).toEqual(['First', '<b>Second', '']);
  });

  test.for(['width=300 height=100%', 'width=100% height=100%'])('does not cover an applet of %s', async (size) => {
    const { page } = await open(await serveProbe(`<body style="margin:0">${probeTag(size)}`));
    const applet = await appletIn(page);
    await page.evaluate(() => context.showStatus('Status'));
    expect(isAllRed(await pictureOf(applet))).toBe(true);
  });
});

test('a warning stands clear of every applet until it is dismissed, and a report draws nothing', async () => {
  const warn = "<script>context.report('BAD_DATA', 'Quiet'); context.warn('BAD_DATA', 'Line 3')</script>";
  const { page, events } = await open(
    await serveProbe(`${probeTag()}<script>probe.ask('')</script>${warn}<br>${probeTag('id=below')}`),
  );
  await expect.poll(() => events.error.map(({ message }) => message)).toEqual(['Quiet', 'Line 3']);
  expect(await page.getByRole('alert').innerText()).toMatch(/^×\s*Line 3$/);
  expect(isAllRed(await pictureOf(page.locator('applet').first()))).toBe(true);
  expect(isAllRed(await pictureOf(page.locator('#below')))).toBe(true);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  expect(await page.getByRole('alert').count()).toBe(0);
});

describe('a draggable applet', () => {
  const draggable = (parameters) => FRAMESET['menu.html'].replace('name=probe', parameters);

  test('is pulled out over other frames with Alt, works there, and is put back', async () => {
    const { page } = await open(await serveSite({ ...FRAMESET, 'menu.html': draggable('draggable=TRUE name=Clock') }));
    const menu = page.frame('menu');
    const applet = await appletIn(menu);
    await menu.evaluate(() => context.view.onPointer(({ type, x, y }) => type === 'down' && calls.push([x, y])));
    await drag(page, [20, 20], [50, 50]);
    expect(await page.getByRole('dialog').count()).toBe(0);
    await page.keyboard.down('Alt');
    await drag(page, [20, 20], [300, 200]);
    await drag(page, [320, 220], [100, 0]);
    await page.keyboard.up('Alt');
    const floating = page.getByRole('dialog', { name: 'Clock' });
    expect(await floating.boundingBox()).toEqual({ x: 410, y: 210, width: 180, height: 30 });
    expect(isAllRed(await pictureOf(floating))).toBe(true);
    await page.mouse.click(415, 217);
    await page.getByRole('button', { name: 'Close' }).click();
    expect(await page.getByRole('dialog').count()).toBe(0);
    expect(isAllRed(await pictureOf(applet))).toBe(true);
    expect(await menu.evaluate(() => calls)).toEqual(['create', 'init', 'start', [10, 10], [5, 7]]);
  });

  test('has a title bar if it asks for one, moves by keyboard, and leaves with its element', async () => {
    const parameters = 'draggable=true java_decorated_frame=true java_applet_title="My title" name=probe';
    const { page } = await open(await serveProbe(probeTag(parameters)));
    await appletIn(page);
    await page.evaluate(() => probe.focus());
    await page.keyboard.press('Alt+Enter');
    expect(await page.getByText('My title').isVisible()).toBe(true);
    await page.evaluate(() => probe.remove());
    await expect.poll(() => page.getByRole('dialog').count()).toBe(0);
  });
});
