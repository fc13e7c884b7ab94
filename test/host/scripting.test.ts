import { describe, expect, test } from 'vitest';
import { appletIn, useBrowser } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';
import { allRunning, FRAMESET, PROBE_SCRIPT, probeTag, serveProbe } from './probe.ts';

const open = useBrowser();
const DATA = { 'data.txt': '\ufeffCrème\r\n' };
const PARAM = '<param name=Data value=data.txt>';
const TAG = probeTag('name=probe id=first width=40 height=30', `${PARAM}No Java`);

test('the very next script finds an applet by every name, and gets its answer', async () => {
  const ways = [
    'document.probe',
    'document.first',
    'probe',
    'first',
    "document.getElementById('first')",
    'document.all.first',
    'document.applets[0]',
    'document.applets.probe',
    "document.applets['first']",
    'document.applets.item(0)',
    "document.applets.namedItem('probe')",
    "document.applets('probe')",
    '[...document.applets][0]',
  ];
  const { page } = await open(
    await serveProbe(`${TAG}<script>answers = [${ways}].map((a) => a.text())</script>`, DATA),
  );
  expect(await page.evaluate(() => answers)).toEqual(ways.map(() => 'Crème\n'));
  expect(await page.locator('script[src]').count()).toBe(0);
});

describe('a tag that a script makes answers that script', () => {
  const pieces = TAG.split(/(?= width|<param|<\/)/).map((piece) => `document.write('${piece}');`);
  test.for([
    ['written in pieces', `${pieces.join('')} answer = probe.text()`],
    ['written by two scripts', `${pieces[0]}${pieces[1]}</script>${PARAM}<script>${pieces[3]} answer = probe.text()`],
    ['set as innerHTML', `slot.innerHTML = '${TAG}'; answer = document.getElementById('first').text()`],
    ['set and found by name', `onload = () => { slot.innerHTML = '${TAG}'; answer = document.probe.text() }`],
    ['copied', `slot.innerHTML = '${TAG}'; first.text(); slot.innerHTML += '<br>'; answer = first.text()`],
    [
      'created, and given its PARAM in the page',
      `const applet = document.createElement('applet'); applet.code = 'Probe'; applet.width = 40;
       slot.appendChild(applet).text(); applet.innerHTML = '${PARAM}'; answer = document.applets[0].text()`,
    ],
    [
      'written after document.open',
      `onload = () => setTimeout(() => { document.open(); document.write('${TAG}'); document.close(); answer = probe.text() })`,
    ],
    [
      'written as an object',
      `document.write('<object id=o classid="java:Probe">${PARAM}</object>'); answer = o.text()`,
    ],
  ])('%s', async ([, script]) => {
    const { page, events } = await open(await serveProbe(`<div id=slot></div><script>${script}</script>`, DATA));
    await expect.poll(() => page.evaluate(() => window.answer)).toBe('Crème\n');
    await allRunning(page, 1);
    expect(await page.locator('rebrew-view').count()).toBe(1);
    expect(await page.getByText('No Java').isVisible()).toBe(false);
    expect([events.error, events.uncaught]).toEqual([[], []]);
  });
});

test("a written tag gets its port's script, at once if it is called", async () => {
  const write = (name) => `document.write('<applet code=Animator name=${name}><param name=endimage value=1></applet>')`;
  const port = "Rebrew.provide('animator', { create: () => ({ methods: { ask: () => 42 } }) })";
  const url = await serveSite({
    'index.html': `<script>${write('a')}</script>`,
    'called.html': `<script>${write('b')}; answer = b.ask()</script>`,
  });
  const { page } = await open('about:blank');
  await page.route('**/ports/animator.js', (route) => route.fulfill({ contentType: 'text/javascript', body: port }));
  await page.goto(url);
  await appletIn(page);
  await page.goto(`${url}called.html`);
  expect(await page.evaluate(() => answer)).toBe(42);
});

test('a written tag with no end does not swallow the page', async () => {
  const write = `<script>document.write('<applet code=Probe width=9 height=9>${PARAM}')</script>`;
  const { page } = await open(await serveProbe(`${write}<p>Between</p>${write}<p>After</p>`, DATA));
  await allRunning(page, 2);
  expect(await page.innerText('body')).toMatch(/Between\s+After/);
});

test('a frame or a new window that is written to gets a host', async () => {
  const tag = '<applet code=Lost width=200 height=100></applet>';
  const fill = `const fill = ({ document }) => { document.open(); document.write('${tag}'); document.close() }`;
  const files = { ...FRAMESET, 'menu.html': `<script>${fill}</script>` };
  const { page } = await open(await serveSite(files, { engine: 'port' }));
  await page.frame('menu').evaluate('fill(parent.Main)');
  await appletIn(page.frame('Main'), 'missing');
  // Playwright never releases the intercepted requests of a window that has no address.
  await page.context().unrouteAll();
  const [popup] = await Promise.all([page.waitForEvent('popup'), page.frame('menu').evaluate("fill(open('', 'new'))")]);
  await appletIn(popup, 'missing');
});

test('a written Deployment Toolkit is ours', async () => {
  const files = { 'load.js': `document.write('<script src="http://java.example/js/deployJava.js"><\\/script>')` };
  const { page } = await open(await serveProbe('<script src=load.js></script>', files));
  expect(await page.evaluate(() => typeof deployJava.runApplet)).toBe('function');
});

