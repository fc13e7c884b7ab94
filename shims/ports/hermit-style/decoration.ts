import type { Graphics, Pixmap, Point, Rectangle } from '../../graphics/types.ts';
import { clippedTo, drawBevel, inset } from '../../widgets/rectangle.ts';

export const BorderStyle = { flat: 1, raised: 2, sunken: 3, ridge: 4 } as const;

/** The offset that centres a length in a room. Each is halved apart, so an odd length sits a pixel further on. */
export function centred(length: number, room: number): number {
  return (room >> 1) - (length >> 1);
}

/** One pixel's edge in the highlight and shadow of a colour. */
export function paintBevel(graphics: Graphics, box: Rectangle, color: number, raised: boolean): void {
  if (box.width <= 0 || box.height <= 0) return;
  graphics.color = color;
  graphics.draw3DRect(box.x, box.y, box.width - 1, box.height - 1, raised);
}

/**
 * A border of `width` pixels inside the box, in one of `BorderStyle`. Every 3D border of two pixels or more is raised
 * at its outer edge and sunken at its inner one: the style decides only the rings between.
 */
export function paintBorder(graphics: Graphics, box: Rectangle, width: number, style: number, color: number): void {
  for (let ring = 0; ring < width; ring++) {
    const edge = inset(box, ring);
    const atEdge = width > 1 && (ring === 0 || ring === width - 1);
    if (style === BorderStyle.flat || (style === BorderStyle.ridge && !atEdge)) drawBevel(graphics, edge, color, color);
    else paintBevel(graphics, edge, color, atEdge ? ring === 0 : style === BorderStyle.raised);
  }
}

/** Covers the box with copies of a picture, the first of them `shift` left of and above its corner. */
export function paintTiles(graphics: Graphics, box: Rectangle, tile: Pixmap, shift: Point = { x: 0, y: 0 }): void {
  if (tile.width < 1 || tile.height < 1) return;
  const clipped = clippedTo(graphics, box);
  for (let y = box.y - shift.y; y < box.y + box.height; y += tile.height) {
    for (let x = box.x - shift.x; x < box.x + box.width; x += tile.width) clipped.drawImage(tile, x, y);
  }
}
