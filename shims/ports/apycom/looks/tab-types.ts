import type { Graphics, Rectangle } from '../../../graphics/types.ts';
import { fill } from '../../../widgets/rectangle.ts';
import { BLACK, dark, light } from './shades.ts';

/** How far the selected tab stands above the others. */
export const TAB_RISE = 2;
/** Between boxed tabs. */
const GAP = 3;

export interface Tab {
  /** From the tab's top to the bottom of the strip. */
  readonly box: Rectangle;
  readonly color: number;
  readonly selected: boolean;
  readonly last: boolean;
}

export interface Strip {
  readonly width: number;
  readonly highColor: number;
  readonly borderColor: number;
  readonly bottomLine: boolean;
  /** False over `backPic`. */
  readonly filled: boolean;
}

export interface TabType {
  /** Pixels that the icon and label move right. */
  readonly shift: number;
  paint(graphics: Graphics, tab: Tab, strip: Strip): void;
}

function paintRaisedTab(graphics: Graphics, { box, color, selected }: Tab, strip: Strip): void {
  const { x, y, width, height } = box;
  const [right, bottom] = [x + width - 1, y + height - 1];
  if (strip.filled) fill(graphics, { x: x + 1, y: y + 1, width: width - 2, height: height - 1 }, color);
  graphics.color = light(color);
  graphics.drawLine(x + 2, y, right - 2, y);
  graphics.fillRect(x + 1, y + 1, 1, 1);
  graphics.drawLine(x, y + 2, x, bottom);
  graphics.color = BLACK;
  graphics.fillRect(right - 1, y + 1, 1, 1);
  graphics.drawLine(right, y + 2, right, bottom);
  graphics.color = dark(color);
  graphics.fillRect(right - 2, y, 1, 1);
  graphics.drawLine(right - 1, y + 2, right - 1, bottom);
  if (!strip.bottomLine) return;
  graphics.color = selected ? strip.highColor : light(strip.highColor);
  graphics.drawLine(selected ? right - 1 : x + 1, bottom, right + 1, bottom);
}

/** Neighbours share a side, so the last tab's would fall outside; the strip's last column stands in for it. */
function paintChoppedTab(graphics: Graphics, { box, color, selected }: Tab, strip: Strip): void {
  const { x, y, width, height } = box;
  const [right, bottom] = [x + width, y + height - 1];
  if (strip.filled) {
    fill(graphics, { x: x + 1, y: y + 2, width: width - 1, height }, color);
    graphics.drawLine(x + 2, y + 1, right - 3, y + 1);
  }
  graphics.color = strip.borderColor;
  graphics.drawLine(x + 3, y, right - 4, y);
  graphics.drawLine(x, y + 3, x + 3, y);
  graphics.drawLine(x, y + 3, x, bottom);
  graphics.drawLine(right - 3, y, right - 1, y + 2);
  graphics.drawLine(right, y + 3, right, bottom);
  graphics.drawLine(strip.width - 1, TAB_RISE + 3, strip.width - 1, bottom);
  if (strip.bottomLine && !selected) graphics.drawLine(x + 1, bottom, right, bottom);
}

/** A rectangle with a border: `near` thick at the top and left, `far` on the right, `base` along the strip's foot. */
function boxedTab(near: number, far: number, base: number): TabType {
  return {
    shift: -2,
    paint(graphics, { box, color, selected, last }, strip): void {
      const { x, y, height } = box;
      const width = last ? box.width : box.width - GAP;
      const inside = { x: x + near, y: y + near, width: width - near - far, height: height - near };
      const foot = { y: y + height - base, height: base };
      fill(graphics, { ...box, width }, strip.borderColor);
      if (strip.filled) fill(graphics, inside, color);
      if (strip.bottomLine) fill(graphics, { x: x - 2, width: width + GAP, ...foot }, strip.borderColor);
      if (selected) fill(graphics, { ...inside, ...foot }, strip.highColor);
    },
  };
}

/** By `tabType`. */
export const TAB_TYPES: readonly [TabType, ...TabType[]] = [
  { shift: 0, paint: paintRaisedTab },
  { shift: 0, paint: paintChoppedTab },
  boxedTab(2, 2, 2),
  boxedTab(1, 1, 1),
  boxedTab(1, 3, 2),
];
