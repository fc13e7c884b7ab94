import type { Graphics, Pixmap, Point, Rectangle } from '../../graphics/types.ts';
import { clippedTo, drawBevel, inset } from '../../widgets/rectangle.ts';

export const BorderStyle = { flat: 1, raised: 2, sunken: 3, ridge: 4 } as const;

const SHADE_FACTOR = 0.7;

function mapChannels(color: number, change: (channel: number) => number): number {
  return [16, 8, 0].reduce((sum, shift) => sum | (Math.min(255, change((color >> shift) & 0xff)) << shift), 0);
}

export const highlightOf = (color: number): number => mapChannels(color, (channel) => channel / SHADE_FACTOR);
export const shadowOf = (color: number): number => mapChannels(color, (channel) => channel * SHADE_FACTOR);

/** One pixel's edge in the highlight and shadow of a colour. */
export function paintBevel(graphics: Graphics, box: Rectangle, color: number, raised: boolean): void {
  const [light, dark] = [highlightOf(color), shadowOf(color)];
  drawBevel(graphics, box, raised ? light : dark, raised ? dark : light);
}

/** A border of `width` pixels inside the box, in one of `BorderStyle`. */
export function paintBorder(graphics: Graphics, box: Rectangle, width: number, style: number, color: number): void {
  for (let ring = 0; ring < width; ring++) drawBevel(graphics, inset(box, ring), color, color);
  if (width < 2) return;
  if (style === BorderStyle.raised || style === BorderStyle.ridge) paintBevel(graphics, box, color, true);
  if (style === BorderStyle.sunken || style === BorderStyle.ridge)
    paintBevel(graphics, inset(box, width - 1), color, false);
}

/** Covers the box with copies of a picture, the first of them `shift` left of and above its corner. */
export function paintTiles(graphics: Graphics, box: Rectangle, tile: Pixmap, shift: Point = { x: 0, y: 0 }): void {
  if (tile.width < 1 || tile.height < 1) return;
  const clipped = clippedTo(graphics, box);
  for (let y = box.y - shift.y; y < box.y + box.height; y += tile.height) {
    for (let x = box.x - shift.x; x < box.x + box.width; x += tile.width) clipped.drawImage(tile, x, y);
  }
}
