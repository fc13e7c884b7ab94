import { expect, test } from 'vitest';
import { appletTag, openApplet, SILENT_SOUND, soundsIn } from '../../support/applet-page.ts';
import { pictureOf, useBrowser } from '../../support/browser.ts';
import { plainPicture } from '../../support/plain-picture.ts';

const [RED, GREEN, BLUE, YELLOW, GREY] = [0xff0000, 0x00ff00, 0x0000ff, 0xffff00, 0xc0c0c0];
const FILES = {
  'cels/T1.gif': plainPicture(RED),
  'cels/T2.gif': plainPicture(GREEN),
  'cels/T3.gif': plainPicture(BLUE),
  'cels/100%.gif': plainPicture(BLUE),
  'cels/wall.gif': plainPicture(YELLOW, 50, 50),
  'cels/tune.au': SILENT_SOUND,
  'cels/pop.au': SILENT_SOUND,
};

const open = useBrowser();

/** Its frames stay so long that only the visitor moves it on. */
function openAnimator(parameters, options) {
  const all = { imagesource: 'cels', pause: 600_000, ...parameters };
  const tag = appletTag('code=Animator.class codebase=classes name=cartoon width=200 height=100', all);
  return openApplet(open, tag, FILES, options);
}

test('a click pauses it and the next goes on, each frame at its place over the background', async () => {
  const { page, applet, events, expectColor } = await openAnimator({
    endimage: 3,
    background: 'wall.gif',
    positions: '|30@30',
    soundtrack: 'tune.au',
    sounds: '|pop.au',
  });
  await expectColor(5, 5, RED);
  await expectColor(60, 60, GREY);
  await applet.click();
  await page.getByRole('button', { name: 'Play animation' }).click();
  await expectColor(35, 35, GREEN);
  await expectColor(5, 5, YELLOW);
  await expect
    .poll(() => soundsIn(events))
    .toEqual(['loop /cels/tune.au', 'stop /cels/tune.au', 'loop /cels/tune.au', 'play /cels/pop.au']);
  expect(events.status.at(-1).text).toContain('shift-click');
  expect(events.error).toEqual([]);
});

test('keys, a finger and a script work it too', async () => {
  const { page, applet, expectColor } = await openAnimator({ endimage: 3 }, { hasTouch: true });
  const before = await pictureOf(applet);
  await page.keyboard.press('Tab');
  await expect.poll(async () => (await pictureOf(applet)).at(100, 99)).not.toBe(before.at(100, 99));
  await page.keyboard.press('Enter');
  await page.keyboard.press('Space');
  await expectColor(5, 5, GREEN);
  await applet.tap();
  await applet.tap();
  await expectColor(5, 5, BLUE);
  await page.evaluate('document.cartoon.stop(); document.cartoon.start()');
  await expectColor(5, 5, RED);
});

test('with HREF it is a link, followed on release', async () => {
  const { site, page, events } = await openAnimator({ endimage: 3, href: 'next.html', target: 'main' });
  await page.getByRole('link').hover();
  await page.mouse.down();
  expect(events.navigate).toEqual([]);
  await page.mouse.up();
  await page.getByRole('link').press('Enter');
  await expect.poll(() => events.navigate).toEqual(Array(2).fill({ url: `${site}next.html`, target: 'main' }));
});

test('shift-click opens a window of parameters and problems, which Cancel closes', async () => {
  const { site, page, applet, events } = await openAnimator({ endimage: 4, href: '</textarea><b>' });
  await applet.click({ modifiers: ['Shift'] });
  const text = await page.getByRole('textbox').inputValue();
  expect(text).toContain(`Code base: ${site}classes/`);
  expect(text).toContain('endimage = 4');
  expect(text).toContain('href = </textarea><b>');
  expect(text).toContain('cels/T4.gif could not be loaded');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('textbox').waitFor({ state: 'hidden' });

  await page.keyboard.press('Shift+Enter');
  await page.getByRole('textbox').waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('textbox').waitFor({ state: 'hidden' });
  expect(events.navigate).toEqual([]);
});

test('it reports a lost frame and a bad value, and plays on', async () => {
  const { events, expectColor } = await openAnimator({ images: '1|7|3', pauses: '20|x', repeat: 'no' });
  await expectColor(5, 5, BLUE);
  expect(events.error).toEqual([
    { code: 'BAD_PARAMETER', message: expect.stringContaining('pauses') },
    { code: 'RESOURCE_MISSING', message: expect.stringContaining('cels/T7.gif') },
  ]);
});

test('a per cent sign may be part of a name', async () => {
  const { expectColor } = await openAnimator({ images: '100', namepattern: '%N%%.gif' });
  await expectColor(5, 5, BLUE);
});

test('with every frame lost, the start-up picture stays', async () => {
  const { expectColor } = await openAnimator({ images: '8|9', startup: 'wall.gif' });
  await expectColor(5, 5, YELLOW);
});

test.each([
  [{ images: '8|9' }, 'missing', 'RESOURCE_MISSING'],
  [{ endimage: 99_999_999 }, 'failed', 'LIMIT_EXCEEDED'],
])('%o gets a notice', async (parameters, state, code) => {
  const { events } = await openAnimator(parameters, { state });
  await expect.poll(() => events.error.at(-1)?.code).toBe(code);
});
