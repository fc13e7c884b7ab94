import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  MAX_CHARACTERS,
  MAX_ENTRIES,
  MAX_LEVELS,
  MAX_LINE_LENGTH,
  parseSiteMap,
} from '../../../shims/ports/sextant/site-map.ts';
import { readData } from '../../../shims/widgets/data-problems.ts';
import { LINE_HABITS } from '../../support/as-saved.ts';

const BASE = 'http://site.test/dir/';
const resolve = (reference) => (URL.canParse(reference, BASE) ? new URL(reference, BASE) : undefined);
const read = (text) => readData('map.txt', (complain) => parseSiteMap(text, resolve, complain));
const outline = (entries) =>
  entries.map(({ label, children }) => label + (children.length ? `(${outline(children)})` : '')).join(' ');
const flatten = (entries, depth = 0) =>
  entries.flatMap(({ url, label, description, children }) => [
    [depth, url?.href, label, description],
    ...flatten(children, depth + 1),
  ]);

const MAP = `a.html | Home | The first page
-/b-c.html|Two-part|
-- http://other.test/ || Away | Far | and a fourth part
../d.html | Last | ...
`;

test('reads the depth, address, name and description of each line', () => {
  const { value, fault } = read(MAP);
  expect(fault).toBeUndefined();
  expect(flatten(value)).toEqual([
    [0, 'http://site.test/dir/a.html', 'Home', 'The first page'],
    [1, 'http://site.test/b-c.html', 'Two-part', ''],
    [2, 'http://other.test/', 'Away', 'Far'],
    [0, 'http://site.test/d.html', 'Last', '...'],
  ]);
});

test.each(Object.entries(LINE_HABITS))('reads the same with %s', (_, save) => {
  expect(read(save(MAP))).toEqual(read(MAP));
});

test.each([
  ['a|A|.\nnonsense\n-b|B|.', 'line 2: an entry needs the form "address | name | description"', 'A(B)'],
  ['a|A', 'line 1: "A" has no description', 'A'],
  ['\n|A|.\n-b|B|.', 'line 2: "A" has no address', 'A(B)'],
  ['http://[|A|.', 'line 1: "http://[" is not an address', 'A'],
  ['-a|A|.\n-b|B|.', 'line 1: "A" is at depth 1, but follows no entry at depth 0', 'A B'],
  ['a|A|.\n---b|B|.\n---c|C|.\n-d|D|.', 'line 2: "B" is at depth 3, but follows no entry at depth 2', 'A(B C D)'],
  [' \n', 'line 1: the map has no entries', ''],
])('%j gives a message and what could be read', (text, message, expected) => {
  const { value, fault } = read(text);
  expect(fault).toEqual({ code: 'BAD_DATA', message: `map.txt, ${message}.` });
  expect(outline(value)).toBe(expected);
});

const staircase = (levels) => Array.from({ length: levels }, (_, depth) => `${'-'.repeat(depth)}a|A|.\n`).join('');

test('a map may be as deep as the limit', () => {
  expect(flatten(read(staircase(MAX_LEVELS)).value).at(-1)[0]).toBe(MAX_LEVELS - 1);
});

test.each([
  ['map.txt, line 101: the map is over 100 levels deep.', () => staircase(MAX_LEVELS + 1)],
  ['map.txt, line 100001: the map has more than 100000 entries.', () => 'x\n'.repeat(MAX_ENTRIES + 1)],
  ['map.txt, line 1: the line has over 10000 characters.', () => 'x'.repeat(MAX_LINE_LENGTH + 1)],
  ['map.txt: the file has more than 10000000 characters.', () => ' '.repeat(MAX_CHARACTERS + 1)],
])('refuses: %s', (message, text) => {
  expect(read(text())).toEqual({ value: undefined, fault: { code: 'LIMIT_EXCEEDED', message } });
});

test('any map comes back as written', () => {
  const part = fc.string().map((text) => text.replaceAll('|', '').trim());
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(5), part.filter(Boolean), part), { minLength: 1 }), (lines) => {
      let depth = -1;
      const rows = lines.map(([wanted, label, description], at) => {
        depth = Math.min(wanted, depth + 1);
        return [depth, `${BASE}${at}`, label, description];
      });
      const { value, fault } = read(rows.map(([level, ...parts]) => '-'.repeat(level) + parts.join(' | ')).join('\n'));
      expect([flatten(value), fault]).toEqual([rows, undefined]);
    }),
  );
});

test('no line is dropped without a complaint', () => {
  const line = fc.string({ unit: fc.constantFrom('-', '|', ' ', 'a', '/', ':'), maxLength: 12 });
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const blamed = new Set();
      const kept = flatten(parseSiteMap(lines.join('\n'), resolve, (number) => blamed.add(number))).length;
      const written = lines.flatMap((text, at) => (text.trim() ? [at + 1] : []));
      expect(kept).toBeGreaterThanOrEqual(written.filter((number) => !blamed.has(number)).length);
      expect(kept).toBeLessThanOrEqual(written.length);
    }),
  );
});
