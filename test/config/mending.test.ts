import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { applyRules } from '../../shims/embedding/applet-rules.ts';
import { ruleFinder } from '../../src/config/page-rules.ts';
import { scan } from '../../src/scan/scan.ts';
import { appletIn, useBrowser } from '../support/browser.ts';
import { runCommand } from '../support/command.ts';
import { configurationOf, writeConfiguration } from '../support/configuration.ts';
import { get, startUpstream } from '../support/http.ts';
import { embeddingOf } from '../support/pages.ts';
import { serveSite, writeSite } from '../support/site.ts';

const open = useBrowser();
const ACTOR = unzipSync(readFileSync(new URL('../java/applets/Actor.jar', import.meta.url)));
const MENU = '<applet code=Renamed.class name=menu width=200 height=40><param name=source value=lost.dat></applet>';
const MENU_RULE = { code: 'renamed', port: 'easy', parameters: { SOURCE: 'menu.dat' } };
const MENU_DATA = { 'menu.dat': 'struct: root: tea; ;' };

describe('files', () => {
  test('the overlay supplies what is lost and covers what is wrong, in any letter case', async () => {
    const config = await configurationOf({ overlay: 'found' }, { 'found/a/Lost.txt': 'new', 'found/bad.txt': 'good' });
    const site = await serveSite({ 'index.html': 'home', 'bad.txt': 'bad', 'a/own.txt': 'own' }, { config });
    const texts = await Promise.all(['/', '/A/lost.txt', '/bad.txt', '/a/own.txt'].map((path) => get(site, path)));
    expect(texts.map(({ text }) => text)).toEqual(['home', 'new', 'good', 'own']);
  });

  test('a path stands for a file or a folder, and what it lacks comes from the source', async () => {
    const config = await configurationOf({ files: { 'java/Café.txt': 'old/x.txt', 'pics/': 'old/' } });
    const site = await serveSite({ 'old/x.txt': 'x', 'pics/own.txt': 'own' }, { config });
    const replies = await Promise.all(
      ['/JAVA/caf%E9.txt', '/pics/x.txt', '/pics/own.txt'].map((path) => get(site, path)),
    );
    expect(replies.map(({ status, text }) => `${status} ${text}`)).toEqual(['200 x', '200 x', '200 own']);
  });

  test('a stand-in that is lost too is named with its place', async () => {
    const warnings = [];
    await serveSite({}, { config: await configurationOf({ files: { a: 'b' } }), warn: (line) => warnings.push(line) });
    expect(warnings).toEqual([expect.stringMatching(/rebrew\.json:1:33: b is not in the source/)]);
  });

  test('each site of a mirror is mended by its own folder and paths', async () => {
    const mirror = { 'www.a.example/index.html': 'a', 'www.a.example/x.txt': 'x', 'www.b.example/index.html': 'b' };
    const config = await configurationOf(
      { overlay: 'found', files: { 'http://www.b.example/y.txt': 'http://a.example/x.txt' } },
      { 'found/_rebrew/site/b.example/z.txt': 'z' },
    );
    const site = await serveSite(mirror, { config, origins: ['www.a.example'] });
    const ask = async (path, host) => (await get(site, path, { host: `${host}-example.localhost` })).status;
    expect(await Promise.all([ask('/y.txt', 'b'), ask('/z.txt', 'b'), ask('/y.txt', 'a'), ask('/z.txt', 'a')])).toEqual(
      [200, 200, 404, 404],
    );
  });

  test('what scan suggests mends the site', async () => {
    const elsewhere = Object.entries(ACTOR).map(([name, bytes]) => [`old/${name}`, bytes]);
    const site = await writeSite({
      'index.html': '<applet code=Actor codebase=java></applet>',
      ...Object.fromEntries(elsewhere),
    });
    const scanWith = async (files, ...flags) =>
      (await runCommand(['scan', site, ...flags, '--config', await writeConfiguration({ files })]).ended).stdout;
    const suggested = async (files) => JSON.parse(/^\{$.*^\}$/ms.exec(await scanWith(files))[0]).files;
    const first = await suggested({});
    expect(first).toEqual({ 'java/Actor.class': 'old/Actor.class' });
    // Only the main class tells what else the applet needs.
    const { applets } = JSON.parse(await scanWith({ ...first, ...(await suggested(first)) }, '--json'));
    expect(applets).toMatchObject([{ verdict: 'bytecode', elsewhere: {} }]);
    expect(applets[0].missing.filter((path) => path.endsWith('.class'))).toEqual([]);
  });
});

