import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FAULTS } from '../../shims/host/api/faults.ts';
import { appletIn, pictureOf, useBrowser } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';

const open = useBrowser();
const doc = (name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');
const example = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(doc('writing-a-port.md'))[1];

test('host.md lists every fault, with its state and cause', () => {
  const rows = [...doc('host.md').matchAll(/^\| `([A-Z_]+)` \| `(\w+)` \| (.*) \|$/gm)].map((row) => row.slice(1));
  expect(rows).toEqual(Object.entries(FAULTS).map(([code, { state, cause }]) => [code, state, cause]));
});

test('the worked example takes over from a notice, and leaves a namesake alone', async () => {
  const namesake = '<applet code=Tally width=200 height=100></applet>';
  const { page, events } = await open(await serveSite({ 'index.html': example('html') + namesake }));
  await expect.poll(() => page.locator('[data-rebrew-state=missing]').count()).toBe(2);
  await page.addScriptTag({ content: example('js') });
  const applet = await appletIn(page);
  await applet.getByRole('button', { name: 'Cups: 0' }).click();
  await page.keyboard.press('Enter');
  await applet.getByRole('button', { name: 'Cups: 2' }).waitFor();
  expect(await page.evaluate(() => document.tally.getCount())).toBe(2);
  expect((await pictureOf(applet)).at(119, 29)).toBe(0xffcc33);
  expect(await applet.getAttribute('data-rebrew-engine')).toBe('port');
  expect(await page.getByRole('note').count()).toBe(1);
  expect(events.uncaught).toEqual([]);
});

test('the latest registration wins over earlier ones and over a port of our own', async () => {
  const register = (name) =>
    `Rebrew.register({ className: ['Other', 'Animator.class'], create: () => ({ methods: { who: () => '${name}' } }) });`;
  const tag = '<applet code=Animator name=a><param name=endimage value=1></applet>';
  const html = `<script>${register('first')}</script>${tag}<script>seen = [a.who()]; ${register('second')} seen.push(a.who())</script>`;
  const { page } = await open(await serveSite({ 'index.html': html }));
  expect(await page.evaluate(() => seen)).toEqual(['first', 'second']);
  await expect(page.evaluate(() => Rebrew.register({ create() {} }))).rejects.toThrow(/needs { className }/);
  await expect(page.evaluate(() => Rebrew.register({ className: 'A' }))).rejects.toThrow(/needs a create/);
});
