import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isDisabled } from '../../../shims/ports/apycom/core/menu-item.ts';
import { MAX_CHARACTERS, MAX_DEPTH, MAX_ITEMS, parseItems } from '../../../shims/ports/apycom/core/parse-items.ts';
import { LINE_HABITS } from '../../support/as-saved.ts';

const NESTED = { pictures: 1, nested: true };
const parse = (text, format = NESTED, delimiters = ',') => parseItems({ name: 'menu.txt', text, delimiters }, format);
const first = (...args) => parse(...args).value[0];
const outline = (items) => items.map(({ text, children }) => (children.length ? [text, outline(children)] : text));

describe('fields', () => {
  test.each([
    ['{A,a.htm,main,i.gif}', { text: 'A', link: 'a.htm', target: 'main', pictures: ['i.gif'] }],
    ['{ A , a.htm , main , _ }', { text: ' A ', link: 'a.htm', target: 'main', pictures: [undefined] }],
    ['{A,i.gif}', { link: undefined, pictures: ['i.gif'] }],
    ['{A,,a.htm,main,}', { link: 'a.htm', target: 'main', pictures: [] }],
    ['{Two\n   words,a.htm,\n  main}', { text: 'Two words', link: 'a.htm', target: 'main' }],
  ])('%j', (text, item) => expect(first(text)).toMatchObject(item));

  test('a second field is a link where there can be no icon', () => {
    const linked = { link: 'a.htm', target: '_self', pictures: [] };
    expect(first('{A,a.htm}', { pictures: 0, nested: false })).toMatchObject(linked);
    expect(first('{Top}{|A,a.htm}').children[0]).toMatchObject(linked);
  });

  test('any character of the delimiter separates them', () => {
    expect(first('{Yes, please~a.htm;main}', NESTED, '~;')).toMatchObject({ text: 'Yes, please', target: 'main' });
  });

  test.each([
    ['{A,a.htm,_}', true],
    ['{A}', true],
    ['{A,JavaScript:1,_}', false],
    ['{A,_,_}{|B,b.htm,_self}', false],
  ])('%s disabled: %s', (text, disabled) => expect(isDisabled(first(text))).toBe(disabled));
});

describe('levels', () => {
  const MENU = '{A}\n{|B,_,_}\n{||C,c,t}\n{|-}\n{|D,d,t}\n{E,e,t}\n';
  const OUTLINE = [['A', [['B', ['C']], '-', 'D']], 'E'];

  test('bars nest items', () => expect(outline(parse(MENU).value)).toEqual(OUTLINE));

  test('in a flat menu a bar is part of the label', () => {
    expect(outline(parse('{A}{|B}', { pictures: 1, nested: false }).value)).toEqual(['A', '|B']);
  });

  test.each(Object.entries(LINE_HABITS))('%s change nothing', (_, habit) => {
    const { value, fault } = parse(habit(MENU));
    expect([outline(value), fault]).toEqual([OUTLINE, undefined]);
  });

  test('any tree is read back as written', () => {
    const label = fc.stringMatching(/^[a-z][a-z ]{0,6}$/);
    const { tree } = fc.letrec((tie) => ({
      tree: fc.array(fc.oneof({ maxDepth: 3 }, label, fc.tuple(label, tie('tree'))), { minLength: 1, maxLength: 3 }),
    }));
    const write = (nodes, bars) =>
      nodes
        .map((node) => (node.map ? `{${bars}${node[0]}}${write(node[1], `${bars}|`)}` : `{${bars}${node},a,b}`))
        .join('\n');
    fc.assert(fc.property(tree, (nodes) => void expect(outline(parse(write(nodes, '')).value)).toEqual(nodes)));
  });
});

describe('bad data', () => {
  test.each([
    ['{B,b,t', ['A', 'C'], '"{B,b,t" has no closing }'],
    ['B,b,t}', ['A', 'C'], '"B,b,t}" is not inside { and }'],
    ['{}', ['A', 'C'], '"{}" has no label'],
    ['{|||B,b,t}', [['A', ['B']], 'C'], '"{|||B,b,t}" has more | than the item before it allows'],
  ])('%s is named with its line, and the rest is read', (line, items, cause) => {
    const { value, fault } = parse(`{A,a,t}\r${line}\r{C,c,t}`);
    expect(outline(value)).toEqual(items);
    expect(fault).toEqual({ code: 'BAD_DATA', message: `menu.txt, line 2: ${cause}.` });
  });

  test.each([
    [' '.repeat(MAX_CHARACTERS + 1), 'characters'],
    ['{A}'.repeat(MAX_ITEMS + 1), 'items'],
    [`{${'|'.repeat(MAX_DEPTH + 1)}A}`, 'deep'],
  ])('limit %# is refused', (text, word) => {
    expect(parse(text)).toEqual({
      value: undefined,
      fault: { code: 'LIMIT_EXCEEDED', message: expect.stringContaining(word) },
    });
  });

  test('no text makes it throw, or loses a good item after it', () => {
    const noise = fc.string({ unit: fc.constantFrom(...'{}|,_- \n\\a'), maxLength: 30 });
    fc.assert(fc.property(noise, (text) => parse(`${text}{Last,a,b}`).value.at(-1).text === 'Last'));
  });
});
