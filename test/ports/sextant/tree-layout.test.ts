import { expect, test } from 'vitest';
import { createSurface } from '../../../shims/graphics/surface.ts';
import { TreeLayout } from '../../../shims/ports/sextant/tree-layout.ts';
import { paintRow } from '../../../shims/ports/sextant/tree-paint.ts';
import { fill } from '../../../shims/widgets/rectangle.ts';
import { TreeModel } from '../../../shims/widgets/tree/tree-model.ts';
import { fonts, supplies } from '../../support/fonts.ts';

const font = fonts.get('Helvetica', 1, 14);
const icon = (width, height) => ({
  width,
  height,
  opaque: true,
  pixels: new Int32Array(width * height).fill(0xff00ff00),
});
const entry = (label, ...children) => ({ label, children });

/** Three icons of different sizes, of which only the document's is lower than the font. */
function openTree() {
  const model = new TreeModel([entry('a', entry('b', entry('c')), entry('d', entry('hidden'))), entry('e')]);
  model.reveal(model.all[2]);
  return new TreeLayout(model, { doc: icon(8, 6), dir: icon(12, 20), open: icon(20, 23) }, font);
}

test('a row is as high as the font, or one more than its icon, and indents by the open icon and 4', () => {
  const layout = openTree();
  const text = font.height;
  const boxes = layout.model.rows.map((row, index) => layout.boxOf(row, index));
  expect(boxes.map(({ x, y, height }) => [x, y, height])).toEqual([
    [10, 2, 24],
    [34, 26, 24],
    [58, 50, text],
    [34, 50 + text, 21],
    [10, 71 + text, text],
  ]);
  expect(layout.height).toBe(24 + 24 + 21 + 2 * text + 3);
});

test('only the icon and the name of a row are hit', () => {
  const layout = openTree();
  const right = 34 + 20 + 4 + font.stringWidth('b');
  const hit = (x, y) => layout.rowAt({ x, y })?.node.label;
  expect([hit(34, 25), hit(34, 26), hit(right - 1, 49)]).toEqual(['a', 'b', 'b']);
  expect([hit(33, 26), hit(right, 49), hit(12, 1), hit(12, 500)].filter(Boolean)).toEqual([]);
});

test("a closed folder opens over the width of the open folder's icon", () => {
  const layout = openTree();
  expect([53, 54].map((x) => layout.isOnFolderIcon(layout.model.rows[3], x))).toEqual([true, false]);
});

test("skeleton lines run from a folder's icon to the middle of its last entry, and from the left edge", () => {
  const layout = openTree();
  const surface = createSurface(120, 130, true, supplies);
  const graphics = surface.getGraphics();
  fill(graphics, { x: 0, y: 0, width: 120, height: 130 }, 0xffffff);
  for (const [index, row] of layout.model.rows.entries()) {
    paintRow(graphics, layout, row, layout.boxOf(row, index), { selected: false, focused: false });
  }
  const black = (x, y) => (surface.pixels[y * 120 + x] & 0xffffff) === 0;
  const span = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);
  const middleOfD = 50 + font.height + 10;
  expect(span(0, middleOfD + 10).filter((y) => black(20, y))).toEqual(span(25, middleOfD));
  expect(span(0, 45).filter((x) => black(x, middleOfD))).toEqual(span(20, 33));
  expect(span(0, 29).filter((x) => black(x, 14))).toEqual(span(0, 9));
});
