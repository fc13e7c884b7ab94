import type { Graphics } from '../../../graphics/types.ts';
import type { Cell } from '../core/look.ts';
import type { Parameters } from '../core/parameters.ts';
import type { Faces, Ink } from './face.ts';
import { dark, half, light } from './shades.ts';

const SOLID_DEPTH = 4;

/** Draws an arrow from its left side and the height of its middle. It points down in a row, and right in a column. */
export type Arrow = (graphics: Graphics, x: number, middle: number, down: boolean, ink: Ink) => void;

export const solidArrow: Arrow = (graphics, x, middle, down, { text }) => {
  graphics.color = text;
  for (let step = 0; step < SOLID_DEPTH; step++) {
    const span = 2 * (SOLID_DEPTH - step) - 1;
    if (down) graphics.fillRect(x + step, middle + step, span, 1);
    else graphics.fillRect(x + step, middle - half(span), 1, span);
  }
};

const etchedArrow: Arrow = (graphics, x, middle, down, { ground }) => {
  graphics.color = dark(ground);
  if (down) {
    graphics.drawLine(x, middle - 2, x + 8, middle - 2);
    graphics.drawLine(x, middle - 2, x + 4, middle + 5);
    graphics.color = light(ground);
    graphics.drawLine(x + 4, middle + 5, x + 8, middle - 2);
    return;
  }
  graphics.drawLine(x, middle - 5, x, middle + 5);
  graphics.color = light(ground);
  graphics.drawLine(x, middle - 5, x + 6, middle);
  graphics.drawLine(x, middle + 5, x + 6, middle);
};

/** Marks an item that has a submenu, and no other. */
export type ArrowPainter = (graphics: Graphics, cell: Cell, faces: Faces, ink: Ink) => void;

/** As `showArrows` and `solidArrows` say; undefined for none. */
export function readArrows(parameters: Parameters, horizontal: boolean): ArrowPainter | undefined {
  if (!parameters.flag('showArrows', true)) return undefined;
  const arrow = parameters.flag('solidArrows', false) ? solidArrow : etchedArrow;
  return (graphics, cell, faces, ink) => {
    const { item, box } = cell;
    if (item.children.length === 0) return;
    arrow(graphics, faces.arrowLeft(cell), box.y + half(box.height) - 1 + ink.sink, horizontal, ink);
  };
}
