import fc from 'fast-check';
import { parse, serialize } from 'parse5';
import { describe, expect, test } from 'vitest';
import { embeddingsUnder, rewriteBytes, rewritten } from '../support/pages.ts';

const RUNS = { numRuns: 400 };
const HOST =
  '<script src="/_rebrew/host.js" data-rebrew="{&quot;engine&quot;:&quot;auto&quot;,&quot;origins&quot;:' +
  '[&quot;http://old.example/&quot;],&quot;root&quot;:&quot;/&quot;}"></script>';

const ascii = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const bytesFrom = (min, max) =>
  fc.array(fc.integer({ min, max }), { maxLength: 20 }).map((bytes) => Buffer.from(bytes));
const pairsFrom = (lead, trail) =>
  fc.array(fc.tuple(lead, trail), { minLength: 1 }).map((pairs) => Buffer.from(pairs.flat()));
/** Code units whose bytes spell `<`, `>` and `"`, a surrogate pair, and half of one. */
const wideText = fc.string({ unit: fc.constantFrom('\u3c3c', '\u3e22', '\u223c', '😀', '\ud800', 'é') });
const markupByte = fc.constantFrom(...ascii('<>"\'!-/=&a'));
const jisText = pairsFrom(markupByte, markupByte).map((run) => Buffer.concat([ascii('\x1b$B'), run, ascii('\x1b(B')]));

/** How each charset spells markup, how a page says that it is in it, and text that is awkward in it. */
const CHARSETS = {
  'no label': { text: bytesFrom(0x80, 0xff) },
  'an unknown label': { label: 'x-moon', text: bytesFrom(0x80, 0xff) },
  'broken UTF-8 with a mark': { mark: [0xef, 0xbb, 0xbf], text: bytesFrom(0x80, 0xff) },
  Shift_JIS: {
    label: 'x-sjis',
    text: pairsFrom(fc.integer({ min: 0x81, max: 0x9f }), fc.integer({ min: 0x40, max: 0x7e })),
  },
  'ISO-2022-JP': { label: 'iso-2022-jp', text: jisText },
  'undeclared ISO-2022-JP': { text: jisText },
  'UTF-16LE': { mark: [0xff, 0xfe], encode: utf16, text: wideText.map(utf16) },
  'UTF-16BE': {
    mark: [0xfe, 0xff],
    encode: (text) => utf16(text).swap16(),
    text: wideText.map((text) => utf16(text).swap16()),
  },
  'UTF-16 by its header': { header: 'utf-16le', encode: utf16, text: wideText.map(utf16) },
};

/** Pieces of a page as [written, expected]. `*` stands for text, and `_` for a line end. */
const PIECES = [
  ['<p title="*">*_'],
  ['<!-- * <applet code=B> -->'],
  ['<textarea>*<applet code=B></textarea>'],
  ['<a title="*"_href="http://old.example/*">', '<a title="*"_href="/*">'],
  ['<applet_code=A alt="*">*</applet>', '<applet_code=A alt="*">*</applet>@'],
  ['<applet code=A>_<param name=a value="*">*_', '<applet code=A>_<param name=a value="*"></applet>@*_'],
];

