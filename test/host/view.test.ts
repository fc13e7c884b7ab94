import { describe, expect, test } from 'vitest';
import { appletIn, pictureOf, useBrowser } from '../support/browser.ts';
import { probeTag, serveProbe } from './probe.ts';

const open = useBrowser();

/** Opens a probe of 100 by 60 at (20, 10), whose input is collected in `window.input`. */
async function openView(options = {}, after = '') {
  const url = await serveProbe(`<body style="margin:10px 20px">${probeTag('width=100 height=60')}${after}`);
  const { page, events } = await open(url, options);
  const applet = await appletIn(page);
  await page.evaluate(() => {
    window.input = [];
    context.view.onPointer((event) => input.push(event));
  });
  const pointer = () => page.evaluate(() => input.map(({ type, x, y }) => `${type} ${x},${y}`));
  return { page, events, applet, pointer };
}

describe('pixels', () => {
  test('start grey, and show what is drawn', async () => {
    const url = await serveProbe(
      `<script>Rebrew.register({ className: 'Blank', create(context) { window.view = context.view; return {}; } })</script>
       <applet code=Blank width=20 height=10></applet>`,
    );
    const { page } = await open(url);
    const applet = await appletIn(page);
    expect((await pictureOf(applet)).at(19, 9)).toBe(0xc0c0c0);
    await page.evaluate(() => Object.assign(view.getGraphics(), { color: 0x123456 }).fillRect(5, 5, 2, 2));
    const picture = await pictureOf(applet);
    expect([4, 5, 6, 7].map((x) => picture.at(x, 6))).toEqual([0xc0c0c0, 0x123456, 0x123456, 0xc0c0c0]);
  });

  test.for([1, 1.5, 2])('are not blurred at a device pixel ratio of %s', async (deviceScaleFactor) => {
    const { page, applet } = await openView({ deviceScaleFactor });
    await page.evaluate(() => {
      const graphics = context.view.getGraphics();
      for (let x = 0; x < 100; x += 2) graphics.drawLine(x, 0, x, 59);
    });
    const picture = await pictureOf(applet);
    const row = Array.from({ length: picture.width }, (_, x) => picture.at(x, 5));
    expect(row.length).toBe(100 * deviceScaleFactor);
    expect(new Set(row)).toEqual(new Set([0x000000, 0xff0000]));
    expect(row.filter((pixel, x) => pixel !== row[x - 1]).length).toBe(100);
  });

  test('are presented once a frame, only where damaged, and never while idle', async () => {
    const { page } = await openView();
    const { puts, frames } = await page.evaluate(async () => {
      const nextFrame = requestAnimationFrame.bind(window);
      const settle = async () => {
        for (let count = 0; count < 5; count++) await new Promise(nextFrame);
      };
      await settle();
      const puts = [];
      let frames = 0;
      CanvasRenderingContext2D.prototype.putImageData = (...args) => puts.push(args.slice(3));
      window.requestAnimationFrame = (callback) => {
        frames++;
        return nextFrame(callback);
      };
      context.view.getGraphics().fillRect(10, 10, 5, 5);
      context.view.getGraphics().fillRect(20, 12, 5, 5);
      await settle();
      return { puts, frames };
    });
    expect(puts).toEqual([[10, 10, 15, 7]]);
    expect(frames).toBeLessThanOrEqual(1);
  });
});

