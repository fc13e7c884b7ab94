import type { Graphics, Rectangle } from '../../graphics/types.ts';
import { drawFocusRing } from '../../widgets/rectangle.ts';
import { ICON_GAP, type SiteRow, type TreeLayout } from './tree-layout.ts';

const INK = 0x000000;
const SELECTED_INK = 0xff0000;
/** The top level's skeleton line runs just outside the picture. */
const TOP_LEVEL_TRUNK = -1;
const FOCUS_MARGIN = 2;

export interface RowMarks {
  readonly selected: boolean;
  readonly focused: boolean;
}

const hasLaterSibling = (row: SiteRow): boolean => row.position + 1 < row.siblingCount;

/** Where the line runs that joins the rows of a depth to the middle of their folder's icon. */
function trunkOf(layout: TreeLayout, depth: number): number {
  return depth === 0 ? TOP_LEVEL_TRUNK : layout.leftOf(depth - 1) + (layout.icons.open.width >> 1);
}

/** Draws just this row's share of each line, so that rows out of sight cost nothing. */
function paintSkeleton(graphics: Graphics, layout: TreeLayout, row: SiteRow, box: Rectangle): void {
  const middle = box.y + (box.height >> 1);
  const bottom = box.y + box.height - 1;
  const drawTrunk = (depth: number, from: number, to: number): void => {
    const x = trunkOf(layout, depth);
    graphics.drawLine(x, from, x, to);
  };
  graphics.color = INK;
  graphics.drawLine(trunkOf(layout, row.depth), middle, box.x + (layout.iconOf(row).width >> 1), middle);
  drawTrunk(row.depth, box.y, hasLaterSibling(row) ? bottom : middle);
  if (layout.model.isOpen(row)) drawTrunk(row.depth + 1, middle, bottom);
  for (let folder = row.parent; folder; folder = folder.parent) {
    if (hasLaterSibling(folder)) drawTrunk(folder.depth, box.y, bottom);
  }
}

export function paintRow(graphics: Graphics, layout: TreeLayout, row: SiteRow, box: Rectangle, marks: RowMarks): void {
  const { font } = layout;
  const icon = layout.iconOf(row);
  const textLeft = box.x + icon.width + ICON_GAP;
  paintSkeleton(graphics, layout, row, box);
  graphics.drawImage(icon, box.x, box.y + ((box.height - icon.height) >> 1));
  graphics.font = font;
  graphics.color = marks.selected ? SELECTED_INK : INK;
  graphics.drawString(row.node.label, textLeft, box.y + ((box.height - font.height) >> 1) + font.ascent);
  if (!marks.focused) return;
  const width = box.x + box.width - textLeft + 2 * FOCUS_MARGIN;
  drawFocusRing(graphics, { ...box, x: textLeft - FOCUS_MARGIN, width });
}
