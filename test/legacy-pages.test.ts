import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { appletIn, useBrowser } from './support/browser.ts';
import { serveSite } from './support/site.ts';

const SITE = fileURLToPath(new URL('../legacy-pages', import.meta.url));
const FILES = readdirSync(SITE, { recursive: true }).map((file) => file.replaceAll(sep, '/'));
const PAGES = FILES.filter((file) => file.endsWith('.html'));
const DATA_FILES = FILES.filter((file) => /\.\w+$/.test(file) && !/\.(?:html|gif|jpg|png|au|wav)$/.test(file));
const LINK_ATTRIBUTES = ['href', 'src', 'background'];
/** Each applet has its own format, but the name of a page looks the same in all of them. */
const PAGE_NAME = /[\w./][\w./-]*\.html\b/g;

const textOf = (file) => readFileSync(join(SITE, file), 'latin1');

function* elementsOf(node) {
  if (node.tagName) yield node;
  for (const child of node.childNodes ?? []) yield* elementsOf(child);
}

function referencesIn(file) {
  if (!PAGES.includes(file)) return textOf(file).match(PAGE_NAME) ?? [];
  return [...elementsOf(parse(textOf(file)))].flatMap(({ tagName, attrs }) =>
    attrs.flatMap(({ name, value }) => {
      if (tagName === 'param' && name === 'value') return value.match(PAGE_NAME) ?? [];
      return LINK_ATTRIBUTES.includes(name) && !/^(?:#|javascript:)|deployJava\.js$/.test(value) ? [value] : [];
    }),
  );
}

/** The file that a reference leads to; one outside the site keeps its whole address. */
function destination(file, reference) {
  const { origin, pathname, href } = new URL(reference, `http://localhost/${file}`);
  return origin === 'http://localhost' ? pathname.slice(1) : href;
}

const open = useBrowser();

test.each([...PAGES, ...DATA_FILES])('every link and picture of %s is in the site', (file) => {
  expect(referencesIn(file).filter((reference) => !FILES.includes(destination(file, reference)))).toEqual([]);
});

test('every page can be reached from the front door', () => {
  const reached = new Set(['index.html', ...DATA_FILES]);
  for (const file of reached) {
    const pages = referencesIn(file).map((reference) => destination(file, reference));
    for (const page of pages) if (PAGES.includes(page)) reached.add(page);
  }
  expect(PAGES.filter((page) => !reached.has(page))).toEqual([]);
});

test.each(PAGES.filter((file) => /<applet|runApplet/i.test(textOf(file))))('the applets of %s run', async (file) => {
  const { page, events } = await open((await serveSite(SITE)) + file);
  await appletIn(page);
  const states = () =>
    page.locator('applet, [data-rebrew-state]').evaluateAll((all) => all.map((one) => one.dataset.rebrewState));
  await expect.poll(states).not.toContain('loading');
  await page.waitForLoadState('networkidle');
  expect([...events.error, ...events.uncaught]).toEqual([]);
  expect(new Set(await states())).toEqual(new Set(['running']));
});

test('the menu bar and the contents both open pages in the main frame', async () => {
  const { page } = await open(await serveSite(SITE));
  const frame = (name) => page.frameLocator(`frame[name=${name}]`);
  await frame('banner').getByRole('menuitem', { name: 'On the Menu' }).click();
  await page.getByRole('menuitem', { name: "Today's brews" }).click();
  await frame('main').getByText('One giant leap.').waitFor();
  await frame('contents').getByRole('treeitem', { name: 'Directions' }).click();
  await frame('main').getByText('Directions from Earth').waitFor();
});
