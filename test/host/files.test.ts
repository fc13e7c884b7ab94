import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { MAX_TEXT_BYTES } from '../../shims/host/files/resources.ts';
import { appletIn, useBrowser } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';
import { allRunning, PROBE_SCRIPT, probeTag, serveProbe } from './probe.ts';

const open = useBrowser();
const ERROR_PAGE = '<!DOCTYPE HTML><html><title>404 Not Found</title>';

async function openWith(files, body = probeTag()) {
  const url = await serveProbe(body, files);
  const { page, events } = await open(url);
  await appletIn(page);
  const load = (method, names, options) =>
    page.evaluate(
      async ([method, names, options]) => {
        const found = await context[method](
          names.map((name) => new URL(name, location)),
          options,
        );
        return found && (found.text ?? found.width);
      },
      [method, names, options],
    );
  return { url, page, events, load };
}

test('a picture is the first that exists, whatever its name says, and losses are reported', async () => {
  const png = PNG.sync.write(new PNG({ width: 3, height: 2 }));
  const { events, load } = await openWith({ 'a.gif': png, 'page.gif': ERROR_PAGE, 'bad.gif': 'nonsense' });
  expect(await load('getImage', ['lost.gif', 'bad.gif', 'a.gif'])).toBe(3);
  await load('getImage', ['quiet.gif'], { optional: true });
  await load('getImage', ['my pics/lost.gif', 'lost.jpg']);
  await load('getImage', ['page.gif']);
  await load('getImage', ['bad.gif']);
  await load('getImage', ['http://elsewhere.example/a.gif']);
  await expect
    .poll(() => events.error.map(({ code, message }) => `${code} ${message}`))
    .toEqual([
      'RESOURCE_MISSING The picture my pics/lost.gif is not in the archive: the server answered 404. Also tried: lost.jpg.',
      'RESOURCE_MISSING The picture page.gif is not in the archive: a web page stands in its place.',
      'RESOURCE_DAMAGED The picture bad.gif cannot be read: its format is not known.',
      'RESOURCE_MISSING The picture http://elsewhere.example/a.gif is not in the archive: it lies outside this site.',
    ]);
});

test("a text is read in the page's charset, and an error page or a huge file is refused", async () => {
  const files = {
    'a.txt': Buffer.from([0xcf, 0xf0, 0xe8, 0x0d]),
    'page.txt': ERROR_PAGE,
    'list.html': '<html>An applet may read this',
    'huge.txt': Buffer.alloc(MAX_TEXT_BYTES + 1, 'a'),
    'index.html': `<meta charset=windows-1251>${PROBE_SCRIPT}${probeTag()}`,
  };
  const { events, load } = await openWith(files);
  expect(await load('getText', ['page.txt', 'a.txt'])).toBe('При\n');
  expect(await load('getText', ['list.html'])).toBe(files['list.html']);
  expect(await load('getText', ['page.txt'])).toBeUndefined();
  expect(await load('getText', ['huge.txt'])).toBeUndefined();
  await expect.poll(() => events.error.map(({ code }) => code)).toEqual(['RESOURCE_MISSING', 'LIMIT_EXCEEDED']);
});

test('a data file gives the same text whether or not a script is waiting for it', async () => {
  const utf16 = Buffer.from('Crème\r\n', 'utf16le');
  const files = {
    '0.txt': Buffer.from('Crème\r', 'latin1'),
    '1.txt': 'Crème\n',
    '2.txt': utf16,
    '3.txt': Buffer.concat([Buffer.from([0xff, 0xfe]), utf16]),
  };
  const tags = Object.keys(files).map((name) => probeTag(`data=${name}`));
  const read = '[...document.applets].map((applet) => applet.text())';
  const { page } = await openWith(
    files,
    `<script>document.write('${tags.join('')}'); hurried = ${read}</script>${tags.join('')}`,
  );
  await allRunning(page, 8);
  expect(await page.evaluate(`hurried.concat(${read}.slice(4))`)).toEqual(Array(8).fill('Crème\n'));
});

test('the code base is where the code is, else where the data is, else a folder that exists', async () => {
  const cases = [
    ['codebase="file:///C|/web/java"', 'java/'],
    ['codebase="http://dead.example/~me/menus" data=menu.txt', 'menus/'],
    ['codebase="/old/site/pictures"', 'pictures/'],
    ['codebase="C:\\nowhere"', ''],
    ['codebase=menus', 'menus/'],
  ];
  const files = { 'java/Probe.class': 'x', 'menus/menu.txt': 'x', 'pictures/a.gif': 'x' };
  const { url, page, events } = await openWith(files, cases.map(([attributes]) => probeTag(attributes)).join(''));
  await allRunning(page, cases.length);
  const found = await page.evaluate(() => [...document.applets].map((applet) => applet.getCodeBase().href));
  expect(found).toEqual(cases.map(([, folder]) => url + folder));
  expect(events.error).toEqual([]);
});

test('a <base> that leads off the site is passed over', async () => {
  const html = `${PROBE_SCRIPT}<base href="http://dead.example/">${probeTag('name=probe data=a.txt')}`;
  const { page } = await open(await serveSite({ 'index.html': html, 'a.txt': 'A' }));
  expect(await page.evaluate(() => probe.text())).toBe('A');
});

describe('a JNLP file', () => {
  const JNLP = `<jnlp><resources><jar href="a.jar"/></resources><applet-desc main-class="Probe" width="70" height="20">
    <param name="a" value="file"/><param name="b" value="file"/></applet-desc></jnlp>`;

  test.for([
    ['jnlp_href=web/a.jnlp', 'web/'],
    [`jnlp_href=lost.jnlp jnlp_embedded="${btoa(JNLP)}"`, ''],
  ])('gives the class, code base and size to %s', async ([source, folder]) => {
    const ask = "answers = [probe.ask('a'), probe.ask('b'), probe.getCodeBase().href]";
    const body = `<applet name=probe ${source} height=33><param name=a value=tag></applet><script>${ask}</script>`;
    const { url, page } = await openWith({ 'web/a.jnlp': JNLP }, body);
    expect(await page.evaluate(() => answers)).toEqual(['tag', 'file', url + folder]);
    expect(await page.locator('applet').boundingBox()).toMatchObject({ width: 70, height: 33 });
  });

  test('that is lost or damaged ends only an applet whose tag names no class', async () => {
    const body = `<applet jnlp_href=lost.jnlp></applet><applet jnlp_href=bad.jnlp></applet>${probeTag('jnlp_href=lost.jnlp')}`;
    const { page, events } = await openWith({ 'bad.jnlp': '<jnlp></jnlp>' }, body);
    expect(await (await appletIn(page, 'missing')).getByRole('note').innerText()).toContain('lost.jnlp');
    expect(await (await appletIn(page, 'failed')).getByRole('note').innerText()).toMatch(/bad\.jnlp.*applet-desc/);
    await expect.poll(() => events.error.length).toBe(3);
  });
});
