import type { Font, Graphics, Rectangle, Size } from '../../graphics/types.ts';
import { clippedTo } from '../rectangle.ts';
import { SYSTEM_COLORS } from './system-colors.ts';

/** How a control is painted. What is left out is false, or the system's colour. */
export interface ControlState {
  readonly disabled?: boolean;
  readonly pressed?: boolean;
  readonly focused?: boolean;
  readonly checked?: boolean;
  readonly foreground?: number;
  readonly background?: number;
}

export type Alignment = 'left' | 'center' | 'right';

/** What AWT on Windows added round the text of a label. */
const LABEL_PADDING = { width: 14, height: 8 };

export function labelSize(font: Font, text: string): Size {
  return { width: font.stringWidth(text) + LABEL_PADDING.width, height: font.height + LABEL_PADDING.height };
}

/** One line in the context's font, centred in the box's height and clipped to it. Disabled text is embossed. */
export function paintLabel(
  graphics: Graphics,
  box: Rectangle,
  text: string,
  alignment: Alignment = 'left',
  state: ControlState = {},
): void {
  const { font } = graphics;
  const spare = box.width - font.stringWidth(text);
  const x = box.x + { left: 0, center: spare >> 1, right: spare }[alignment];
  const y = box.y + ((box.height - font.height) >> 1) + font.ascent;
  const clipped = clippedTo(graphics, box);
  if (state.disabled) {
    clipped.color = SYSTEM_COLORS.highlight;
    clipped.drawString(text, x + 1, y + 1);
  }
  clipped.color = state.disabled ? SYSTEM_COLORS.disabledText : (state.foreground ?? SYSTEM_COLORS.text);
  clipped.drawString(text, x, y);
}
