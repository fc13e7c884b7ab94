import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ASSETS_FOLDER } from '../../src/package-paths.ts';
import { appletIn, pictureOf, useBrowser } from '../support/browser.ts';
import { startUpstream } from '../support/http.ts';
import { sendFile } from '../support/static-host.ts';

const open = useBrowser();
const STATIC = '/static/rebrew/';
const OLD = 'http://www.old.example/';
const CAPTURES = {
  [`${OLD}~ann/menu.html`]: `<head></head><applet code=easy name=menu width=200 height=40><param name=source value="${OLD}menu.dat"></applet>
    <script>seen = [document.menu.getDocumentBase(), document.menu.getParameter('source')].map(String)</script>`,
  [`${OLD}menu.dat`]: "struct: root: near, far; ; action: near: '/next.html'; far: 'http://other.example/'; ;",
  [`${OLD}actor.html`]: `<head></head><applet code=Actor codebase="${OLD}java/" archive="${OLD}java/a.jar" width=60 height=40><param name=act value=""></applet>`,
  [`${OLD}java/a.jar`]: readFileSync(new URL('../java/applets/Actor.jar', import.meta.url)),
  [`${OLD}next.html`]: 'Next',
  'http://other.example/': 'Other',
};

/**
 * Stands in for a replay system. It adds the one script to each page, and moves addresses under its prefix in all that
 * is not asked for as `id_`. Like pywb, it redirects to the date of the capture.
 */
async function replaySystem() {
  const { url } = await startUpstream((request, response) => {
    if (request.url.startsWith(STATIC))
      return sendFile(response, join(ASSETS_FOLDER, request.url.slice(STATIC.length)));
    const [, date = '', modifier = '', original] = /^\/web\/(?:(\d*)(\w\w_)?\/)?(http.*)/.exec(request.url) ?? [];
    const capture = CAPTURES[original];
    if (!capture) return response.writeHead(404).end();
    if (modifier === 'id_' && date !== '1998')
      return response.writeHead(302, { location: `/web/1998id_/${original}` }).end();
    if (modifier === 'id_') return response.end(capture);
    const moved = String(capture).replace(/(?<=["'])http:/g, `/web/${date}oe_/http:`);
    response
      .setHeader('content-type', 'text/html')
      .end(moved.replace('<head>', `<head><script src="${STATIC}replay.js"></script>`));
  });
  return `${url}web/`;
}

test.each([
  ['19990101000000mp_/', 'near', `${OLD}next.html`],
  ['1999/', 'far', 'http://other.example/'],
  ['', 'near', `${OLD}next.html`],
])(
  'under the prefix "%s" a port sees its old address, and its link %s stays in the replay',
  async (moment, item, link) => {
    const prefix = (await replaySystem()) + moment;
    const { page, events } = await open(`${prefix}${OLD}~ann/menu.html`);
    expect(await page.evaluate(() => window.seen)).toEqual([`${OLD}~ann/menu.html`, `${OLD}menu.dat`]);
    await (await appletIn(page)).getByRole('menuitem', { name: item }).press('Enter');
    await page.waitForURL(prefix + link);
    expect([events.error, events.uncaught]).toEqual([[], []]);
  },
);

test('bytecode runs from a jar whose address the replay system has rewritten', async () => {
  const { page, events } = await open(`${await replaySystem()}1999mp_/${OLD}actor.html`);
  expect((await pictureOf(await appletIn(page))).at(30, 20)).toBe(0x0000ff);
  expect(events.error).toEqual([]);
});
