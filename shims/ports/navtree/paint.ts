import type { Graphics, Size } from '../../graphics/types.ts';
import { clippedTo, drawFocusRing, fill, inset } from '../../widgets/rectangle.ts';
import { paintWindowsScrollbar, WINDOWS_FACE } from '../../widgets/scrollbar/windows-look.ts';
import { LABEL_PADDING, type Layout, type Row } from './layout.ts';

const LINE_COLOR = 0x808080;

export interface RowStates {
  readonly selected: Row | undefined;
  readonly hovered: Row | undefined;
  readonly focused: Row | undefined;
}

export function paintTree(graphics: Graphics, view: Size, layout: Layout, states: RowStates): void {
  const { frame, area, options } = layout;
  fill(graphics, { x: 0, y: 0, width: view.width, height: view.height }, options.background);
  // Shows as the corner between two scrollbars.
  fill(
    graphics,
    { x: area.width, y: area.height, width: frame.width - area.width, height: frame.height - area.height },
    WINDOWS_FACE,
  );
  for (const bar of layout.bars) paintWindowsScrollbar(graphics, bar);

  const clipped = clippedTo(graphics, area);
  const { first, count } = layout.viewport();
  // With the part rows at either end.
  const rows = layout.model.rows.slice(first, first + count + 2);
  paintBackgroundPicture(clipped, layout);
  if (options.showlines) for (const row of rows) paintLines(clipped, layout, row);
  for (const row of rows) {
    const { x, y } = layout.iconBox(row);
    clipped.drawImage(layout.iconOf(row), x, y);
    paintLabel(clipped, layout, row, states);
  }
  if (states.focused) drawFocusRing(clipped, inset(layout.labelBox(states.focused), -1));
}

function paintBackgroundPicture(graphics: Graphics, { pictures, options, area }: Layout): void {
  const picture = pictures(options.backgroundimage);
  if (!picture) return;
  const whole = { x: 0, y: 0, width: picture.width, height: picture.height };
  graphics.drawImagePart(picture, whole, options.scalebackground ? area : whole);
}

/** The pieces of all the lines that cross one row. Each runs down from under a folder's icon. */
function paintLines(graphics: Graphics, layout: Layout, row: Row): void {
  const top = layout.topOf(row);
  const bottom = top + layout.options.yscale - 1;
  const middle = (top + bottom) >> 1;
  const centreOf = (owner: Row): number => layout.iconBox(owner).x + (layout.iconOf(owner).width >> 1);
  const trunkOf = (child: Row): number => centreOf(child.parent ?? child);
  const vertical = (x: number, from: number, to: number): void => graphics.drawLine(x, from, x, to);
  graphics.color = LINE_COLOR;
  if (row.id > 0) vertical(trunkOf(row), top, middle);
  if (row.parent) graphics.drawLine(trunkOf(row), middle, centreOf(row), middle);
  if (layout.model.isOpen(row)) vertical(centreOf(row), middle, bottom);
  for (let holder: Row | undefined = row; holder; holder = holder.parent) {
    if (holder.position < holder.siblingCount - 1) vertical(trunkOf(holder), holder === row ? middle : top, bottom);
  }
}

function lightness(color: number): number {
  return 0.3 * (color >> 16) + 0.59 * ((color >> 8) & 0xff) + 0.11 * (color & 0xff);
}

/** Of the text's colour and the background's, the one that reads better on the highlight. */
function selectedTextColor({ text, background, highlight }: Layout['options']): number {
  const contrast = (color: number): number => Math.abs(lightness(color) - lightness(highlight));
  return contrast(background) > contrast(text) ? background : text;
}

function paintLabel(graphics: Graphics, layout: Layout, row: Row, states: RowStates): void {
  const { options, pictures, font } = layout;
  const { image, raiseimage, selectimage, underline = options.underline } = row.node.options;
  const box = layout.labelBox(row);
  const selected = row === states.selected;
  const hovered = row === states.hovered;
  const picture = pictures(image);
  if (picture) {
    const variant = (selected && pictures(selectimage)) || (hovered && pictures(raiseimage));
    graphics.drawImage(variant || picture, box.x, box.y);
    return;
  }
  const highlighted = selected && options.highlight !== options.background;
  if (hovered && options.raise !== undefined) {
    graphics.color = options.raise;
    graphics.fill3DRect(box.x - 1, box.y - 1, box.width + 2, box.height + 2, true);
  }
  if (highlighted) fill(graphics, box, options.highlight);
  const x = box.x + LABEL_PADDING;
  const baseline = box.y + LABEL_PADDING / 2 + font.ascent;
  graphics.font = font;
  graphics.color = highlighted ? selectedTextColor(options) : options.text;
  graphics.drawString(row.node.label, x, baseline);
  if (underline) graphics.fillRect(x, baseline + 1, box.width - 2 * LABEL_PADDING, 1);
}