describe('pointer input', () => {
  test('comes in the pixels of the view, and a drag goes on outside it', async () => {
    const { page, pointer } = await openView();
    await page.mouse.move(25, 17);
    await page.mouse.down();
    await page.mouse.move(200, 5);
    await page.mouse.up();
    await page.mouse.move(300, 300);
    expect(await pointer()).toEqual(['enter 5,7', 'move 5,7', 'down 5,7', 'leave 180,-5', 'move 180,-5', 'up 180,-5']);
  });

  test('tells double clicks, buttons and modifiers', async () => {
    const { page } = await openView();
    await page.mouse.dblclick(30, 20);
    await page.keyboard.down('Shift');
    await page.mouse.down();
    await page.mouse.down({ button: 'right' });
    await page.mouse.up({ button: 'right' });
    const clicks = await page.evaluate(() =>
      input.filter(({ clicks }) => clicks).map((e) => [e.type, e.button, e.buttons, e.clicks, e.shift].join()),
    );
    expect(clicks.slice(0, 4)).toEqual(['down,0,1,1,false', 'up,0,0,1,false', 'down,0,1,2,false', 'up,0,0,2,false']);
    expect(clicks.slice(5)).toEqual(['down,2,3,1,true', 'up,2,1,1,true']);
  });

  test('from a finger enters before it goes down', async () => {
    const { page, pointer } = await openView({ hasTouch: true });
    await page.touchscreen.tap(30, 20);
    await expect.poll(pointer).toEqual(['enter 10,10', 'down 10,10', 'up 10,10', 'leave 10,10']);
    expect(await page.evaluate(() => input.every(({ touch }) => touch))).toBe(true);
  });

  test('follows the scale that the page gives the applet', async () => {
    const { page, pointer } = await openView({}, '<style>applet{transform:scale(2);transform-origin:0 0}</style>');
    await page.mouse.move(20 + 150, 10 + 100);
    expect(await pointer()).toContain('move 75,50');
  });

  test('leaves the elements of the layer to themselves', async () => {
    const { page, pointer } = await openView();
    await page.evaluate(() => context.view.layer.appendChild(document.createElement('input')));
    await page.getByRole('textbox').click({ position: { x: 5, y: 5 } });
    await page.keyboard.type('typed');
    expect(await page.getByRole('textbox').inputValue()).toBe('typed');
    expect((await pointer()).filter((event) => event.startsWith('down'))).toEqual([]);
  });

  test('of the wheel scrolls the page unless the applet takes it', async () => {
    const { page } = await openView({}, '<p style="height:5000px">');
    await page.evaluate(() => {
      window.turns = [];
      context.view.onWheel(({ deltaY }) => turns.push(deltaY) === 1);
    });
    await page.mouse.move(30, 60);
    await page.mouse.wheel(0, 7);
    await expect.poll(() => page.evaluate(() => turns)).toEqual([7]);
    await page.mouse.move(90, 30, { steps: 3 });
    await page.mouse.wheel(0, 20);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(20);
  });

  test('that throws is reported, and the applet goes on', async () => {
    const { page, events, pointer } = await openView();
    await page.evaluate(() => context.view.onPointer(({ type }) => type === 'down' && null.boom));
    await page.mouse.click(30, 20);
    await expect.poll(() => events.error.map(({ code }) => code)).toEqual(['INTERNAL']);
    expect(await pointer()).toContain('up 10,10');
    expect(events.uncaught).toEqual([]);
  });
});

describe('a described view', () => {
  async function openMenu() {
    const opened = await openView({}, '<a href=#>after</a>');
    await opened.page.evaluate(() => {
      window.log = [];
      window.showMenu = (keys, aria) =>
        context.view.describe({
          key: 'menu',
          role: 'menu',
          box: { x: 10, y: 10, width: 80, height: 45 },
          children: keys.map((key, index) => ({
            key,
            role: 'menuitem',
            name: key,
            aria,
            box: { x: 10, y: 10 + 15 * index, width: 80, height: 15 },
            tabIndex: key === 'Home' ? 0 : -1,
            activate: () => log.push(`activate ${key}`),
          })),
        });
      showMenu(['Home', '<b>News</b>'], { expanded: true });
      context.view.onKey(({ type, key }) => type === 'down' && key !== 'Tab' && log.push(key) > 0);
      context.view.onFocus(({ focused, key, visible }) => log.push(`focus ${focused} ${key} ${visible}`));
    });
    return { ...opened, log: () => opened.page.evaluate(() => log) };
  }

  test('has roles, names and boxes', async () => {
    const { applet } = await openMenu();
    const item = applet.getByRole('menuitem', { name: '<b>News</b>' });
    expect(await item.boundingBox()).toEqual({ x: 30, y: 35, width: 80, height: 15 });
    expect(await item.getAttribute('aria-expanded')).toBe('true');
    await applet.evaluate(() => showMenu(['<b>News</b>']));
    expect(await item.getAttribute('aria-expanded')).toBeNull();
    expect(await applet.getByRole('menuitem').count()).toBe(1);
  });

  test('is one stop for Tab, and keeps the keys through changes', async () => {
    const { page, log } = await openMenu();
    await page.keyboard.press('Tab');
    await page.evaluate(() => showMenu(['News', 'Home']));
    await page.keyboard.press('a');
    expect(await page.locator('[role=menuitem]:focus').getAttribute('aria-label')).toBe('Home');
    await page.evaluate(() => showMenu(['News']));
    await page.keyboard.press('b');
    await page.keyboard.press('Tab');
    expect(await log()).toEqual(['focus true Home true', 'a', 'b', 'focus false undefined false']);
  });

  test("is activated by a screen reader's click, and not a second time by the mouse's", async () => {
    const { page, log, pointer } = await openMenu();
    await page.getByRole('menuitem', { name: 'Home' }).click();
    expect(await pointer()).toContain('down 50,17');
    await page.getByRole('menuitem', { name: 'News' }).evaluate((item) => item.click());
    expect(await log()).toEqual(['focus true Home false', 'activate <b>News</b>']);
  });
});
