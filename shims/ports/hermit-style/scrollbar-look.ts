import { brighter, darker } from '../../graphics/color.ts';
import type { Graphics, Rectangle } from '../../graphics/types.ts';
import { fillChequer } from '../../widgets/chequer.ts';
import { drawBevel, fill, inset } from '../../widgets/rectangle.ts';
import type { ScrollRange } from '../../widgets/scrollbar/scroll-range.ts';
import type { Scrollbar, ScrollbarStyle } from '../../widgets/scrollbar/scrollbar.ts';
import { paintBevel } from './decoration.ts';

const BLACK = 0x000000;
const WHITE = 0xffffff;
/** The part of the track that is never shared out among the steps, so that the thumb has room for its arrows. */
const RESERVED_LENGTH = 16;
const ARROW_DEPTH = 4;
/** From the thumb's start to the first arrow's tip, and from the second's to its end. */
const ARROW_LEAD = 4;
const ARROW_TRAIL = 4;

/** How many of the range's units make one step, where there are more of them than the track has pixels. */
export function unitsPerStep({ content }: ScrollRange, track: number): number {
  return Math.ceil((content + 1) / Math.max(1, track - RESERVED_LENGTH));
}

/** No buttons. Each step moves the thumb a whole number of pixels, and the thumb is what they leave of the track. */
export const HERMIT_SCROLLBAR: ScrollbarStyle = {
  buttons: false,
  repeatDelay: 250,
  repeatInterval: 250,
  thumbLength(range, track): number {
    const pixelsPerStep = Math.max(1, Math.floor((track - RESERVED_LENGTH) / (range.content + 1)));
    return track - pixelsPerStep * Math.floor(range.limit / unitsPerStep(range, track));
  },
};

/** A chequered track, and a thumb that bears both arrows: white while it is held, grey with nothing to scroll. */
export function paintHermitScrollbar(graphics: Graphics, bar: Scrollbar, color: number): void {
  if (bar.box.width <= 0 || bar.box.height <= 0) return;
  fillChequer(graphics, bar.box, color, brighter(color));
  drawBevel(graphics, bar.box, color, darker(color));
  const thumb = bar.boxOf('thumb');
  fill(graphics, thumb, color);
  drawBevel(graphics, thumb, color, BLACK);
  paintBevel(graphics, inset(thumb, 1), color, true);
  if (bar.range.limit === 0) graphics.color = darker(color);
  else graphics.color = bar.pressed === 'thumb' ? WHITE : BLACK;
  paintArrows(graphics, thumb, bar.vertical);
}

function paintArrows(graphics: Graphics, { x, y, width, height }: Rectangle, vertical: boolean): void {
  const [length, thickness] = vertical ? [height, width] : [width, height];
  for (let line = 0; line < ARROW_DEPTH; line++) {
    const across = ((thickness - 1) >> 1) - line;
    const span = 2 * line + 2;
    for (const along of [ARROW_LEAD + line, length - 1 - ARROW_TRAIL - line]) {
      if (vertical) graphics.fillRect(x + across, y + along, span, 1);
      else graphics.fillRect(x + along, y + across, 1, span);
    }
  }
}
