import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { DEFAULT_SITE } from '../../src/package-paths.ts';
import { PROBE_SCRIPT, probeTag } from '../host/probe.ts';
import { appletIn, pictureOf, useBrowser } from '../support/browser.ts';
import { configurationOf } from '../support/configuration.ts';
import { serveSite } from '../support/site.ts';
import { staticHost } from '../support/static-host.ts';
import { exported } from './exporting.ts';

const open = useBrowser();
const ACTOR = unzipSync(readFileSync(new URL('../java/applets/Actor.jar', import.meta.url)));
const GIF = readFileSync(`${DEFAULT_SITE}/images/ball.gif`);
const ORIGINS = { origins: ['http://www.old.example/~ann/'] };

test('the bundled site looks in a sub-folder of a static host as it does when served', async () => {
  const { url, lost } = await staticHost(await exported(DEFAULT_SITE));
  const served = await serveSite(DEFAULT_SITE);
  const { page, events } = await open(url);
  for (const name of ['banner', 'contents']) await appletIn(page.frame(name));
  for (const path of ['easy/', 'navtree/index.html', 'menus/image.html']) {
    await page.goto(served + path);
    const expected = await pictureOf(await appletIn(page));
    await page.goto(url + path);
    await expect.poll(async () => (await pictureOf(await appletIn(page))).data.equals(expected.data)).toBe(true);
  }
  await page.goto(`${url}deploy.html`);
  await appletIn(page);
  expect([lost, events.error, events.uncaught]).toEqual([[], [], []]);
});

test.each([
  ['/java', {}, ''],
  ['/~ann/java/', ORIGINS, ''],
  ['http://old.example/~ann/Java/', ORIGINS, ''],
  ['java', ORIGINS, '<base href="http://www.old.example/~ann/">'],
])('classes in another letter case are found under the code base %s', async (codebase, options, head) => {
  const classes = Object.entries(ACTOR).map(([name, bytes]) => [`JAVA/${name.toUpperCase()}`, bytes]);
  const tag = `${head}<applet codebase="${codebase}" code=Actor width=60 height=40><param name=act value=""></applet>`;
  const { url, lost } = await staticHost(
    await exported({ 'a/b/p.html': tag, ...Object.fromEntries(classes) }, options),
  );
  const { page, events } = await open(`${url}a/b/p.html`);
  expect((await pictureOf(await appletIn(page))).at(30, 20)).toBe(0x0000ff);
  expect([lost, events.error]).toEqual([[], []]);
});

test.each([
  ['NEXT.PHP?a#b', {}],
  ['/Next.php?a#b', {}],
  ['http://old.example/~ann/next.php?a#b', ORIGINS],
])("a link that only an applet's data holds is followed: %s", async (link, options) => {
  const config = await configurationOf({ applets: [{ code: 'Renamed', port: 'easy' }] });
  const files = {
    'index.html': '<applet code=Renamed width=200 height=40></applet>',
    'EASY.DAT': `struct: root: tea; ; action: tea: '${link}'; ;`,
    'next.php': '<p>Next',
  };
  const { url, lost } = await staticHost(await exported(files, { config, ...options }));
  const { page } = await open(url);
  await (await appletIn(page)).getByRole('menuitem').press('Enter');
  await page.waitForURL(`${url}next_php.html?a#b`);
  expect(lost).toEqual([]);
});

test('a script gets its data at once, its pictures and its links, from a table of several parts', async () => {
  const filler = Object.fromEntries(Array.from({ length: 1100 }, (_, index) => [`f/${index}.txt`, '']));
  const index = `${PROBE_SCRIPT}${probeTag('name=probe', '<param name=data value=DATA.TXT>')}<img name=pic>
    <script>seen = document.probe.text(); document.pic.src = '/' + 'BALL.gif'; document.write('<a href=/NEXT.htm>Go</a>')</script>`;
  const { url } = await staticHost(
    await exported({ 'index.html': index, 'data.txt': 'Tea', 'ball.gif': GIF, 'next.htm': '', ...filler }),
  );
  const { page } = await open(url);
  expect(await page.evaluate(() => window.seen)).toBe('Tea');
  await expect.poll(() => page.evaluate(() => document.pic.naturalWidth)).toBeGreaterThan(0);
  await page.getByText('Go').click();
  await page.waitForURL(`${url}next.htm`);
});

test("an archive's sites link to each other, and each has its own root", async () => {
  const mirror = {
    'www.a.example/index.html': '<a href="http://b.example/dir/P.html">To B</a>',
    'www.a.example/back.html': 'Back',
    'www.b.example/dir/p.html':
      '<img src=/ball.gif><applet code=easy width=200 height=40><param name=source value=/m.dat></applet>',
    'www.b.example/ball.gif': GIF,
    'www.b.example/m.dat': "struct: root: tea; ; action: tea: 'http://www.a.example/BACK.html'; ;",
  };
  const { url, lost } = await staticHost(await exported(mirror, { origins: ['www.a.example'] }));
  const { page } = await open(url);
  await page.getByText('To B').click();
  await (await appletIn(page)).getByRole('menuitem').press('Enter');
  await page.waitForURL(`${url}back.html`);
  expect(lost).toEqual([]);
});
