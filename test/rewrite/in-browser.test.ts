import { expect, test } from 'vitest';
import { PROBE_SCRIPT } from '../host/probe.ts';
import { appletIn, useBrowser } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';

const open = useBrowser();
const probe = (text) => `<applet code=Probe name=probe width=40 height=30><param name=text value="${text}">`;
const ASK = '<script>answer = document.probe.ask("text")</script><h1>The rest</h1>';
const latin1 = (page) => Buffer.from(page, 'latin1');

test.each([
  ['an unclosed applet', `${PROBE_SCRIPT}<center>${probe('tea')}</center>${ASK}`, 'tea'],
  ['a base on a dead host', `<base href="http://dead.example/">${PROBE_SCRIPT}${probe('tea')}</applet>${ASK}`, 'tea'],
  ['UTF-16', Buffer.from(`\ufeff${PROBE_SCRIPT}${probe('茶')}</applet>${ASK}`, 'utf16le'), '茶'],
  [
    'a late charset in the body',
    latin1(
      `<body><script>/*${' '.repeat(950)}*/</script><meta charset=koi8-r>${PROBE_SCRIPT}${probe('\xde\xc1\xca')}${ASK}`,
    ),
    'чай',
  ],
  [
    'a policy of its own',
    `<meta http-equiv=content-security-policy content="default-src 'unsafe-inline'">${PROBE_SCRIPT}${probe('tea')}${ASK}`,
    'tea',
  ],
])('the next script can call the applet in a page with %s', async (_, body, expected) => {
  const { page, events } = await open(await serveSite({ 'index.html': body }));
  await appletIn(page);
  expect(await page.evaluate('answer')).toBe(expected);
  expect(await page.getByRole('heading').isVisible()).toBe(true);
  expect([...events.error, ...events.uncaught]).toEqual([]);
});

test("the Java Plug-in's converted form, half written by a script, is one running applet", async () => {
  const url = await serveSite({
    'index.html': `${PROBE_SCRIPT}<body><script>
      document.writeln('<EMBED type="application/x-java-applet" java_CODE=Probe WIDTH=40 HEIGHT=30><NOEMBED><XMP>')
      </script><APPLET CODE=Probe WIDTH=40 HEIGHT=30></XMP><PARAM NAME=CODE VALUE=Probe></APPLET></NOEMBED></EMBED></OBJECT>`,
  });
  const { page } = await open(url);
  await appletIn(page);
  expect(await page.evaluate('contexts.length')).toBe(1);
});
