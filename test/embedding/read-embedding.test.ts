import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readEmbedding } from '../../shims/embedding/read-embedding.ts';
import { embeddingOf } from '../support/pages.ts';

const PLUG_IN = 'classid="clsid:8AD9C840-044E-11D1-B3E9-00805F499D93"';
const INSTALLER = 'codebase="http://plug-in.example/jinstall.cab#Version=1,3,0,0"';
const px = (value) => ({ value, unit: 'px' });
const parameter = (params, name) => embeddingOf(`<applet code=A width=7>${params}</applet>`).parameters.get(name);

describe('the forms of an applet', () => {
  test.each([
    ['<APPLET CODE=Clock.class CODEBASE=java></APPLET>', { code: 'Clock.class', className: 'Clock', codebase: 'java' }],
    ['<applet code=" moon/tide/Clock.CLASS ">', { code: 'moon/tide/Clock.CLASS', className: 'moon.tide.Clock' }],
    ['<applet code="./moon\\Clock">', { className: 'moon.Clock' }],
    ['<applet code=Clock.java>', { className: 'Clock' }],
    ['<applet code=Clock.class">', { className: 'Clock' }],
    ['<applet code=../Clock.class>', { className: 'Clock', codebase: '../' }],
    ['<applet code=http://old.example/j/Clock.class>', { className: 'Clock', codebase: 'http://old.example/j/' }],
    ['<applet object=clock.ser>', { code: '', serialized: 'clock.ser' }],
    ['<applet code=A id=second>', { name: 'second' }],
    ['<applet code=A name=first id=second>', { name: 'first' }],
    ['<applet code=A><param name=name value=Ada>', { name: undefined }],
    ['<applet code=A><param name=code value=1234>', { code: 'A' }],
    ['<applet><param name=CODE value=B><param name=codebase value=j>', { code: 'B', codebase: 'j' }],
    [`<object ${PLUG_IN} ${INSTALLER}><param name=code value=B>`, { code: 'B', codebase: undefined }],
    [`<object ${PLUG_IN} ${INSTALLER}><param name=code value=B><param name=codebase value=j>`, { codebase: 'j' }],
    [`<object ${PLUG_IN}><param name=code value=9><param name=java_code value=B>`, { code: 'B' }],
    ['<object classid="clsid:CAFEEFAC-0014-0002-0000-ABCDEFFEDCBA"><param name=code value=B>', { code: 'B' }],
    ['<object classid="java:moon.Clock.class" codebase=j>', { className: 'moon.Clock', codebase: 'j' }],
    ['<object classid=Clock.class codetype=application/java>', { className: 'Clock' }],
    ['<object type="application/x-java-applet;version=1.4"><param name=code value=B>', { code: 'B' }],
    ['<embed type="application/x-java-applet;jpi-version=1.3" java_code=B java_codebase=j>', { codebase: 'j' }],
  ])('%s', (markup, expected) => {
    expect(embeddingOf(markup)).toMatchObject(expected);
  });

  test.each([
    '<object classid="clsid:D27CDB6E-AE6D-11cf-96B8-444553540000"><param name=code value=x><embed src=a.swf></object>',
    '<embed src=tune.mid autostart=true>',
    '<object data=a.js type=application/javascript></object>',
    '<div code=Clock.class></div>',
  ])('%s is no applet', (markup) => {
    expect(embeddingOf(markup)).toBeUndefined();
  });

  test('nested forms are one applet, and the outer one decides', () => {
    const embedding = embeddingOf(`<object ${PLUG_IN} ${INSTALLER} width=10 height=20>
      <param name=code value=B.class><param name=speed value=1>
      <comment><embed type=application/x-java-applet code=B archive=b.jar name=b width=99 speed=2 extra=3>
      <noembed></comment>No Java</noembed></embed></object>`);
    expect(embedding).toMatchObject({ code: 'B.class', archives: ['b.jar'], name: 'b', width: px(10) });
    expect(Object.fromEntries(embedding.parameters)).toMatchObject({ speed: '1', extra: '3' });
    expect(embedding.parameters.has('codebase')).toBe(false);
  });

  test('an outer form that names no class takes that of the inner one', () => {
    expect(embeddingOf(`<object ${PLUG_IN} width=5><applet code=B></applet></object>`)).toMatchObject({
      code: 'B',
      width: px(5),
    });
  });

  test('another applet in the fallback lends nothing', () => {
    const { parameters } = embeddingOf('<applet code=A><applet code=B><param name=x value=1></applet></applet>');
    expect([...parameters.keys()]).toEqual(['code']);
  });
});

