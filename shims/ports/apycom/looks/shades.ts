import type { Graphics, Rectangle } from '../../../graphics/types.ts';
import { fill } from '../../../widgets/rectangle.ts';

export const BLACK = 0x000000;

/** Halves as Java does, towards zero. */
export function half(value: number): number {
  return Math.trunc(value / 2);
}

function mapChannels(color: number, change: (channel: number) => number): number {
  return (change(color >> 16) << 16) | (change((color >> 8) & 255) << 8) | change(color & 255);
}

/** A third darker. */
export function dark(color: number): number {
  return mapChannels(color, (channel) => (2 * channel) / 3);
}

/** Two thirds of the way to white, with the third rounded down as the originals have it. */
export function light(color: number): number {
  return mapChannels(color, (channel) => channel + 2 * Math.trunc((255 - channel) / 3));
}

export function drawTopLeft(graphics: Graphics, box: Rectangle, color: number): void {
  fill(graphics, { ...box, height: 1 }, color);
  fill(graphics, { ...box, width: 1 }, color);
}

/** Stops short of the bottom-left pixel, as the originals do. */
export function drawBottomRight(graphics: Graphics, { x, y, width, height }: Rectangle, color: number): void {
  fill(graphics, { x: x + 1, y: y + height - 1, width: width - 1, height: 1 }, color);
  graphics.fillRect(x + width - 1, y, 1, height);
}

export function drawEdges(graphics: Graphics, box: Rectangle, topLeft: number, bottomRight: number): void {
  drawTopLeft(graphics, box, topLeft);
  drawBottomRight(graphics, box, bottomRight);
}
