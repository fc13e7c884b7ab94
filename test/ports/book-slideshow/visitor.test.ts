import { expect, test } from 'vitest';
import { appletTag, openApplet, SILENT_SOUND, soundsIn } from '../../support/applet-page.ts';
import { pictureOf, useBrowser } from '../../support/browser.ts';
import { plainPicture } from '../../support/plain-picture.ts';

const [RED, GREEN, BLUE, BLACK, GREY] = [0xff0000, 0x00ff00, 0x0000ff, 0x000000, 0xc0c0c0];
const FILES = {
  'trip/day0.jpg': plainPicture(RED, 400, 250),
  'trip/day1.jpg': plainPicture(GREEN),
  'trip/day2.jpg': plainPicture(BLUE),
  'tune.au': SILENT_SOUND,
};
const DELAY = 600_000;

const open = useBrowser();

function openShow(parameters, { width = 400, ...options } = {}) {
  const all = { caption: 'Our <b>trip', imagefile: 'trip/day', type: 'jpg', images: 3, delay: DELAY, ...parameters };
  return openApplet(open, appletTag(`code=SlideShow.class width=${width} height=250`, all), FILES, options);
}

test('Next and Previous turn the slides, and stop at the ends', async () => {
  const { page, events, expectColor } = await openShow({});
  const press = (name, clickCount = 1) => page.getByRole('button', { name }).click({ clickCount });
  await expectColor(5, 5, RED);
  await expectColor(398, 248, GREY);
  await page.getByText('Our <b>trip').waitFor();
  await press('Previous');
  await press('Next');
  await expectColor(5, 5, GREEN);
  await expectColor(100, 100, GREY);
  await press('Next', 3);
  await expectColor(5, 5, BLUE);
  await press('Previous');
  await expectColor(5, 5, GREEN);
  expect(await page.getByText('Slide 2 of 3').count()).toBe(1);
  expect(events.error).toEqual([]);
});

test('AutoCycle goes round until it is switched off', async () => {
  const { page, expectColor } = await openShow({});
  const cycle = page.getByRole('checkbox', { name: 'AutoCycle Images' });
  await page.clock.install();
  // The first wait was begun on the real clock.
  await cycle.uncheck();
  await cycle.check();
  for (const color of [GREEN, BLUE, RED]) {
    await page.clock.fastForward(DELAY);
    await expectColor(5, 5, color);
  }
  await cycle.uncheck();
  await page.clock.fastForward(DELAY);
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByText('Slide 2 of 3').waitFor();
});

test('the keyboard reaches every control, and shows where it is', async () => {
  const { page, applet, events, expectColor } = await openShow({ soundfile: 'tune.au' });
  const unfocused = await pictureOf(applet);
  await page.keyboard.press('Tab');
  await expect.poll(async () => (await pictureOf(applet)).data.equals(unfocused.data)).toBe(false);
  for (const key of ['Tab', 'Space']) await page.keyboard.press(key);
  await page.getByRole('checkbox', { name: 'Sound On', checked: false }).waitFor();
  for (const key of ['Space', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expectColor(5, 5, GREEN);
  await expect.poll(() => soundsIn(events)).toEqual(['loop /tune.au', 'stop /tune.au', 'loop /tune.au']);
});

test('a finger reaches Next even where the controls need several rows', async () => {
  const { page, applet, expectColor } = await openShow({}, { width: 160, hasTouch: true });
  const next = page.getByRole('button', { name: 'Next' });
  const [inner, outer] = [await next.boundingBox(), await applet.boundingBox()];
  expect(inner.y + inner.height).toBeLessThan(outer.y + outer.height);
  await next.tap();
  await expectColor(5, 5, GREEN);
});

test('a lost slide is black and is reported once; the others still show', async () => {
  const { page, events, expectColor } = await openShow({ images: 4, delay: '' });
  await page.getByRole('checkbox', { name: 'AutoCycle Images' }).uncheck();
  await page.getByRole('button', { name: 'Next' }).click({ clickCount: 3 });
  await expectColor(5, 100, BLACK);
  await page.getByRole('button', { name: 'Previous' }).click();
  await expectColor(5, 5, BLUE);
  expect(events.error).toEqual([{ code: 'RESOURCE_MISSING', message: expect.stringContaining('trip/day3.jpg') }]);
});

test.each([
  ['many', 'BAD_PARAMETER'],
  ['0', 'BAD_PARAMETER'],
  ['99999999', 'LIMIT_EXCEEDED'],
])('images=%s gets a notice', async (images, code) => {
  const { events } = await openShow({ images }, { state: 'failed' });
  await expect.poll(() => events.error).toEqual([{ code, message: expect.stringContaining(`images is "${images}"`) }]);
});