describe('archives', () => {
  test.each([
    ['archive=" a.jar , b.zip,,c.jar?v=2 "', '', ['a.jar', 'b.zip', 'c.jar?v=2']],
    ['archive="a.jar b.jar;c.jar"', '', ['a.jar', 'b.jar', 'c.jar']],
    ['archive="my classes.jar"', '', ['my classes.jar']],
    ['', '<param name=Archive value=a.jar>', ['a.jar']],
    ['archive=a.jar', '<param name=cache_archive value="b.jar, a.jar">', ['b.jar', 'a.jar']],
    ['', '<param name=cache_archive_ex value="a.jar;preload;1.0.0.1, b.jar;preload">', ['a.jar', 'b.jar']],
  ])('%s %s', (attribute, params, expected) => {
    expect(embeddingOf(`<applet code=A ${attribute}>${params}</applet>`).archives).toEqual(expected);
  });
});

describe('sizes', () => {
  test.each([
    ['Width = 120"', px(120)],
    ['width="100%"', { value: 100, unit: '%' }],
    ['width=" 33.5 %"', { value: 33.5, unit: '%' }],
    ['width=300px', px(300)],
    ['width=300pt', px(300)],
    ['width=0', px(0)],
    ['style="border-width: 1; WIDTH: 750"', px(750)],
    ['width=10 style="width:30pt"', px(40)],
    ['width=10 style="width:auto"', px(10)],
    ['name="a",width=12', px(12)],
    ['name="a""width=12', px(12)],
    ['width=wide', undefined],
    ['', undefined],
  ])('%s', (attributes, expected) => {
    expect(embeddingOf(`<applet code=A ${attributes}>`).width).toEqual(expected);
  });
});

describe('parameters', () => {
  test.each([
    ['<PARAM NAME=" BgColor " VALUE=#FFF>', 'bgcolor', '#FFF'],
    ['<param name=a value="  x &amp; &eacute;  y ">', 'a', 'x & é  y'],
    ['<param name=a value="&nbsp;">', 'a', '\u00a0'],
    ['<param name=a value="cof\r\nfee and\r tea">', 'a', 'coffee and tea'],
    ['<param name=menuItems value="\n {One,a.html}\n {|Two,b.html}\n">', 'menuitems', '{One,a.html} {|Two,b.html}'],
    ['<param name=a>', 'a', ''],
    ['<param value=1><param name=a value=1><param name=A value=2>', 'a', '2'],
    ['<center><font><param name=a value=1></font></center>', 'a', '1'],
    ['', 'width', '7'],
    ['<param name=width value=8>', 'width', '8'],
    ['', 'constructor', undefined],
  ])('%j', (params, name, expected) => {
    expect(parameter(params, name)).toBe(expected);
  });

  test('are found under fallback of any depth', () => {
    let node = { name: 'param', attributes: new Map(Object.entries({ name: 'a', value: '1' })), children: [] };
    for (let depth = 0; depth < 50_000; depth++) node = { name: 'font', attributes: new Map(), children: [node] };
    expect(readEmbedding({ name: 'applet', attributes: new Map(), children: [node] }).parameters.get('a')).toBe('1');
  });

  test('whatever the attributes, an applet has a usable description', () => {
    const names = fc.constantFrom('code', 'codebase', 'archive', 'width', 'style', 'classid', 'object');
    fc.assert(
      fc.property(fc.array(fc.tuple(names, fc.string())), (pairs) => {
        const { className, archives, width } = readEmbedding({
          name: 'applet',
          attributes: new Map(pairs),
          children: [],
        });
        expect(className).not.toMatch(/[/\\]/);
        expect(archives).not.toContain('');
        expect(width?.value ?? 0).toBeGreaterThanOrEqual(0);
      }),
    );
  });
});
