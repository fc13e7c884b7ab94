import { expect, test } from 'vitest';
import { rewriteStylesheet } from '../../src/rewrite/rewrite-stylesheet.ts';
import { rewritten, SETTINGS } from '../support/pages.ts';

const OLD = 'http://www.old.example/';
const spliced = (page, settings = {}) =>
  rewritten(page, { origins: [OLD], ...settings }).replace(/\[(?:host|engine)\]/g, '');

test.each([
  '<a href="@a.html?x=1&amp;y#z">',
  "<IMG SRC = '@a.gif' LOWSRC=@b.gif>",
  '<body background=" @a.gif">',
  '<form action=@cgi-bin/a><option value="@a.html">',
  '<frameset><frame src=@a.html></frameset>',
  '<base href=@>',
  '<embed src=@tune.mid><bgsound src=@tune.mid>',
  '<img srcset="@a.gif 1x, @b.gif 2x">',
  '<meta http-equiv=Refresh content="5; URL=@next.html">',
  '<p style="background: url(@a.gif), url(&quot;@b.gif&quot;)">',
  `<style>@import "@a.css"; p { background: URL( '@a.gif') }</style>`,
  `<script>top.location.href = "@a"; window.open('@b/', 'w'); links[2] = '@c/'</script>`,
  `<script>swap('a', '', '@a.gif', 1)</script>`,
  String.raw`<script>document.write("<a href=\"@a\"><img src=@b>")</script>`,
  `<a onclick="location='@'" href="javascript:open('@a')">`,
])('leads into the archive: %s', (page) => {
  const withPrefix = (prefix) => page.replace(/@(?!import)/g, prefix);
  expect(spliced(withPrefix(OLD))).toBe(withPrefix('/'));
  expect(spliced(withPrefix(OLD), { root: '/site/' })).toBe(withPrefix('/site/'));
});

test.each([
  ['HTTPS://OLD.EXAMPLE/A.html', '/A.html'],
  ['//old.example:80/a', '/a'],
  ['http://old.example', '/'],
  ['http://old.example?q', '/?q'],
  ['http://old.example//\\other.example/', '/other.example/'],
])('%s becomes %s', (address, expected) => {
  expect(spliced(`<a href=${address}>`)).toBe(`<a href=${expected}>`);
});

test.each([
  ['http://old.example/%7Eada/a.html', '/a.html'],
  ['/~ada/a.html', '/a.html'],
  ['http://old.example/~ada', '/'],
  ['http://old.example/~adam/', 'http://old.example/~adam/'],
  ['http://old.example/', 'http://old.example/'],
])('where the site was a folder of its host, %s becomes %s', (address, expected) => {
  expect(spliced(`<a href="${address}">`, { origins: [`${OLD}~ada/`] })).toBe(`<a href="${expected}">`);
});

test.each([
  `Visit ${OLD}a.html <!-- <a href=${OLD}> --><textarea><a href=${OLD}></textarea>`,
  `<a title=${OLD} href="http://other.example/?from=${OLD}"><input name=site value=${OLD}>`,
  '<a href=http://old.example.net/><a href=http://old.example:81/><a href=http://old.example@other.example/>',
  '<a href=http://oldxexample/><a href=ftp://old.example/><a href=mailto:ada@old.example>',
  `<applet code=A codebase=${OLD}><param name=href value=${OLD}></applet>`,
  `<embed type=application/x-java-applet code=A background=${OLD}a.gif>`,
  `<script>if (top.location != "${OLD}a.html") top.location = "${OLD}a.html"</script>`,
  `<script>var url = "http://old.example"; go(url + "/a")</script>`,
  `<script>var url = "http://search.example/?in=" + "${OLD}a.html"</script>`,
  `<script>document.write('<param name="key" value="${OLD}a.html">')</script>`,
  `<a onmouseover="status='${OLD}a.html'" onclick="external.AddFavorite('${OLD}a.html')">`,
])('stays as written: %s', (page) => {
  expect(spliced(page)).toBe(page);
});

test('a page that only has old links gets no host', () => {
  expect(rewritten(`<a href=${OLD}a>`, { origins: [OLD] })).toBe('<a href=/a>');
});

test.each(['utf8', 'utf16le'])('a style sheet in %s follows the same rules', (encoding) => {
  const sheet = (a, b) => Buffer.from(`\ufeff/* café */ @import "${a}"; p { background: url(${b}) }`, encoding);
  const settings = { ...SETTINGS, origins: [`${OLD}~ada/`] };
  expect(rewriteStylesheet(sheet(`${OLD}~ada/a.css`, '/~ada/é.gif'), settings)).toEqual(sheet('/a.css', '/é.gif'));
});
