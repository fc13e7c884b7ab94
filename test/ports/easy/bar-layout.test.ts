import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutBars } from '../../../shims/ports/easy/bar-layout.ts';
import { parseMenu } from '../../../shims/ports/easy/menu-data.ts';

const font = { height: 12, stringWidth: (text) => 10 * text.length };
const layOut = (struct, width, height, opened, upward = false) => {
  const menu = parseMenu(`struct: ${struct} ;`, (_, cause) => expect.unreachable(cause));
  return layOutBars({ menu, font, view: { width, height }, upward }, opened);
};
const boxes = (things) => things.map(({ box }) => [box.x, box.y, box.width, box.height]);
const STRUCT = 'root: a bbb; bbb: c d;';

test('the root bar spans the view, and the next is centred below its item', () => {
  const { bars } = layOut(STRUCT, 200, 100, [1]);
  expect(boxes(bars[0].cells)).toEqual([
    [0, 0, 90, 20],
    [90, 0, 110, 20],
  ]);
  expect(boxes(bars)[1]).toEqual([90, 20, 110, 20]);
});

test('upward, the root bar is at the bottom', () => {
  expect(layOut(STRUCT, 200, 100, [1], true).bars.map(({ box }) => box.y)).toEqual([80, 60]);
});

test('bars get thinner to fit the view, down to the height of the font', () => {
  expect(layOut(STRUCT, 200, 30, [1]).bars.map(({ box }) => box.height)).toEqual([15, 15]);
  expect(layOut(STRUCT, 200, 16, [1]).height).toBe(24);
});

test('cells tile their bar inside the view, and every bar touches the one before', () => {
  const list = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 12 });
  const ids = (letter, lengths) => lengths.map((length) => letter.repeat(length)).join(' ');
  fc.assert(
    fc.property(list, list, fc.integer({ min: 20, max: 600 }), fc.boolean(), (first, second, width, upward) => {
      const struct = `root: top ${ids('a', first)}; top: ${ids('b', second)};`;
      const { bars } = layOut(struct, width, 60, [0], upward);
      for (const { box, cells } of bars) {
        expect(cells.reduce((area, cell) => area + cell.box.width * cell.box.height, 0)).toBe(box.width * box.height);
        expect(Math.min(...cells.map((cell) => cell.box.x))).toBeGreaterThanOrEqual(0);
        expect(Math.max(...cells.map((cell) => cell.box.x + cell.box.width))).toBeLessThanOrEqual(width);
      }
      const [upper, lower] = upward ? [bars[1], bars[0]] : bars;
      expect(upper.box.y + upper.box.height).toBe(lower.box.y);
    }),
  );
});
