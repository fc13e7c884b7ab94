import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_CHARACTERS, parseMenu } from '../../../shims/ports/easy/menu-data.ts';
import { MAX_BAR_ITEMS, MAX_LEVELS } from '../../../shims/ports/easy/menu-structure.ts';
import { colorsOfLevel } from '../../../shims/ports/easy/menu-style.ts';
import { readData } from '../../../shims/widgets/data-problems.ts';
import { LINE_HABITS } from '../../support/as-saved.ts';

const read = (text) => readData('m.dat', (complain) => parseMenu(text, complain));
const outline = (items) =>
  items.map(({ label, children }) => label.normal + (children.length ? `(${outline(children)})` : '')).join(' ');

function clean(text) {
  const { value, fault } = read(text);
  expect(fault).toBeUndefined();
  return value;
}

const FULL = `// A comment; with "marks"
struct:
  root: tea, Cake;
  tea: green, black;
;
label:
  tea: "Tea; hot", "It's tea";
  green: "Grüner";
;
bounds:
  tea: "1,2,3,4", "-1, -2, -3, -4";
  **: "0,1,0,1";
;
action:
  green: 'http://example.test/a//b.html', Main;
  black: 'more.dat', _THIS;
  cake: 'cake.html';
;
colors:
  bars: "000001", "000002";
  items_n: "000003";
  items_h: "000004", "000005", "000006";
  root: "0000Aa", "0000bB";
  text_n: "000007";
  text_h: "000008";
;
font: "Courier", 15, bold, italic;
`;

describe('a whole file', () => {
  const menu = read(FULL).value;
  const [tea, cake] = menu.items;

  test('has no fault, and keeps the order of struct', () => {
    expect(outline(clean(FULL).items)).toBe('Tea; hot(Grüner black) Cake');
    expect(menu.levels).toBe(2);
  });

  test('labels default to the identifier, and to upper case when highlighted', () => {
    expect([tea, tea.children[0], cake].map(({ label }) => label.highlighted)).toEqual(["It's tea", 'GRÜNER', 'CAKE']);
  });

  test('bounds have two states, and ** stands for every other node', () => {
    expect(tea.bounds).toEqual({ normal: [1, 2, 3, 4], highlighted: [-1, -2, -3, -4] });
    expect(cake.bounds).toEqual({ normal: [0, 1, 0, 1], highlighted: [0, 1, 0, 1] });
  });

  test('actions default to _self, and only special targets lose their case', () => {
    expect([tea, ...tea.children, cake].map(({ action }) => action)).toEqual([
      undefined,
      { link: 'http://example.test/a//b.html', target: 'Main' },
      { link: 'more.dat', target: '_this' },
      { link: 'cake.html', target: '_self' },
    ]);
  });

  test('colours repeat by level, but for those of root', () => {
    expect([0, 1, 2, 3].map((level) => Object.values(colorsOfLevel(menu.palette, level)))).toEqual([
      [0xaa, 0xbb, 7, 4, 8],
      [2, 3, 7, 5, 8],
      [1, 3, 7, 6, 8],
      [2, 3, 7, 4, 8],
    ]);
  });

  test('styles add up', () => expect(menu.font).toEqual({ name: 'Courier', style: 3, size: 15 }));

  test.each(Object.entries(LINE_HABITS))('reads the same with %s', (_, save) => {
    expect(clean(save(FULL))).toEqual(menu);
  });

  test('reads the same with record names in upper case', () => {
    expect(clean(FULL.replace(/^\s*\w+:/gm, (header) => header.toUpperCase()))).toEqual(menu);
  });
});

test.each([
  ['lines of struct that end in commas', 'struct: root: a, b,\n a: c, d,\n; label: b: "B"; ;', 'a(c d) B'],
  ['nodes named like records', 'struct: root: font label; label: x; ; label: font: "Fonts"; ;', 'Fonts label(x)'],
  ['a node in two bars', 'struct: root: a b; a: c; b: c; c: d; ;', 'a(c(d)) b(c(d))'],
  ['records in any order', 'label: **: "?"; ; struct: a: b; root: a; ;', '?(?)'],
  ['odd identifiers', 'struct: root: _a ~b $c @d 1998 é; ;', '_a ~b $c @d 1998 é'],
  ["the frame of the manual's example", '***START***\nstruct: root: a; ;\n***END***', 'a'],
  ['a branch that nothing lists', 'struct: root: a; old: b; ;', 'a'],
])('accepts %s', (_, text, expected) => expect(outline(clean(text).items)).toBe(expected));

test("the manual's _blanc is a new window", () => {
  expect(clean("struct: root: a; ; action: a: 'x', _blanc; ;").items[0].action.target).toBe('_blank');
});

test.each([
  ['struct: root: a;\na: b;\nb: c, A; ;', 'line 3: struct has a cycle: a > b > a', 'a(b(c))'],
  ['struct: root: a; a: b c;\nb: a;\nc: a; ;', 'line 2: struct has a cycle: a > b > a', 'a(b c)'],
  ['struct: root: a,\nroot; ;', 'line 2: struct has a cycle: root > root', 'a'],
  ['struct: root: a;\nx: x; ;', 'line 2: struct has a cycle: x > x', 'a'],
  ['struct: top: a; ;', 'line 1: there is no struct record with a root that lists items', ''],
  ['', 'line 1: there is no struct record with a root that lists items', ''],
  ['struct: root: a,\nb', 'line 1: the record "root" has no closing semicolon', 'a b'],
  ['struct: root: a b; ; label:\na: "One;\nb: "Two"; ;', 'line 2: a string has no closing "', 'One Two'],
  ['struct: root: a b; ; label:\na: "1"\nb: "2"; ;', 'line 2: the record "a" has no closing semicolon', '1 2'],
  ['label: a: "1";\nstruct: root: a; ;', 'line 1: the record "label" has no closing semicolon', '1'],
  ['struct: root: a-b; ;', 'line 1: the character - may stand only inside quotes', 'a b'],
])('%j gives a message and what could be read', (text, message, expected) => {
  const { value, fault } = read(text);
  expect(fault).toEqual({ code: 'BAD_DATA', message: `m.dat, ${message}.` });
  expect(outline(value.items)).toBe(expected);
});

