import { parse } from 'parse5';
import { describe, expect, test } from 'vitest';
import { MAX_DEPTH } from '../../src/rewrite/open-elements.ts';
import { rewriteBytes, rewritten } from '../support/pages.ts';

/** Each case is the expected page. Without what stands in [ ] and { } it is the page as written. */
function expectSplices(expected, settings = {}) {
  const written = expected.replace(/\[[\w/-]+\]|\{[^}]*\}/g, '');
  expect(rewritten(written, settings)).toBe(expected.replace(/[{}]/g, ''));
}

const A = '<applet code=A></applet>';
const ANIMATOR = '<applet code=Animator><param name=endimage value=2></applet>';
const PLUG_IN = '<object classid="clsid:8AD9C840-044E-11D1-B3E9-00805F499D93"><param name=code value=A>';

describe('the host goes', () => {
  test.each([
    `<!DOCTYPE html><html><head><title>t</title></head>[host]<body>${A}[engine]`,
    `<!-- hi --><!DOCTYPE html>[host]Hello ${A}[engine]`,
    `<html><head>[host]<script>go()</script></head><body>${A}[engine]`,
    `<html onclick=a()><head>[host]<link onload=go()></head>${A}[engine]`,
    `<head>[host]<base href=/a/></head>${A}[engine]`,
    `<title>t</title>[host] &amp; ${A}[engine]`,
    `<body>Hi<meta charset=koi8-r>[host]${A}[engine]`,
    '<html>[host]<frameset><frame src=a.html onload="document.write(1)"></frameset>',
    `<head><noscript><img src=a.gif></noscript>[host]<template><script></script></template>${A}[engine]`,
  ])('%s', (page) => expectSplices(page));

  test('with its settings as text, in ASCII', () => {
    const settings = { origins: ['http://old.example/~ada/'], root: '/café "\\\'<&>😀/' };
    const { bytes } = rewriteBytes(Buffer.from(A), settings);
    expect(bytes.every((byte) => byte < 0x7e && byte !== 0x5c)).toBe(true);
    const [script] = parse(Buffer.from(bytes).toString()).childNodes[0].childNodes[0].childNodes;
    expect(JSON.parse(script.attrs[1].value)).toEqual({ engine: 'auto', ...settings });
  });

  test('after a copy of the charset, where it would push the original out of sight', () => {
    const page = (padding) => `<script>/*${'-'.repeat(padding)}*/</script><meta charset=x-sjis>${A}`;
    expect(rewritten(page(950))).toMatch(/^<meta charset="shift_jis">\[host\]<script>/);
    expect(rewritten(page(10))).toMatch(/^\[host\]<script>/);
    expect(rewritten(page(2000))).toMatch(/^\[host\]<script>/);
  });

  test("with room in the page's own policy", () => {
    expect(rewritten(`<meta http-equiv=Content-Security-Policy content="script-src 'none'">${A}`)).toContain(
      'content="script-src &#39;self&#39;">[host]',
    );
  });
});

describe('a page without applets', () => {
  test.each([
    '<script src=menu.js></script>',
    '<script>document.writeln(tag)</script>',
    '<script>if (!navigator.javaEnabled()) leave()</script>',
    '<body onload="box.innerHTML = tag">',
    '<a href="javascript:top.menu.document.applets.item(0).go()">',
  ])('gets the host for %s', (page) => expectSplices(`[host]${page}`));

  test.each([
    '',
    '<p>Java applets are fun',
    '<script language=JavaScript>status = "javascript"</script><a onclick="back()">',
    `<!-- ${A} -->`,
    ...['textarea', 'xmp', 'title', 'noscript', 'noframes', 'iframe', 'style'].map((name) => `<${name}>${A}</${name}>`),
    `<plaintext></plaintext>${A}`,
    `<img alt="${A}">`,
    `<template>${A}</template>`,
    `<frameset><frame src=a.html></frameset>${A}`,
    '<object classid="clsid:D27CDB6E-AE6D-11cf-96B8-444553540000"><embed src=a.swf>',
    `<meta http-equiv=content-security-policy content="script-src 'none'">`,
  ])('stays as it is: %s', (page) => {
    const bytes = Buffer.from(page);
    expect(rewriteBytes(bytes)).toEqual({ bytes, changed: false, embeddings: [] });
  });
});

