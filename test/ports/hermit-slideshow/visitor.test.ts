import { expect, test } from 'vitest';
import { appletTag, openApplet } from '../../support/applet-page.ts';
import { appletIn, pictureOf, useBrowser } from '../../support/browser.ts';
import { plainPicture } from '../../support/plain-picture.ts';
import { serveSite } from '../../support/site.ts';

const [RED, GREEN, BLUE, YELLOW, WHITE] = [0xff0000, 0x00ff00, 0x0000ff, 0xffff00, 0xffffff];
const LONG_TEXT = Array.from({ length: 300 }, (_, index) => `word${index}`).join(' ');
const SLIDES = `<SHOW=red.gif,10 | Café | red.html | R1>\n${LONG_TEXT}\n</SHOW>
<SHOW=green.gif,30 | Green | green.html,_top | G2>\nShort.\n</SHOW>
<SHOW=blue.gif,20 | Blue>\n</SHOW>\n`;
const FILES = {
  'slides.txt': SLIDES,
  'more/other.txt': '<SHOW=blue.gif,10 | Other | * | B9></SHOW>',
  'red.gif': plainPicture(RED, 80, 80),
  'green.gif': plainPicture(GREEN, 80, 80),
  'blue.gif': plainPicture(BLUE, 80, 80),
  'yellow.gif': plainPicture(YELLOW, 40, 20),
};
/** Points in the pictures of the three places. */
const [LEFT, CENTRE, RIGHT, ROW] = [20, 150, 270, 60];

const open = useBrowser();
const tagWith = (parameters) =>
  appletTag('code=SlideShow.class name=show width=300 height=200', { appletdata: 'slides.txt', ...parameters });

async function openShow(parameters, { files, after = '', ...options } = {}) {
  const stage = await openApplet(open, tagWith(parameters) + after, { ...FILES, ...files }, options);
  return { ...stage, button: (name) => stage.page.getByRole('button', { name }) };
}

test('the buttons turn the slides, each in its layout, and the picture is a link', async () => {
  const { site, page, events, button, expectColor } = await openShow({ deftarget: 'main' });
  await expectColor(LEFT, ROW, RED);
  expect(await button('Previous').isDisabled()).toBe(true);
  await page.getByRole('link', { name: 'Café' }).click();
  await button('Next').click();
  await expectColor(RIGHT, ROW, GREEN);
  await page.getByRole('link', { name: 'Green' }).click();
  await button('Next').click();
  await expectColor(CENTRE, ROW, BLUE);
  expect(await button('Next').isDisabled()).toBe(true);
  expect(await button('Change view').isDisabled()).toBe(true);
  expect(events.navigate).toEqual([
    { url: `${site}red.html`, target: 'main' },
    { url: `${site}green.html`, target: '_top' },
  ]);
  expect(events.status.map(({ text }) => text).slice(0, 2)).toEqual([`${site}red.html`, '']);
  expect(events.error).toEqual([]);
});

test('Change view shows the picture alone, the text alone, then both', async () => {
  const { page, button, expectColor } = await openShow({}, { hasTouch: true });
  await button('Change view').tap();
  await expectColor(CENTRE, ROW, RED);
  await expectColor(LEFT, ROW, WHITE);
  await button('Change view').tap();
  await page.getByRole('link').waitFor({ state: 'detached' });
  await button('Change view').tap();
  await expectColor(LEFT, ROW, RED);
});

test('the text scrolls by wheel, scrollbar and keys, and the picture stays', async () => {
  const { page, applet, expectColor } = await openShow({ scrollwidth: 16 });
  const text = page.getByText('word299');
  const clip = await text.boundingBox();
  const shown = async () => (await page.screenshot({ clip })).toString('base64');
  const scrolls = async (act) => {
    const before = await shown();
    await act();
    await expect.poll(shown).not.toBe(before);
  };
  const top = await shown();
  await text.hover();
  await scrolls(() => page.mouse.wheel(0, 30));
  await scrolls(() => applet.click({ position: { x: 291, y: 160 } }));
  await expectColor(LEFT, ROW, RED);
  await scrolls(() => page.getByRole('button', { name: 'Next' }).press('End'));
  await page.keyboard.press('Home');
  await expect.poll(shown).toBe(top);
});

test('arrow keys turn the slides, and keep the focus in the applet', async () => {
  const { page, events, expectColor } = await openShow({});
  for (const key of ['Tab', 'Tab', 'Enter', 'ArrowRight', 'ArrowRight', 'ArrowLeft']) await page.keyboard.press(key);
  await expectColor(RIGHT, ROW, GREEN);
  expect(events.navigate).toHaveLength(1);
});