test.each([
  ['labels: a: "A"; ;', '"labels" is not one of struct, label, bounds, action, colors, font'],
  ['label: a; ;', '"a" in label has no colon after it'],
  ['label: a: ; ;', '"a" needs one or two strings, but has 0 values'],
  ['bounds: a: "1,2,3"; ;', '"1,2,3" is not four integers of up to four digits'],
  ['action: a: page; ;', 'the link of "a" is not in quotes'],
  ['colors: bars: "red"; ;', '"red" is not a colour of six hexadecimal digits'],
  ['colors: constructor: "000000"; ;', '"constructor" is not one of bars, items_n, items_h, root, text_n, text_h'],
  ['font: "Dialog", 9999;', 'the font size 9999 is not between 1 and 200'],
  ['font: "Dialog", 12, heavy;', '"heavy" is not plain, bold or italic'],
  ['stray', '"stray" stands outside any record'],
  [':', 'a colon has no word before it'],
])('%j is named as a mistake, and changes nothing', (text, cause) => {
  const base = 'struct: root: a; ;\n';
  expect(read(base + text)).toEqual({
    value: clean(base),
    fault: { code: 'BAD_DATA', message: `m.dat, line 2: ${cause}.` },
  });
});

test('a message stays short however many and long the mistakes are', () => {
  const { message } = read(`struct: root: a; ;\n${`${'x'.repeat(5000)}\n`.repeat(50)}`).fault;
  expect(message).toMatch(/^m\.dat, line 2: .*; line 3: .*; line 4: .*outside any record; and 47 more\.$/);
  expect(message.length).toBeLessThan(700);
});

describe('limits', () => {
  const chain = (levels, copies = 1) => {
    const links = Array.from({ length: levels - 1 }, (_, at) => `n${at}: ${`n${at + 1} `.repeat(copies)};\n`);
    return `struct: root: n0;\n${links.join('')};`;
  };
  const bar = (count) => `struct: root: ${'a '.repeat(count)}; ;`;

  test('what is just within them is read, even where unfolding it would take for ever', () => {
    expect(clean(chain(MAX_LEVELS, 10)).levels).toBe(MAX_LEVELS);
    expect(clean(bar(MAX_BAR_ITEMS)).items).toHaveLength(MAX_BAR_ITEMS);
  });

  test.each([
    ['m.dat, line 33: the menu is more than 32 levels deep.', chain(20_000)],
    ['m.dat, line 1: the menu is more than 32 levels deep.', chain(MAX_LEVELS).replace('n0;', 'n0 up; up: n0;')],
    ['m.dat, line 1: a bar has more than 500 items.', bar(MAX_BAR_ITEMS + 1)],
    ['m.dat: the file has more than 500000 characters.', ' '.repeat(MAX_CHARACTERS + 1)],
  ])('%s', (message, text) => {
    expect(read(text)).toEqual({ value: undefined, fault: { code: 'LIMIT_EXCEEDED', message } });
  });
});

describe('properties', () => {
  const label = fc.string().map((text) => text.replaceAll('"', ''));
  const { forest } = fc.letrec((tie) => ({
    forest: fc.array(fc.record({ label, children: fc.oneof({ maxDepth: 3 }, fc.constant([]), tie('forest')) }), {
      minLength: 1,
      maxLength: 4,
    }),
  }));
  const shape = (items) => items.map((item) => ({ label: item.label.normal, children: shape(item.children) }));

  test('any tree comes back as written, whatever separates its fields', () => {
    fc.assert(
      fc.property(forest, fc.constantFrom(' ', ',', '\n', ' ,\t', ' // note\n'), (nodes, gap) => {
        const [struct, labels] = [[], []];
        const write = (id, children) => {
          struct.push(`${id}:`, ...children.map((_, at) => `${id}_${at}`), ';');
          for (const [at, child] of children.entries()) {
            labels.push(`${id}_${at}:`, `"${child.label}"`, ';');
            write(`${id}_${at}`, child.children);
          }
        };
        write('root', nodes);
        expect(shape(clean(['struct:', ...struct, ';', 'label:', ...labels, ';'].join(gap)).items)).toEqual(nodes);
      }),
    );
  });

  test('a damaged file gives a menu, or a message with a line that it has', () => {
    fc.assert(
      fc.property(fc.nat(FULL.length), fc.nat(40), fc.string({ unit: 'binary-ascii' }), (at, cut, noise) => {
        const text = FULL.slice(0, at) + noise + FULL.slice(at + cut);
        const { value, fault } = read(text);
        const lineCount = text.split(/[\r\n]/).length;
        if (!fault) expect(value.items).not.toEqual([]);
        else expect(Number(/^m\.dat, line (\d+): /.exec(fault.message)[1])).toBeLessThanOrEqual(lineCount);
      }),
    );
  });
});
