import { expect, test } from 'vitest';
import { appletIn, pictureOf, useBrowser } from '../../support/browser.ts';
import { serveTutorials } from './site.ts';

const open = useBrowser();

test('a window opens over the frameset beside its applet, waits for its dialog, and goes with its page', async () => {
  const { page, events } = await open(`${await serveTutorials()}index.html`);
  const main = page.frameLocator('frame[name=main]');
  const item = (name) => page.getByRole('menuitem', { name });
  await page.frameLocator('frame[name=banner]').getByRole('menuitem', { name: 'Back Room' }).click();
  await item('Place your order').click();
  await main.getByRole('combobox').click();
  await page.getByRole('option', { name: 'Full Moon' }).click();
  await main.getByRole('textbox', { name: 'Name' }).click();
  await page.keyboard.type(' Zoë');
  await page.keyboard.press('Enter');

  const bill = page.getByRole('dialog', { name: 'Bill for Earthling Zo' });
  const [pad, corner] = [await (await appletIn(main)).boundingBox(), await bill.boundingBox()];
  expect([corner.x - pad.x, corner.y - pad.y]).toEqual([280, 20]);
  await page.mouse.move(corner.x + 200, corner.y + 12);
  await page.mouse.down();
  await page.mouse.move(210, 72, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => bill.boundingBox()).toMatchObject({ x: 10, y: 60 });
  await item('Bill').click();
  await item('Strike out').click();
  await item('Everything').waitFor();
  await item('Pay').click();

  const question = page.getByRole('dialog', { name: 'Pay' });
  await question.getByText('Hand over 3 of your rocks?').waitFor();
  const add = await main.getByRole('button', { name: 'Add to bill' }).boundingBox();
  await page.mouse.click(add.x + 5, add.y + 5);
  await page.keyboard.press('Escape');
  await main.getByText('No hurry').waitFor();
  expect(await bill.getByRole('option').count()).toBe(1);
  await page.keyboard.press('Control+p');
  await question.waitFor();
  await page.keyboard.press('Space');
  await main.getByText('cleared for take-off').waitFor();
  expect(events.navigate.at(-1).url).toMatch(/thanks\.html\?name=Earthling\+Zo%\w\w.*&rocks=3$/);
  expect(await page.getByRole('dialog').count()).toBe(0);
  expect([...events.error, ...events.uncaught]).toEqual([]);
});

test('a frame answers the button of a dialog that has no handler, as in JDK 1.0', async () => {
  const { page } = await open(`${await serveTutorials()}chalkboard.html`);
  for (const name of ['Help', 'Advice...']) await page.getByRole('menuitem', { name }).click();
  await page.getByRole('button', { name: 'Thanks' }).click();
  await page.getByRole('dialog', { name: 'Advice' }).waitFor({ state: 'hidden' });
});

test('a finger starts the game and drags the cup, and the music reaches the speakers', async () => {
  const { page } = await open(`${await serveTutorials()}back-room/sugar-rush.html`, { hasTouch: true });
  await page.evaluate(() => {
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (...times) {
      if (this.loop) window.music = this;
      start.apply(this, times);
    };
  });
  const applet = await appletIn(page);
  const hasCupAt = async (x) => {
    const color = (await pictureOf(applet)).at(x, 267);
    return color >> 16 > 2 * (color & 0xff);
  };
  await expect.poll(() => hasCupAt(260)).toBe(true);
  const { x, y } = await applet.boundingBox();
  const browser = await page.context().newCDPSession(page);
  const touch = (type, ...across) =>
    browser.send('Input.dispatchTouchEvent', { type, touchPoints: across.map((dx) => ({ x: x + dx, y: y + 200 })) });
  await touch('touchStart', 260);
  for (const across of [200, 100]) await touch('touchMove', across);
  await touch('touchEnd');
  await expect.poll(() => hasCupAt(100)).toBe(true);
  await expect
    .poll(() => page.evaluate(() => window.music && [music.context.state, music.buffer.duration.toFixed(1)]))
    .toEqual(['running', '4.8']);
});

test('the sources beside the jars can be read in the browser', async () => {
  const response = await fetch(`${await serveTutorials()}back-room/SugarRush.java`);
  expect(response.headers.get('content-type')).toMatch(/^text\/plain/);
});