describe('each applet is followed by', () => {
  test('its port or the engine, once', () => {
    expectSplices(`[host]${ANIMATOR}[ports/animator]${A}[engine]${ANIMATOR}[mount]${A}[mount]`);
  });

  test('only what --engine allows', () => {
    expectSplices(`[host]${ANIMATOR}[engine]${A}[mount]`, { engine: 'bytecode' });
    expectSplices(`[host]${ANIMATOR}[ports/animator]${A}[mount]`, { engine: 'port' });
  });

  test.each([
    `[host]${PLUG_IN}<comment><embed code=A><noembed></comment></noembed></embed></object>[engine]`,
    `[host]${PLUG_IN}${A}</object>[engine]`,
    '[host]<embed type=application/x-java-applet code=A>[engine]<noembed>No Java</noembed></embed>',
    `[host]<object data=film.mov>${A}[engine]</object>`,
    `[host]<script>document.write("${A}")</script>`,
    `[host]<svg><title/><style/></svg>${A}[engine]`,
    '[host]<applet code=A><table><tr><td>No Java</td></tr></table></applet>[engine]',
  ])('one mount: %s', (page) => expectSplices(page));

  test('a mount on our own host, though <base> names another', () => {
    const page = rewritten(`<base href="http://dead.example/">${A}`);
    expect(page).toMatch(/^\[host\]<base/);
    expect(page).toContain(
      `</applet><script>document.currentScript.remove();document.write('<script src="'+location.origin+'/_rebrew/engine.js">`,
    );
    expect(rewritten(`<base href="http://dead.example/">${A}`, { origins: ['http://dead.example/'] })).toBe(
      `[host]<base href="/">${A}[engine]`,
    );
  });
});

describe('an unclosed applet ends after its last PARAM', () => {
  test.each([
    '[host]<applet code=A>{</applet>}[engine]<p>The page',
    '[host]<applet code=A />{</applet>}[engine]<p>The page',
    '[host]<center><applet code=A><param name=a>\r<param name=b>{</applet>}[engine]</center>The page',
    '[host]<applet code=A><param name=a>{</applet>}[engine]<applet code=A><param name=b></applet>[mount]',
    '[host]<applet code=A>{</applet>}[engine]<applet code=B><param name=b>{</applet>}[mount]<hr>',
    `[host]<table><td><applet code=A><param name=a>{</applet>}[engine]<td>${A}[mount]</table></applet>`,
    '[host]<applet code=A>{</applet>}[engine]<object data=a.swf><param name=b></object>',
    '[host]<applet code=A><param name=a>{</applet>}[engine]</object><p>',
    '[host]<applet code=A><param name=a>{</applet>}[engine]</applet<p>',
    `[host]<applet code=A><script>document.write('<param name=a>')</script>{</applet>}[engine]<p>`,
    `[host]${PLUG_IN}<embed code=A>{</object>}[engine]<embed src=tune.mid>`,
  ])('%s', (page) => expectSplices(page));

  test.each([
    `[host]${PLUG_IN}<applet code=A><param name=a>{</applet>}</object>[engine]<p>`,
    '[host]<applet code=A><table><tr><td><marquee>No Java{</marquee></table>}</applet>[engine]<p>',
  ])('and what is left open inside one ends with it: %s', (page) => expectSplices(page));
});

describe('nesting', () => {
  test('of thousands of unclosed font tags is rewritten', () => {
    expect(rewritten(`${'<p><font size=2>line'.repeat(9000)}${A}`).endsWith('[engine]')).toBe(true);
  });

  test('does not build up over table cells, paragraphs or list items', () => {
    expect(rewritten(`<table>${'<tr><td><font><p><li>'.repeat(MAX_DEPTH)}${A}`).endsWith('[engine]')).toBe(true);
  });

  test.each(['<div>', '<applet code=A>', '<table><td>'])('of endless %s is refused, with the reason', (tag) => {
    const bytes = Buffer.from(tag.repeat(MAX_DEPTH + 1) + A);
    const page = rewriteBytes(bytes);
    expect(page).toMatchObject({ changed: false, skipped: 'its elements nest more than 20000 deep' });
    expect(page.bytes).toBe(bytes);
  });
});

describe('the Deployment Toolkit is ours', () => {
  test.each([
    'https://www.java.com/js/deployJava.js',
    '//java.com/js/deployJava.txt',
    '../js/deployjava.min.js?v=2',
    'http://old.example/js/deployJava.js',
  ])('in place of %s', (address) => {
    const page = `<SCRIPT SRC='${address}' integrity=sha256-a></SCRIPT>`;
    expect(rewritten(page, { origins: ['http://old.example/'] })).toBe(
      '[host]<SCRIPT src="/_rebrew/deploy-java.js" ></SCRIPT>',
    );
  });

  test.each([
    [
      String.raw`write("<script src=\"http://java.com/js/deployJava.js\">")`,
      String.raw`write("<script src=\"/_rebrew/deploy-java.js\">")`,
    ],
    [
      "s.src = scheme + '://www.java.com/js/deployJava.js'",
      "s.src = scheme + '://'+location.host+'/_rebrew/deploy-java.js'",
    ],
    ["s.src = folder + '/deployJava.js'", "s.src = folder + '/deployJava.js'"],
    ['deployJava.runApplet(a, p)', 'deployJava.runApplet(a, p)'],
  ])('ahead of %s', (code, expected) => {
    expect(rewritten(`<script>${code}</script>`)).toBe(`[host][deploy-java]<script>${expected}</script>`);
  });

  test('but not in place of a script with a like name', () => {
    expectSplices('[host]<script src=undeployJava.js></script><script src=deployJavascript.js></script>');
  });
});