describe('rules', () => {
  test.each([
    ['a/b.html', ['a/b.html', 'A/B.HTML', 'a/b.html?x=1'], ['a/b.html5', 'c/a/b.html', 'a/bxhtml']],
    ['a/', ['a/b.html', 'a/c/d.html'], ['ab.html']],
    ['*/menu*.htm', ['a/menu.htm', 'a/b/menu2.htm'], ['menu.htm']],
    ['p.php?id=1', ['p.php?id=1'], ['p.php', 'p.php?id=12']],
  ])('the page %s', (page, matches, others) => {
    const rulesFor = ruleFinder([{ page, engine: 'port' }], '');
    expect([...matches, ...others].filter((name) => rulesFor(name).length > 0)).toEqual(matches);
  });

  test('later rules win, match the CODE as written, and can change the parts of the tag', () => {
    const tag = embeddingOf(
      '<applet code=a/B.class archive=x.jar width=5><param name=k value=1><param name=l value=1></applet>',
    );
    const mended = applyRules(tag, [
      { code: 'a.b', port: 'easy', parameters: { code: 'C.class', archive: null, width: '50%', k: '2', l: null } },
      { code: 'C', parameters: { k: 'never' } },
      { engine: 'bytecode', parameters: { codebase: 'java' } },
    ]);
    expect(mended).toMatchObject({
      className: 'C',
      archives: [],
      codebase: 'java',
      engine: 'bytecode',
      width: { value: 50, unit: '%' },
    });
    expect([mended.parameters.get('k'), mended.parameters.has('l')]).toEqual(['2', false]);
  });

  test.each([
    ['in the page', MENU],
    ['written by a script', `<script>document.write('${MENU}')</script>`],
    ['written by a script file', '<script src=menu.js></script>'],
  ])('an alias and its parameters reach an applet %s, and scan agrees', async (_name, markup) => {
    const config = await configurationOf({ applets: [MENU_RULE] });
    const index = `${markup}<script>window.seen = document.menu.getParameter('source')</script>`;
    const folder = await writeSite({ 'index.html': index, 'menu.js': `document.write('${MENU}')`, ...MENU_DATA });
    const { page, events } = await open(await serveSite(folder, { config }));
    await (await appletIn(page)).getByRole('menuitem', { name: 'tea' }).waitFor({ state: 'attached' });
    expect([await page.evaluate(() => window.seen), events.error]).toEqual(['menu.dat', []]);
    expect((await scan(folder, { config })).applets).toMatchObject([
      { code: 'Renamed.class', verdict: 'port', missing: [] },
    ]);
  });

  test("a page's engine outweighs --engine there alone, also under its folder's address", async () => {
    const config = await configurationOf({ applets: [{ page: 'default.htm', engine: 'bytecode' }] });
    const actor = '<applet code=Actor width=60 height=40><param name=act value=""></applet>';
    const folder = await writeSite({ 'default.htm': actor, 'other.html': actor, ...ACTOR });
    const site = await serveSite(folder, { config, engine: 'port' });
    const { page } = await open(site);
    expect(await (await appletIn(page)).getAttribute('data-rebrew-engine')).toBe('bytecode');
    await page.goto(`${site}other.html`);
    await appletIn(page, 'unsupported');
    const { applets } = await scan(folder, { config, engine: 'port' });
    expect(applets.map(({ verdict }) => verdict)).toEqual(['bytecode', 'unsupported']);
  });

  test('two pages of an upstream with the same bytes each get their own rules', async () => {
    const upstream = await startUpstream((_request, response) =>
      response.setHeader('content-type', 'text/html').end(MENU),
    );
    const site = await serveSite(upstream.url, {
      config: await configurationOf({ applets: [{ page: 'a.html', ...MENU_RULE }] }),
    });
    expect((await get(site, '/a.html')).text).toContain('ports/easy.js');
    expect((await get(site, '/b.html')).text).not.toContain('easy');
  });
});
