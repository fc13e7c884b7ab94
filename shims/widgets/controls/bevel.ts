import type { Graphics, Rectangle } from '../../graphics/types.ts';
import { drawBevel, inset } from '../rectangle.ts';
import { SYSTEM_COLORS } from './system-colors.ts';

/** The thickness of every edge here. */
export const EDGE_WIDTH = 2;

const { face, highlight, light, shadow, darkShadow } = SYSTEM_COLORS;

/** The outer ring's top left and bottom right, then the inner ring's. */
const EDGES = {
  /** A push button. */
  raised: [highlight, darkShadow, light, shadow],
  /** A window, a scrollbar's thumb, or the button of a drop-down list. */
  panel: [face, darkShadow, highlight, shadow],
  /** A push button that is held down. */
  pressed: [darkShadow, highlight, shadow, light],
  /** A text field, a list or a checkbox. */
  sunken: [shadow, highlight, darkShadow, light],
  /** A group box or a separator. */
  etched: [shadow, highlight, highlight, shadow],
} as const;

export type Edge = keyof typeof EDGES;

/** Draws a Windows 95 edge just inside the box, and leaves the rest as it is. */
export function drawEdge(graphics: Graphics, box: Rectangle, edge: Edge): void {
  const [outerTop, outerBottom, innerTop, innerBottom] = EDGES[edge];
  drawBevel(graphics, box, outerTop, outerBottom);
  drawBevel(graphics, inset(box, 1), innerTop, innerBottom);
}
