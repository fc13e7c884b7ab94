import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expandPattern, FRAME_LIMIT } from '../../../shims/embedding/animator-frames.ts';
import { readSequence } from '../../../shims/ports/animator/sequence.ts';

const read = (parameters) => readSequence((name) => parameters[name]);
const each = (field, parameters) => read(parameters).steps.map((step) => step[field]);

test.each([
  ['T%N.gif', '7', 'T7.gif'],
  ['f%n', 'left', 'fleft'],
  ['set%3/cel%3.jpg', '10', 'set010/cel010.jpg'],
  ['%2', '1234', '34'],
  ['a%0', '5', 'a'],
  ['50%%N%N', '1', '50%N1'],
  ['%x%', '1', 'x%'],
  ['%N', '$&', '$&'],
])('the pattern %s with %s', (pattern, index, name) => {
  expect(expandPattern(pattern, index)).toBe(name);
});

describe('the order of frames', () => {
  test.each([
    [{ endimage: '3' }, '1 2 3'],
    [{ startimage: '3' }, '3 2 1'],
    [{ startimage: '0', endimage: ' 2 ' }, '0 1 2'],
    [{ images: '3|3|\n x|' }, '3 3 x'],
    [{ images: '8|9', endimage: '2' }, '1 2'],
  ])('%o', (parameters, order) => {
    expect(each('picture', { ...parameters, namepattern: '%N' }).join(' ')).toBe(order);
  });

  test('is refused past the limit', () => {
    expect(read({ endimage: String(FRAME_LIMIT) }).steps).toHaveLength(FRAME_LIMIT);
    expect(read({ endimage: '999999999' }).steps).toBeUndefined();
    expect(read({ images: '1|'.repeat(FRAME_LIMIT + 1) }).steps).toBeUndefined();
  });
});

test('lists go by place in the playing order, and extra entries are ignored', () => {
  const tag = { images: '9|8|7', pause: '100', pauses: '300||0|junk', positions: '|5@-6||junk', sounds: '|b.au' };
  expect(read(tag)).toMatchObject({
    mistakes: [],
    steps: [
      { picture: 'T9.gif', pause: 300, position: { x: 0, y: 0 }, sound: undefined },
      { picture: 'T8.gif', pause: 100, position: { x: 5, y: -6 }, sound: 'b.au' },
      { picture: 'T7.gif', pause: 10, position: { x: 5, y: -6 }, sound: undefined },
    ],
  });
});

test('a bad value is named, and counts as absent', () => {
  const tag = { endimage: '2', pause: 'slow', positions: '1@1|2,2' };
  expect(read(tag).mistakes).toEqual([
    'The parameter pause is "slow", not a whole number.',
    'Entry 2 of the parameter positions is "2,2", not a position such as 10@20.',
  ]);
  expect(each('pause', tag)).toEqual([3900, 3900]);
});

test.each([
  [undefined, true],
  ['YES', true],
  ['True', true],
  ['1', false],
  ['', false],
])('repeat=%s', (repeat, expected) => {
  expect(read({ repeat }).repeat).toBe(expected);
});

test.each([
  ['#336699', 0x336699],
  ['0x00FF00', 0x00ff00],
  ['0377', 255],
  ['0', 0],
  ['65280', 0x00ff00],
  ['ffffff', undefined],
])('backgroundcolor=%s', (backgroundcolor, color) => {
  expect(read({ backgroundcolor }).backgroundColor).toBe(color);
});

test('any tag gives steps that can be played', () => {
  const text = fc.stringMatching(/^[-|@% Nx0-9]{0,12}$/);
  const names = ['startimage', 'endimage', 'images', 'namepattern', 'pause', 'pauses', 'positions'];
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...names), text), (tag) =>
      (read(tag).steps ?? []).every(
        ({ pause, position }) => pause >= 10 && pause < 2 ** 31 && Number.isInteger(position.x + position.y),
      ),
    ),
  );
});