test('forms nested for other browsers stand for the same applet', async () => {
  const embed = '<embed name=twin type="application/x-java-applet" code=Probe>';
  const body = `<embed type="audio/midi" name=tune><object id=twin name=twin classid="java:Probe" x=1>${embed}</object>`;
  const { page } = await open(await serveProbe(body));
  const answers = await page.evaluate(() =>
    [document.twin, twin, document.embeds.twin, document.embeds[1], document.querySelectorAll('embed')[1]].map((form) =>
      form.ask('x'),
    ),
  );
  expect(answers).toEqual(['1', '1', '1', '1', '1']);
  expect(await page.evaluate(() => [document.applets.length, document.embeds[0].name])).toEqual([1, 'tune']);
});

test('document.applets is live, and names leave with their applets', async () => {
  const { page } = await open(await serveProbe(probeTag() + probeTag('name=status') + probeTag('name=mine')));
  const seen = await page.evaluate(() => {
    const { applets } = document;
    const before = [applets.length, Object.keys(applets), typeof window.status, document.status.name];
    window.mine = 'taken by the page';
    document.probe.remove();
    return [...before, applets.length, applets.item(5), document.probe, window.probe, window.mine];
  });
  expect(seen).toEqual([3, ['0', '1', '2'], 'string', 'status', 2, null, undefined, undefined, 'taken by the page']);
});

test("an applet's methods come before the DOM's where that is harmless", async () => {
  const { page } = await open(
    await serveProbe(`<script>HTMLElement.prototype.show = () => 'library'</script>${TAG}<x>`, DATA),
  );
  const seen = await page.evaluate(() => {
    probe.expando = 7;
    const other = document.querySelector('x');
    return [probe.animate(), probe.show(), other.show(), probe.expando, probe.nothing, probe instanceof HTMLElement];
  });
  expect(seen).toEqual(['the applet', 'the applet', 'library', 7, undefined, true]);
});

test('members that are known only by asking are got and set, and never asked about probes', async () => {
  const port = `asked = []; Rebrew.register({ className: 'Asked', create() {
    const fields = { count: 1 };
    return { members: { has: (n) => asked.push(n) && n in fields, get: (n) => fields[n], set: (n, v) => fields[n] = v * 2 } };
  } })`;
  const { page } = await open(await serveProbe(`<script>${port}</script><applet id=a code=Asked></applet>`));
  await appletIn(page);
  const seen = await page.evaluate(async () => {
    a.count = 4;
    await Promise.resolve(a);
    return [a.count, [a.jQuery123, a._extended, JSON.stringify(a), `${a}`, a.nodeType].length, asked];
  });
  expect(seen).toEqual([8, 5, ['count', 'count']]);
});

test('scripts and applets reach applets in other frames', async () => {
  const main = `${PROBE_SCRIPT}${probeTag('name=Other x=2')}`;
  const files = {
    ...FRAMESET,
    'index.html': FRAMESET['index.html'].replace('Main src=blank', 'Main src=main'),
    'main.html': main,
  };
  const { page } = await open(await serveSite(files));
  await appletIn(page.frame('menu'));
  const seen = await page
    .frame('Main')
    .evaluate(() => [
      parent.menu.document.probe.ask('width'),
      context.getApplet('PROBE').applet.methods.ask('width'),
      context.getApplet('nobody'),
      context.getApplets().map(({ context }) => context.embedding.name),
    ]);
  expect(seen).toEqual(['180', '180', undefined, ['Other', 'probe']]);
});

test("a library's array methods of the same name leave the standard ones working", async () => {
  const library = 'Array.prototype.entries = Array.prototype.reduce = function () { return this[0]; }';
  const { page } = await open(await serveProbe(`<script>${library}</script>`));
  const seen = await page.evaluate(() => [
    [...['a'].entries()],
    [1, 2].reduce((sum, term) => sum + term),
    ['theirs'].reduce(),
    Object.assign([], { entries: 'own' }).entries,
  ]);
  expect(seen).toEqual([[[0, 'a']], 3, 'theirs', 'own']);
});

test('the browser says that it has Java', async () => {
  const { page } = await open(await serveProbe());
  const seen = await page.evaluate(() => {
    const { plugins, mimeTypes } = navigator;
    const last = plugins[plugins.length - 1];
    plugins.refresh(false);
    return [
      navigator.javaEnabled(),
      mimeTypes['application/x-java-applet'].enabledPlugin === last,
      mimeTypes['application/x-java-applet;version=1.3'].type,
      /Java/.test(last.name) && last[0].type,
      mimeTypes['application/x-shockwave-flash'],
    ];
  });
  expect(seen).toEqual([true, true, 'application/x-java-applet;version=1.3', 'application/x-java-vm', undefined]);
});

test('the host survives being loaded again, without settings', async () => {
  const { page, events } = await open('about:blank');
  const host = page.waitForRequest(/host\.js$/);
  await page.goto(await serveProbe());
  await page.addScriptTag({ url: (await host).url() });
  expect(await page.evaluate(() => [probe.ask('name'), calls])).toEqual(['probe', ['create', 'init', 'start']]);
  expect(events.uncaught).toEqual([]);
});
