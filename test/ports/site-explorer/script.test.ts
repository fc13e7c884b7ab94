import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DEFAULT_DELIMITERS, parseScript } from '../../../shims/ports/site-explorer/script.ts';
import { readData } from '../../../shims/widgets/data-problems.ts';
import { LINE_HABITS } from '../../support/as-saved.ts';

const read = (text, delimiters = DEFAULT_DELIMITERS) =>
  readData('menu.txt', (complain) => parseScript(text, delimiters, complain));
const outline = (entries) =>
  entries.map(({ label, children, folder }) => (folder ? { [label]: outline(children) } : label));

describe("Site Explorer's scripts", () => {
  it.each([
    [
      '{ITEM Tea,3,4 + tea.htm,main + Hot}',
      { label: 'Tea', icons: [3, 4], link: 'tea.htm', target: 'main', hint: 'Hot' },
    ],
    ['{it ~Tea,3}', { label: 'Tea', preset: true, icons: [3, 3], link: undefined }],
    ['{ITEM Tea + * + =}', { icons: [0, 0], link: undefined, hint: 'Tea' }],
    ['{ITEM Tea++Hot}', { link: 'Hot', hint: undefined }],
    ['{ITEM Tea + tea.htm,x + y}', { target: undefined, hint: undefined }],
    ['{ITEM Tea, hot,3}', { label: 'Tea', icons: [0, 3] }],
    ['{ITEM Tea,3,0}', { icons: [3, 3] }],
    ['{ITEM Green\n tea}', { label: 'Green tea' }],
  ])('reads %j', (text, entry) => {
    expect(read(text).value.menus[0][0]).toMatchObject(entry);
  });

  it('takes other delimiters, but always parts link from target at a comma', () => {
    const { value } = read('<ITEM Tea, hot:3;tea.htm,main>', { open: '<', close: '>', field: ';', icon: ':' });
    expect(value.menus[0][0]).toMatchObject({ label: 'Tea, hot', icons: [3, 3], link: 'tea.htm', target: 'main' });
  });

  it('ends a menu at /BUTTON alone, as the original does, and names the slips', () => {
    const { value, fault } = read(
      '{ITEM aa}{BUTTON One}\n{FOLDER bb}\n{BUTTON Two}{ITEM cc}{/BUTTON}{ITEM dd}{/BUTTON}\n{ITEM ee}',
    );
    expect(value.menus.map(outline)).toEqual([['aa', { bb: ['cc'] }], ['dd'], ['ee']]);
    expect(value.slips).toEqual([
      [3, 'the BUTTON before this has no /BUTTON'],
      [2, 'the FOLDER "bb" has no /FOLDER'],
      [4, 'no BUTTON shows the entries that start here'],
    ]);
    expect(fault).toBeUndefined();
  });

  it('passes over closing tags too many, and text outside tags', () => {
    const { value, fault } = read('notes {BUTTON One}{ITEM aa}{/ITEM}{/FOLDER}{ITEM bb}{/BUTTON}{/BUTTON}');
    expect([outline(value.menus[0]), value.slips, fault]).toEqual([['aa', 'bb'], [], undefined]);
  });

  it('names the line and cause of a bad tag, and reads the rest', () => {
    const { value, fault } = read('{ITEM aa}\n{IETM bb}\n{ITEM}\n{ITEM cc}\n{ITEM dd');
    expect(outline(value.menus[0])).toEqual(['aa', 'cc']);
    expect(fault.message).toBe(
      'menu.txt, line 2: "IETM bb" is no BUTTON, FOLDER or ITEM; line 3: "ITEM" has no caption; line 5: this tag has no closing }.',
    );
  });

  it.each(
    [
      ['100 levels of nesting', '{FOLDER aa}'.repeat(101)],
      ['100,000 entries', '{ITEM aa}'.repeat(100_001)],
      ['100,000 mistakes', '{}'.repeat(100_001)],
      ['10,000 characters in one entry', `{ITEM ${'a'.repeat(10_000)}}`],
      ['10,000,000 characters', ' '.repeat(10_000_001)],
    ].map(([limit, text]) => ({ limit, text })),
  )('refuses more than $limit', ({ limit, text }) => {
    expect(read(text).fault).toEqual({ code: 'LIMIT_EXCEEDED', message: expect.stringContaining(limit) });
  });

  it.each(Object.keys(LINE_HABITS))('reads a script with %s as it does a clean one', (habit) => {
    const text = '{FOLDER Tea,1,2 + * + Hot}\n{ITEM Assam\n+ assam.htm}\n{/FOLDER}\n';
    expect(read(LINE_HABITS[habit](text))).toEqual(read(text));
  });

  it('finds a sound entry after any litter', () => {
    const litter = fc.array(
      fc.constantFrom('{', '}', '+', ',', '~', ' ', '\n', 'ITEM ', 'FOLDER ', 'BUTTON ', '/F', '/B', '1'),
      { maxLength: 60, size: 'max' },
    );
    fc.assert(
      fc.property(litter, (pieces) => {
        expect(outline(read(`${pieces.join('')}}{/BUTTON}{ITEM last}`).value.menus.at(-1))).toEqual(['last']);
      }),
    );
  });
});
