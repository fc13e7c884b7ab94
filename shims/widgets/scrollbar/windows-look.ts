import type { Graphics, Rectangle } from '../../graphics/types.ts';
import { fillChequer } from '../chequer.ts';
import { drawEdge } from '../controls/bevel.ts';
import type { ControlState } from '../controls/label.ts';
import { SYSTEM_COLORS } from '../controls/system-colors.ts';
import { fill, inset } from '../rectangle.ts';
import type { Scrollbar, ScrollbarStyle } from './scrollbar.ts';

export const WINDOWS_FACE = SYSTEM_COLORS.face;
const { highlight: HIGHLIGHT, shadow: SHADOW, darkShadow: BLACK } = SYSTEM_COLORS;
const SHORTEST_THUMB = 8;

/** The thickness of a Windows 95 scrollbar. */
export const WINDOWS_SCROLLBAR_SIZE = 16;

export const WINDOWS_SCROLLBAR: ScrollbarStyle = {
  buttons: true,
  repeatDelay: 250,
  repeatInterval: 50,
  thumbLength: ({ limit, content, viewport }, track) =>
    limit && Math.max(SHORTEST_THUMB, Math.floor((track * viewport) / content)),
};

/** Paints a scrollbar as Windows 95 did. With nothing to scroll it has grey arrows and no thumb. */
export function paintWindowsScrollbar(graphics: Graphics, bar: Scrollbar): void {
  if (bar.box.width <= 0 || bar.box.height <= 0) return;
  fillChequer(graphics, bar.box, WINDOWS_FACE, HIGHLIGHT);
  if (bar.pressed?.startsWith('page')) fillChequer(graphics, bar.boxOf(bar.pressed), SHADOW, BLACK);
  paintRaised(graphics, bar.boxOf('thumb'));
  paintButton(graphics, bar, 'line-back');
  paintButton(graphics, bar, 'line-forward');
}

function paintRaised(graphics: Graphics, box: Rectangle): void {
  fill(graphics, box, WINDOWS_FACE);
  drawEdge(graphics, box, 'panel');
}

function paintButton(graphics: Graphics, bar: Scrollbar, part: 'line-back' | 'line-forward'): void {
  const state = { pressed: bar.pressed === part, disabled: bar.range.limit === 0 };
  paintArrowButton(graphics, bar.boxOf(part), { vertical: bar.vertical, back: part === 'line-back' }, state);
}

/** The button at a scrollbar's end, or of a drop-down list. */
export function paintArrowButton(
  graphics: Graphics,
  box: Rectangle,
  { vertical, back }: { readonly vertical: boolean; readonly back: boolean },
  { pressed, disabled }: ControlState,
): void {
  const arrow = (shift: number, color: number): void => {
    graphics.color = color;
    paintArrow(graphics, { ...box, x: box.x + shift, y: box.y + shift }, vertical, back);
  };
  if (pressed) {
    fill(graphics, box, SHADOW);
    fill(graphics, inset(box, 1), WINDOWS_FACE);
    arrow(1, BLACK);
    return;
  }
  paintRaised(graphics, box);
  if (disabled) arrow(1, HIGHLIGHT);
  arrow(0, disabled ? SHADOW : BLACK);
}

function paintArrow(graphics: Graphics, { x, y, width, height }: Rectangle, vertical: boolean, back: boolean): void {
  const depth = Math.min(width, height) >> 2;
  for (let line = 0; line < depth; line++) {
    const reach = back ? line : depth - 1 - line;
    const span = 2 * reach + 1;
    if (vertical) graphics.fillRect(x + ((width - 1) >> 1) - reach, y + ((height - depth) >> 1) + line, span, 1);
    else graphics.fillRect(x + ((width - depth) >> 1) + line, y + ((height - 1) >> 1) - reach, 1, span);
  }
}
