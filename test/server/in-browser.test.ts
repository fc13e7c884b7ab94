import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { appletIn, useBrowser } from '../support/browser.ts';
import { startUpstream } from '../support/http.ts';
import { serveSite } from '../support/site.ts';

const open = useBrowser();
const PICTURE = await readFile(new URL('../../legacy-pages/images/moon.gif', import.meta.url));
const APPLET = '<applet code=Animator.class width=64 height=64><param name=endimage value=1></applet>';

test.each([
  "default-src 'none'; frame-src 'self'",
  "default-src 'self'; script-src 'nonce-abc' 'strict-dynamic'; require-trusted-types-for 'script'",
])("an applet in a frame runs under an upstream's policy %s, and the page's inline script does not", async (policy) => {
  const upstream = await startUpstream(({ url }, response) => {
    if (url === '/T1.gif') return response.end(PICTURE);
    response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy });
    const page = `<script>window.inline = true</script>${APPLET}`;
    return response.end(url === '/' ? '<frameset rows=*><frame name=main src=a.html></frameset>' : page);
  });
  const { page, events } = await open(await serveSite(upstream.url));
  const applet = await appletIn(page.frame('main'));
  await expect.poll(() => upstream.requests.map(({ url }) => url)).toContain('/T1.gif');
  expect(await applet.boundingBox()).toMatchObject({ width: 64, height: 64 });
  expect(await applet.evaluate(() => window.inline)).toBeUndefined();
  expect([events.error, events.uncaught]).toEqual([[], []]);
});

test('an old page is read in its own charset', async () => {
  const site = await serveSite({
    'latin.html': Buffer.from(`${APPLET}<p>Le caf\xe9 est tr\xe8s bon`, 'latin1'),
    'cyrillic.html': Buffer.from(`<meta charset=windows-1251>${APPLET}<p>\xcc\xe8\xf0`, 'latin1'),
  });
  const { page } = await open(`${site}latin.html`);
  expect(await page.textContent('p')).toBe('Le café est très bon');
  await page.goto(`${site}cyrillic.html`);
  expect(await page.textContent('p')).toBe('Мир');
});