test('scripts read the code at once, and change the data', async () => {
  const after = '<script>var first = document.show.getItemIdent()</script>';
  const { page, events, expectColor } = await openShow({}, { after });
  const load = (name) => page.evaluate(`[document.show.setAppletData('${name}'), document.show.getItemIdent()]`);
  expect(await page.evaluate('first')).toBe('R1');
  expect(await load('more/other.txt')).toEqual([true, 'B9']);
  await expectColor(LEFT, ROW, BLUE);
  expect(await load('lost.txt')).toEqual([false, 'B9']);
  await expect
    .poll(() => events.error)
    .toEqual([{ code: 'RESOURCE_MISSING', message: expect.stringContaining('lost.txt') }]);
});

test('inline data, other delimiters and the older parameter names', async () => {
  const { expectColor } = await openShow(
    {
      appletdata: '\n {SHOW=red.gif | Red}\n {/SHOW}\n',
      delimiters: '{}',
      border: 5,
      bordercolor: '#0000ff',
      layout: 30,
      captionbkcolor: '0x00ff00',
      textbkcolor: 0x112233,
    },
    { files: { 'ssbuttons.gif': FILES['yellow.gif'] } },
  );
  await expectColor(4, 100, BLUE);
  await expectColor(5, 100, 0x112233);
  await expectColor(20, 15, GREEN);
  await expectColor(RIGHT, ROW, RED);
  await expectColor(21, 180, YELLOW);
});

test('a tiled canvas, with no caption and no margin', async () => {
  const { expectColor } = await openShow({ canvasgraphic: 'yellow.gif', showcaption: 0, canvasborder: 0 });
  await expectColor(1, 1, RED);
  await expectColor(LEFT, 150, YELLOW);
});

test('the progress bar shows until Stop load, and later pictures come when they are wanted', async () => {
  const site = await serveSite({ ...FILES, 'index.html': tagWith({ progresscolor: '#ffff00' }) });
  const { page } = await open('about:blank');
  const held = [];
  await page.route('**/green.gif', (route) => held.push(route));
  await page.goto(site, { waitUntil: 'domcontentloaded' });
  const applet = await appletIn(page);
  await expect.poll(async () => (await pictureOf(applet)).at(215, 184)).toBe(YELLOW);
  await page.getByRole('button', { name: 'Stop load' }).click();
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
  await held[0].continue();
  await page.getByRole('button', { name: 'Next' }).click({ clickCount: 2 });
  await expect.poll(async () => (await pictureOf(applet)).at(CENTRE, ROW)).toBe(BLUE);
});

test.each([
  [{ instancekey: 'shop' }, 'G2'],
  [{ savelastimage: 'false' }, 'R1'],
])('coming back to a page with %o finds %s', async (parameters, ident) => {
  const { page, button } = await openShow(parameters);
  await button('Next').click();
  await page.reload();
  expect(await page.evaluate('document.show.getItemIdent()')).toBe(ident);
});

test.each([
  ['CR and Latin-1', Buffer.from(SLIDES.replaceAll('\n', '\r'), 'latin1')],
  ['UTF-16 and trailing spaces', Buffer.from(`\ufeff${SLIDES.replaceAll('\n', ' \r\n\r\n')}`, 'utf16le')],
])('data saved with %s is read alike', async (_, bytes) => {
  const { page, events } = await openShow({}, { files: { 'slides.txt': bytes } });
  await page.getByText('Café (1 of 3)').waitFor();
  expect(await page.evaluate("document.show.setAppletData('slides.txt')")).toBe(true);
  await page.getByText('Café (1 of 3)').waitFor();
  expect(events.error).toEqual([]);
});

test('a bad line and a lost picture are reported, and the rest shows', async () => {
  const files = { 'slides.txt': '<SHOW=red.gif,10></SHOW>\n<SHOW=lost.gif,99></SHOW>' };
  const { events, expectColor } = await openShow({}, { files });
  await expectColor(LEFT, ROW, RED);
  await expect
    .poll(() => events.error)
    .toEqual([
      { code: 'BAD_DATA', message: expect.stringContaining('slides.txt, line 2: "99" is no layout') },
      { code: 'RESOURCE_MISSING', message: expect.stringContaining('lost.gif') },
    ]);
});

test.each([
  ['lost.txt', 'missing', 'RESOURCE_MISSING'],
  ['red.gif', 'failed', 'BAD_DATA'],
])('appletdata=%s gets a notice', async (appletdata, state, code) => {
  const { events } = await openShow({ appletdata }, { state });
  await expect.poll(() => events.error.at(-1)).toEqual({ code, message: expect.stringContaining(appletdata) });
});
