import type { Font, Graphics, Rectangle, Size } from '../../graphics/types.ts';
import { fill, inset } from '../rectangle.ts';
import { drawEdge, EDGE_WIDTH } from './bevel.ts';
import { drawFocusRectangle } from './focus-rectangle.ts';
import { type ControlState, labelSize, paintLabel } from './label.ts';
import { SYSTEM_COLORS } from './system-colors.ts';

const FOCUS_INSET = 3;

/** AWT on Windows gave a button the same room round its text as a label. */
export function pushButtonSize(font: Font, label: string): Size {
  return labelSize(font, label);
}

/** A Windows 95 push button, with its label in the context's font. */
export function paintPushButton(graphics: Graphics, box: Rectangle, label: string, state: ControlState = {}): void {
  const shift = state.pressed ? 1 : 0;
  fill(graphics, box, state.background ?? SYSTEM_COLORS.face);
  paintLabel(graphics, inset({ ...box, x: box.x + shift, y: box.y + shift }, EDGE_WIDTH), label, 'center', state);
  drawEdge(graphics, box, state.pressed ? 'pressed' : 'raised');
  if (state.focused) drawFocusRectangle(graphics, inset(box, FOCUS_INSET));
}
