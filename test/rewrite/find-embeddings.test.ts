import { describe, expect, test } from 'vitest';
import { findEmbeddings, findEmbeddingsInScript } from '../../src/rewrite/find-embeddings.ts';
import { rewriteBytes } from '../support/pages.ts';

const find = (page, charset = undefined) => findEmbeddings(Buffer.from(page, 'latin1'), charset);
const classesIn = (page) => find(page).embeddings.map(({ className }) => className);

describe('values are in the charset of the page', () => {
  test.each([
    ['undeclared', '', undefined, '\x93caf\xe9\x94 \x80', '“café” €'],
    ['undeclared UTF-8', '', undefined, 'caf\xc3\xa9', 'café'],
    ['an unknown label', '<meta charset=x-moon>', 'x-moon', '\xe9', 'é'],
    [
      'x-sjis',
      '<meta http-equiv=Content-Type content="text/html; charset=x-sjis">',
      undefined,
      '\x95\x5c&eacute;',
      '表é',
    ],
    ['the header before the meta', '<meta charset=utf-8>', 'koi8-r', '\xc4\xc1', 'да'],
    ['the mark before the header', '\xef\xbb\xbf', 'koi8-r', '\xc3\xa9', 'é'],
    ['a meta in a comment', '<!-- <meta charset=koi8-r> -->', undefined, '\xe9', 'é'],
    ['a meta that claims UTF-16', '<meta charset=utf-16>', undefined, '\xc3\xa9', 'é'],
    ['undeclared ISO-2022-JP', '', undefined, '\x1b$B$"<>\x1b(B', 'あ湿'],
  ])('%s', (_, head, charset, value, expected) => {
    const page = `${head}<applet code=A><param name=text value="${value}"></applet>`;
    expect(find(page, charset).embeddings[0].parameters.get('text')).toBe(expected);
    expect(rewriteBytes(Buffer.from(page, 'latin1'), { charset }).embeddings[0].parameters.get('text')).toBe(expected);
  });
});

test('gives the first base and the external scripts', () => {
  expect(find('<base target=a><base href=" ../b/"><base href=c><script src=a.js></script>')).toMatchObject({
    baseHref: '../b/',
    scripts: ['a.js'],
  });
});

test('says why it did not read a page', () => {
  expect(find('<b>'.repeat(30_000)).skipped).toMatch(/nest more than/);
});

describe('applets that scripts write', () => {
  test('are glued from literals and variables, and stand in page order', () => {
    const page = `<applet code=A></applet><script>var name = "B", side = 20 + 1</script><script><!--
      function show(text) {
        var tag = '<app' + 'let code="' + name + '.class" width=' + side + '>';
        tag += '<param name=text value="' + text + '">';
        document.write(tag); document.writeln("<\\/applet>");
      } //--></script><applet code=C></applet>`;
    expect(classesIn(page)).toEqual(['A', 'B', 'C']);
    expect(find(page).embeddings[1].width.value).toBe(21);
  });

  test('are read from runApplet', () => {
    const [embedding] = find(`<script>var attributes = { code: 'moon.Clock', 'width': 30 }, parameters = {};
      parameters.jnlp_href = 'clock.jnlp'; parameters['when'] = new Date();
      deployJava.runApplet(attributes, parameters, '1.6')</script>`).embeddings;
    expect(Object.fromEntries(embedding.parameters)).toEqual({
      code: 'moon.Clock',
      width: '30',
      jnlp_href: 'clock.jnlp',
    });
  });

  test('count once when written in a form for each browser', () => {
    const page = `<script>if (ie) document.write('<object classid=java:A></object>');
      else document.write('<embed code=A>')</script><applet code=A></applet><applet code=A></applet>`;
    expect(classesIn(page)).toEqual(['A', 'A']);
  });

  test('are found in innerHTML and in script files', () => {
    expect(classesIn('<script>box.innerHTML = `<applet code=A></applet>`</script>')).toEqual(['A']);
    expect(findEmbeddingsInScript('document.write("<applet code=B>")')).toMatchObject([{ code: 'B' }]);
  });

  test.each([
    ['a comment', '// document.write("<applet code=A>")'],
    ['a text that is not written', 'alert("<applet code=A>")'],
    ['another language', 'Sub Show\n document.write "<applet code=A>"\nEnd Sub'],
    ['a string that doubles for ever', `var s = "applet"; ${'s += s;'.repeat(99)}`],
    ['endless brackets', `applet = ${'('.repeat(100_000)}`],
  ])('are not made up from %s', (_, code) => {
    expect(classesIn(`<script>${code}</script>`)).toEqual([]);
  });
});
