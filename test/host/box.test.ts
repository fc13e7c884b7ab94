import { describe, expect, test } from 'vitest';
import { appletIn, pictureOf, useBrowser } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';
import { allRunning, PROBE_SCRIPT, probeTag, serveProbe } from './probe.ts';

const open = useBrowser();
const PLUG_IN = 'classid="clsid:8AD9C840-044E-11D1-B3E9-00805F499D93" codebase="/jinstall.cab#Version=1,3,0,0"';
const SIZE = 'width=40 height=30';

describe('the outermost element is the box', () => {
  test.for([
    ['applet', probeTag(SIZE, 'No Java <b>here</b>')],
    [
      'object',
      `<object ${PLUG_IN} ${SIZE}><param name=code value=Probe><comment>
       <embed type="application/x-java-applet" code=Probe ${SIZE}><noembed>No Java</noembed></comment></object>`,
    ],
    ['object', `<object classid="java:Probe.class" ${SIZE}>No Java</object>`],
    ['object', `<object type="application/x-java-applet" ${SIZE}><param name=code value=Probe></object>`],
    ['embed', `<embed type="application/x-java-applet;version=1.3" code=Probe ${SIZE} pluginspage="/install.html">`],
    ['embed', `<embed code=Probe ${SIZE}>`],
  ])('%s: %s', async ([name, tag]) => {
    const { page, events } = await open('about:blank');
    const requests = [];
    page.on('request', (request) => requests.push(new URL(request.url()).pathname));
    await page.goto(await serveProbe(`<body>Before ${tag} after`));
    const applet = await appletIn(page);
    expect(await applet.evaluate((element) => [element.localName, element.dataset.rebrewEngine])).toEqual([
      name,
      'port',
    ]);
    expect(await page.locator('[data-rebrew-state]').count()).toBe(1);
    const box = await applet.boundingBox();
    expect(box).toMatchObject({ width: 40, height: 30 });
    const picture = await pictureOf(applet);
    expect([picture.at(1, 0), picture.at(20, 15), picture.at(39, 29)]).toEqual([0xff0000, 0xff0000, 0xff0000]);
    expect(await page.innerText('body')).toMatch(/^Before\s+after$/);
    expect(await applet.getAttribute('style')).toBeNull();

    await page.evaluate(() => context.view.onPointer(({ type }) => type === 'down' && context.showStatus('pressed')));
    await page.mouse.click(box.x + 5, box.y + 5);
    await expect.poll(() => events.status).toEqual([{ text: 'pressed' }]);
    expect(requests.filter((path) => !/^\/(?:$|_rebrew|favicon)/.test(path))).toEqual([]);
  });
});

describe('lies on the whole pixels of a picture with the same attributes', () => {
  const LAYOUTS = [
    'Text {width=40 height=30} text',
    ...['left', 'right', 'top', 'texttop', 'middle', 'absmiddle', 'bottom', 'baseline', 'ABSBOTTOM'].map(
      (align) => `<font size=6>Text</font> {width=40 height=70 align=${align} hspace=7 vspace=3} text`,
    ),
    '<center>{width=50% height=30}</center>',
    '<div style="height:80px">{width=100% height=50%}</div>',
    '<table width=500><tr><td width=120>{width=100% height=20}<td>Text</table>',
    '<table cellpadding=0 cellspacing=0><tr><td>{width=40 height=10}<tr><td>Text</table>',
    '<div style="display:flex;width:20px">{width=40 height=30}</div>',
    '{width=40 height=30 class=wide}',
    '{width=1 height=1}{width=0 height=0}{width=2 height=2}',
  ];
  const PICTURE = `<img alt="" src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='300' height='150'/>" $1>`;

  test.for([
    ['quirks', '', ['{width=100% height=25%}']],
    ['standards', '<!doctype html>', []],
  ])('in %s mode', async ([, doctype, more]) => {
    const layouts = [...LAYOUTS, ...more];
    const pageWith = (tag) =>
      `${doctype}${PROBE_SCRIPT}<style>.wide{width:90px}</style><body>` +
      layouts.map((layout) => `<div style="clear:both">${layout.replace(/{(.*?)}/g, tag)}</div>`).join('');
    const url = await serveSite({ 'index.html': pageWith(probeTag('$1')), 'pictures.html': pageWith(PICTURE) });
    const boxes = (page) =>
      page.$$eval('applet, img', (all) => all.map((one) => Object.values(one.getBoundingClientRect().toJSON())));
    const { page } = await open(`${url}pictures.html`);
    const expected = (await boxes(page)).map((box) => box.map(Math.round));
    await page.goto(url);
    await allRunning(page, expected.length);
    await expect.poll(() => boxes(page)).toEqual(expected);
  });
});

