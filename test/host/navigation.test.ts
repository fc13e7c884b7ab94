import { describe, expect, test } from 'vitest';
import { appletIn, useBrowser } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';
import { FRAMESET, probeTag, serveProbe } from './probe.ts';

const open = useBrowser();

async function openFrameset(options, files = {}) {
  const url = await serveSite({ ...FRAMESET, ...files });
  const { page, events } = await open(url, options);
  const menu = page.frame('menu');
  await appletIn(menu);
  const show = (address, target) =>
    menu.evaluate(([address, target]) => context.showDocument(new URL(address, location), target), [address, target]);
  return { url, page, events, menu, show };
}

describe('showDocument', () => {
  test.for([
    [undefined, '_self', 'menu'],
    ['_SELF', '_self', 'menu'],
    ['_parent', '_parent', ''],
    ['_top', '_top', ''],
    ['Main', 'Main', 'Main'],
    ['main', 'main', 'Main'],
  ])('with the target %s, whatever <base target> says', async ([given, target, frameName]) => {
    const { url, page, events, show } = await openFrameset();
    await show('next.html', given);
    const showing = () => page.frames().flatMap((frame) => (frame.url().endsWith('next.html') ? frame.name() : []));
    await expect.poll(showing).toEqual([frameName]);
    expect(events.navigate).toEqual([{ url: `${url}next.html`, target }]);
  });

  test('opens a new window for _blank, and one for each other name', async () => {
    const { url, page, show } = await openFrameset();
    const addresses = () =>
      page
        .context()
        .pages()
        .slice(1)
        .map((other) => other.url().replace(url, ''));
    await show('next.html?1', '_blank');
    await show('next.html?2', 'help');
    await expect.poll(addresses).toEqual(['next.html?1', 'next.html?2']);
    await show('next.html?3', 'help');
    await expect.poll(addresses).toEqual(['next.html?1', 'next.html?3']);
  });

  test('leaves a link where the window is blocked', async () => {
    const { page } = await open('about:blank');
    await page.addInitScript(() => {
      window.open = () => null;
    });
    const url = await serveProbe(probeTag(), { 'next.html': 'Next' });
    await page.goto(url);
    await appletIn(page);
    await page.evaluate(() => context.showDocument(new URL('next.html', location), '_blank'));
    const [popup] = await Promise.all([page.context().waitForEvent('page'), page.getByRole('link').click()]);
    await popup.waitForURL(`${url}next.html`);
    await expect.poll(() => page.getByRole('alert').count()).toBe(0);
  });

  test('runs a javascript: address in its target, and reports what it throws', async () => {
    const { page, events, show } = await openFrameset();
    await show("javascript:said = 'a%20b #? 100% é'", 'Main');
    expect(await page.frame('Main').evaluate(() => [said, document.body.textContent])).toEqual([
      'a b #? 100% é',
      'Blank',
    ]);
    await show('javascript:nothing()');
    await expect.poll(() => events.error).toMatchObject([{ code: 'SCRIPT_FAILED', message: /nothing/ }]);
  });

  test('hands on mailto: without an empty window', async () => {
    const { page, events, show } = await openFrameset();
    await show('mailto:someone@example.org', '_blank');
    await expect.poll(() => events.navigate).toEqual([{ url: 'mailto:someone@example.org', target: '_blank' }]);
    expect(page.context().pages()).toHaveLength(1);
  });

  test('can be cancelled', async () => {
    const { menu, show } = await openFrameset({ holdNavigation: true });
    await show('javascript:ran = true');
    expect(await menu.evaluate(() => window.ran)).toBeUndefined();
  });

  test("says so where a link leads to its author's disk", async () => {
    const { page, show } = await openFrameset();
    await show('file:///C:/site/page.html');
    expect(await page.getByRole('alert').innerText()).toContain('own disk');
  });
});

test('applets see the address that the site had, and its links lead back to us', async () => {
  const url = await serveProbe(
    probeTag('codebase=java'),
    { 'java/a.txt': 'A' },
    { origins: ['http://old.example/~me/'] },
  );
  const { page, events } = await open(url, { holdNavigation: true });
  await appletIn(page);
  const seen = await page.evaluate(async () => {
    context.showDocument(new URL('http://www.old.example/~me/next.html'));
    const { text } = await context.getText(new URL('a.txt', context.getCodeBase()));
    return [context.getDocumentBase().href, context.getCodeBase().href, text];
  });
  expect(seen).toEqual(['http://old.example/~me/', 'http://old.example/~me/java/', 'A']);
  await expect.poll(() => events.navigate).toEqual([{ url: `${url}next.html`, target: '_self' }]);
});
