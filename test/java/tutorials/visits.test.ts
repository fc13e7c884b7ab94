import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { soundsIn } from '../../support/applet-page.ts';
import { appletIn, pictureOf, useBrowser } from '../../support/browser.ts';
import { serveTutorials } from './site.ts';
import { VISITS } from './visits.ts';

const KINDS = ['status', 'sound', 'navigate'];
/** One visit asks for a file that is not there. */
const FAULTS = { 'reading-room': ['RESOURCE_MISSING'] };

const open = useBrowser();
const recorded = (name) => readFileSync(new URL(`expected/${name}`, import.meta.url));

function differingPixels(ours, theirs) {
  let count = 0;
  for (let at = 0; at < theirs.data.length; at += 4)
    if (ours.data.readUInt32BE(at) !== theirs.data.readUInt32BE(at)) count++;
  return count;
}

function actionsOn(page, applet, events) {
  const named = (role, name) => page.getByRole(role, { name, exact: true });
  return {
    click: (x, y) => applet.click({ position: { x: Number(x), y: Number(y) } }),
    key: (key) => page.keyboard.press(key),
    press: (label) => named('button', label).click(),
    tick: (label) => named('radio', label).click(),
    pick: (item) => named('option', item).click(),
    close: (title) => named('dialog', title).getByRole('button', { name: 'Close' }).click(),
    await: (start) => expect.poll(() => events.status.at(-1)?.text, { timeout: 45_000 }).toContain(start),
    painted: (x, y, color) =>
      expect.poll(async () => (await pictureOf(applet)).at(Number(x), Number(y))).toBe(Number.parseInt(color, 16)),
    async type(label, text) {
      await named('textbox', label).click();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.type(text);
    },
    async choose(item) {
      await page.getByRole('combobox').click();
      await named('option', item).click();
    },
    async menu(...labels) {
      for (const label of labels) await named('menuitem', label).or(named('menuitemcheckbox', label)).click();
    },
    async picture(name) {
      const theirs = PNG.sync.read(recorded(`${name}.png`));
      await expect.poll(async () => differingPixels(await pictureOf(applet), theirs), { message: name }).toBe(0);
    },
  };
}

function heardOn(site, events) {
  return {
    status: events.status.map(({ text }) => text.replace(site, '/')),
    sound: soundsIn(events),
    navigate: events.navigate.map(({ target, url }) => `${target} ${url.replace(site, '/')}`),
  };
}

test.for(Object.keys(VISITS))('%s answers a visitor as it does in the JDK', async (path) => {
  const site = await serveTutorials();
  const { page, events } = await open(`${site}${path}.html`, { holdNavigation: true });
  await appletIn(page);
  const actions = actionsOn(page, page.locator('applet').first(), events);
  const expected = Object.fromEntries(KINDS.map((kind) => [kind, []]));
  const steps = [];
  for (const line of recorded(`${basename(path)}.txt`)
    .toString()
    .trimEnd()
    .split('\n')) {
    const [, kind, rest] = /^(\S+) (.*)/.exec(line);
    if (kind === '>') {
      const [action, ...words] = rest.split('|');
      steps.push(rest);
      await actions[action](...words);
    } else {
      const index = expected[kind].push(rest) - 1;
      await expect.poll(() => heardOn(site, events)[kind][index], { message: steps.at(-1) }).toBe(rest);
    }
  }
  expect(steps).toEqual(VISITS[path]);
  expect(heardOn(site, events)).toEqual(expected);
  expect(events.error.map(({ code }) => code)).toEqual(FAULTS[path] ?? []);
  expect(events.uncaught).toEqual([]);
});