describe('every byte outside the splices stays', () => {
  test.each(Object.entries(CHARSETS))('in %s', (_, { mark = [], label, header, encode = ascii, text }) => {
    const pieces = fc.array(fc.tuple(fc.constantFrom(...PIECES), text), { maxLength: 8 });
    const head = `<!DOCTYPE html>_${label ? `<meta charset=${label}>` : ''}<title>*</title>`;
    const first = [`${head}<body><applet code=A></applet>`, `${head}${HOST}<body><applet code=A></applet>#`];
    const property = fc.property(text, pieces, fc.constantFrom('\n', '\r', '\r\n'), (title, body, lineEnd) => {
      const spell = (template, filling) =>
        template
          .replace(/_(?!rebrew)/g, lineEnd)
          .replace('#', '<script src="/_rebrew/engine.js"></script>')
          .replace('@', '<script src="/_rebrew/mount.js"></script>')
          .split('*')
          .flatMap((markup, index) => (index === 0 ? [encode(markup)] : [filling, encode(markup)]));
      const page = (side) =>
        Buffer.concat([
          Buffer.from(mark),
          ...[[first, title], ...body].flatMap(([piece, filling]) => spell(piece.at(side), filling)),
        ]);
      const { bytes } = rewriteBytes(page(0), { origins: ['http://old.example/'], charset: header });
      expect(Buffer.from(bytes).toString('latin1')).toBe(page(-1).toString('latin1'));
    });
    fc.assert(property);
  });

  test('in bytes of no charset at all', () => {
    const piece = fc.oneof(
      fc.string({ unit: fc.integer({ min: 0, max: 255 }).map(String.fromCharCode) }),
      fc.constantFrom(
        '<applet code=A>',
        '<param>',
        '<script>',
        '</script>',
        '<',
        '"',
        '<!--',
        '\x1b$B',
        '\x1b(B',
        '&#',
      ),
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const page = `<p>${pieces.join('')}`;
        expect(rewritten(page).replace(/\[(?:host|engine|mount)\]|<\/applet>/g, '')).toBe(page);
      }),
      RUNS,
    );
  });

  test('in UTF-16 cut off in the middle of a character', () => {
    const { bytes } = rewriteBytes(Buffer.concat([utf16('\ufeff<applet code=A></applet>'), ascii('x')]));
    expect(
      Buffer.from(bytes)
        .toString('latin1')
        .endsWith(`${utf16('</script>').toString('latin1')}x`),
    ).toBe(true);
  });
});

describe("against parse5's tree builder", () => {
  const elements = 'html head body p div center font b a li table tr td caption form pre frameset marquee'.split(' ');
  const soup = (...applets) =>
    fc
      .array(
        fc.oneof(
          fc.constantFrom(...elements.flatMap((name) => [`<${name}>`, `</${name}>`])),
          fc.constantFrom(
            '<!DOCTYPE html>',
            '<title>t</title>',
            '<meta charset=x-sjis>',
            '<!-- -->',
            'x',
            '&lt;',
            '<br>',
          ),
          fc.constantFrom('<script>write()</script>', '<img onload=go()>', '<xmp><applet></xmp>', ...applets),
        ),
        { maxLength: 30, size: 'max' },
      )
      .map((pieces) => pieces.join(''));
  const rewrite = (page) => rewriteBytes(Buffer.from(page));
  const treeOf = ({ bytes }) => parse(Buffer.from(bytes).toString());

  test('the page parses as it did, and the host comes before all that runs', () => {
    const property = fc.property(soup('<applet code=A><param name=a><b>No Java</applet>'), (page) => {
      const result = rewrite(page);
      const tree = treeOf(result);
      const markup = serialize(tree);
      expect(tree.mode).toBe(parse(page).mode);
      expect(markup.replace(/<script src="\/_rebrew[^>]*><\/script>|<meta charset="shift_jis">/g, '')).toBe(
        serialize(parse(page)),
      );
      if (!/<script|<applet code/.test(markup)) return;
      expect(markup).toContain('host.js');
      expect(/<script[^>]*|<applet code|onload/.exec(Buffer.from(result.bytes).toString())[0]).toContain('host.js');
    });
    fc.assert(property, RUNS);
  });

  test('a browser finds the applets that were reported, and none swallows its mount', () => {
    const forms = ['<applet code=A>', '<applet code=B>', '</applet>', '<object classid=java:A>', '</object>'];
    const property = fc.property(soup(...forms, '<embed code=A>', '<param name=a value=1>'), (page) => {
      const result = rewrite(`<body>${page}`);
      const tree = treeOf(result);
      const names = (embeddings) => embeddings.map(({ className }) => className).sort();
      expect(names(embeddingsUnder(tree))).toEqual(names(result.embeddings));
      const outside = (node) =>
        /^(?:applet|object)$/.test(node.tagName) ? [] : [node, ...(node.childNodes ?? []).flatMap(outside)];
      const mounts = outside(tree).filter(({ attrs }) => /(?:engine|mount)\.js/.test(attrs?.[0]?.value));
      expect(mounts.length).toBe(result.embeddings.length);
    });
    fc.assert(property, RUNS);
  });
});