test('stays on whole pixels when it is centred in a window of any width', async () => {
  const { page } = await open(await serveProbe(`<p align=center>${probeTag('width=261 height=30')}`));
  const applet = await appletIn(page);
  expect(await applet.boundingBox()).toMatchObject({ x: 370, width: 261 });
  const picture = await pictureOf(applet);
  expect([picture.width, picture.at(0, 0), picture.at(260, 29)]).toEqual([261, 0xff0000, 0xff0000]);
  await page.setViewportSize({ width: 601, height: 400 });
  await expect.poll(() => applet.boundingBox()).toMatchObject({ x: 170 });
});

test('fills a table cell without stretching it', async () => {
  const cell = `<td width=120 height=60>${probeTag('width=100% height=100%')}`;
  const { page } = await open(await serveProbe(`<table width=500 cellpadding=0><tr>${cell}<td>Text</table>`));
  expect(await (await appletIn(page)).boundingBox()).toMatchObject({ width: 120, height: 60 });
});

test('takes a size with no unit, with a stray quote, or none', async () => {
  const tags = ['style="width: 70; height: 50"', 'Width = 120" height=20px', 'name=bare', 'width=25 height=15 hidden'];
  const html = `<!doctype html>${PROBE_SCRIPT}${tags.map((attributes) => probeTag(attributes)).join('')}`;
  const { page } = await open(await serveSite({ 'index.html': html }));
  await allRunning(page, 4);
  const sizes = await page.evaluate(() => contexts.map(({ view }) => `${view.width}x${view.height}`));
  expect(sizes).toEqual(['70x50', '120x20', '300x150', '25x15']);
});

test('follows the window and its own attributes in size', async () => {
  const { page } = await open(await serveProbe(`<body style="margin:0">${probeTag('name=probe width=50% height=30')}`));
  const applet = await appletIn(page);
  const size = () => page.evaluate(() => [context.view.width, context.view.surface.height]);
  expect(await size()).toEqual([500, 30]);
  await page.setViewportSize({ width: 601, height: 400 });
  await expect.poll(size).toEqual([300, 30]);
  await page.evaluate(() => {
    document.probe.height = 55;
  });
  await expect.poll(size).toEqual([300, 55]);
  expect((await pictureOf(applet)).at(299, 54)).toBe(0xff0000);
});

test("is proof against the page's rules, and hides with the page's layer", async () => {
  const css = '* {padding:9px; color:blue} applet *, canvas, div {display:none !important; margin:9px !important}';
  const { page } = await open(await serveProbe(`<style>${css}</style><p id=layer>${probeTag()}</p>`));
  const applet = await appletIn(page);
  const picture = await pictureOf(applet);
  expect([picture.width, picture.at(0, 0), picture.at(39, 29)]).toEqual([40, 0xff0000, 0xff0000]);
  await page.evaluate(() => layer.style.setProperty('visibility', 'hidden'));
  expect(await page.locator('canvas').isVisible()).toBe(false);
});

test('needs no inline style, inline script or eval', async () => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'">`;
  const watch =
    "violations = []; addEventListener('securitypolicyviolation', (e) => violations.push(e.violatedDirective));";
  const url = await serveSite(
    {
      'index.html': `${policy}<script src=probe.js></script>${probeTag()}<applet code=Lost width=200 height=99></applet>`,
      'probe.js': watch + PROBE_SCRIPT.replace(/<\/?script>/g, ''),
    },
    { engine: 'port' },
  );
  const { page } = await open(url);
  const applet = await appletIn(page);
  await appletIn(page, 'missing');
  await page.evaluate(() => {
    context.showStatus('Status');
    context.openWindow({ title: 'Window', width: 100, height: 50 });
  });
  expect(await page.getByRole('dialog').boundingBox()).toMatchObject({ width: 108, height: 77 });
  expect(await applet.boundingBox()).toMatchObject({ width: 40, height: 30 });
  expect(await page.evaluate(() => violations)).toEqual([]);
});

test('a port that did not ask for shapes ahead can still draw them', async () => {
  const { page } = await open(await serveSite({ 'index.html': PROBE_SCRIPT + probeTag() }));
  await appletIn(page);
  const [corner, centre] = await page.evaluate(() => {
    const { view } = context;
    view.getGraphics().fillOval(0, 0, 40, 30);
    return [0, 15 * 40 + 20].map((index) => view.surface.pixels[index] & 0xffffff);
  });
  expect([corner, centre]).toEqual([0xff0000, 0]);
});
