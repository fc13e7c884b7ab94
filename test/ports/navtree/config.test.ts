import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../../shims/embedding/decode-text.ts';
import { parseConfig } from '../../../shims/ports/navtree/config.ts';
import { readData } from '../../../shims/widgets/data-problems.ts';
import { LINE_HABITS } from '../../support/as-saved.ts';

const read = (text) => readData('tree.cfg', (complain) => parseConfig(text, complain));
const outline = (nodes) => nodes.map(({ label, children }) => ({ label, children: outline(children) }));

describe("NavTree's configuration", () => {
  it.each([
    ['node = { name = "a } = b" url = "x.htm?a=b#c" }', { name: 'a } = b', url: 'x.htm?a=b#c' }],
    ['NODE={Name=Tea for two URL=http://t.test/?a=b}', { name: 'Tea for two', url: 'http://t.test/?a=b' }],
    ['node =\n{\n  name = Tea   // hot\n  # cold\n /* a\n b */ underline = TRUE\n}', { name: 'Tea', underline: true }],
    ['node = { name = "Say \\"when\\""; url = "pages\\"\n}', { name: 'Say "when"', url: 'pages\\' }],
    ['node = { name =\n "Tea" micro = ""\n}', { name: 'Tea', micro: '' }],
  ])('reads %j', (text, options) => {
    const { value, fault } = read(text);
    expect([value.nodes[0].options, fault]).toEqual([options, undefined]);
  });

  it("has the manual's defaults under the top-level commands", () => {
    expect(read('background = 1, 2, 3 fontstyle = italic').value.options).toMatchObject({
      background: 0x010203,
      fontstyle: 2,
      highlight: 0x000078,
      target: '_top',
      microtime: 900,
      xsize: 200,
      ysize: 400,
      yscale: 23,
    });
  });

  it.each([
    ['colour = 1', 'there is no command "colour"'],
    ['constructor = 1', 'there is no command "constructor"'],
    ['text = 1,2,256', 'text is "1,2,256", not red,green,blue from 0 to 255'],
    ['scroll = yes', 'scroll is "yes", not true or false'],
    ['yscale = 0', 'yscale is "0", not a whole number from 1 to 1000'],
    ['name = "Tea"', 'name belongs inside a node'],
    ['target "main"', '"target "main"" is not of the form command = value'],
    ['target = "main', 'the closing quotation mark is missing'],
    ['}', 'this } closes no node'],
  ])('names the mistake in %j and reads on', (line, cause) => {
    const { value, fault } = read(`\n${line}\nnode = { name = "Tea" }`);
    expect(fault.message).toBe(`tree.cfg, line 2: ${cause}.`);
    expect(outline(value.nodes)).toEqual([{ label: 'Tea', children: [] }]);
  });

  it.each(Object.keys(LINE_HABITS))('reads a file with %s as it does a clean one', (habit) => {
    const saved = LINE_HABITS[habit]('text = 1,2,3\nnode = {\nname = Green tea\nurl = "tea.htm"\n}\n');
    const { value, fault } = read(decodeText(Buffer.from(saved), 'windows-1252'));
    expect([value.options.text, value.nodes[0].options]).toEqual([0x010203, { name: 'Green tea', url: 'tea.htm' }]);
    expect(fault).toBeUndefined();
  });

  it('keeps a node that is never closed', () => {
    const { value, fault } = read('node = { name = "Tea"');
    expect([value.nodes[0].label, fault.message]).toEqual(['Tea', 'tree.cfg, line 1: this node has no closing }.']);
  });

  it.each(
    [
      ['100 levels of nesting', 'node={'.repeat(101)],
      ['100,000 entries', 'node={}'.repeat(100_001)],
      ['100,000 mistakes', '}'.repeat(100_001)],
      ['10,000 characters in one entry', `target="${'a'.repeat(9_000_000)}"`],
      ['2,000 different pictures', Array.from({ length: 2001 }, (_, index) => `node={image=${index}.gif}`).join('')],
    ].map(([limit, text]) => ({ limit, text })),
  )('refuses more than $limit', ({ limit, text }) => {
    expect(read(text).fault).toEqual({ code: 'LIMIT_EXCEEDED', message: expect.stringContaining(limit) });
  });

  it('reads back any tree, however it is spaced', () => {
    const label = fc.stringMatching(/^[\w{}=#/,;][\w{}=#/,; ]{0,8}\w$/);
    const nodes = (depth) =>
      depth ? fc.array(fc.record({ label, children: nodes(depth - 1) }), { maxLength: 3 }) : fc.constant([]);
    const write = (list, gap) =>
      list.map((node) => `node = {${gap}name = "${node.label}"${gap}${write(node.children, gap)}}`).join(gap);
    fc.assert(
      fc.property(nodes(3), fc.constantFrom('', ' ', '\n', ' \t\n\n'), (tree, gap) => {
        const { value, fault } = read(write(tree, gap));
        expect([outline(value.nodes), fault]).toEqual([tree, undefined]);
      }),
    );
  });

  it('gets to the end of any litter', () => {
    const piece = fc.constantFrom(
      'node',
      'name',
      '=',
      '{',
      '}',
      '"',
      "'",
      '\\',
      ' ',
      '\n',
      '\r',
      '\u2028',
      '//',
      '#',
      '1',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
        expect(read(`${pieces.join('')}\n${'}'.repeat(40)}\nxsize = 77`).value.options.xsize).toBe(77);
      }),
    );
  });
});
