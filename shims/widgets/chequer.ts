import type { Graphics, Rectangle } from '../graphics/types.ts';

const OPAQUE = 0xff000000;

/** Fills a box with single pixels of two colours in turn, `first` at its corner. */
export function fillChequer(graphics: Graphics, box: Rectangle, first: number, second: number): void {
  const { x, y, width, height } = box;
  if (width <= 0 || height <= 0) return;
  const pixels = new Int32Array(width * height);
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) pixels[at++] = OPAQUE | ((row + column) & 1 ? second : first);
  }
  graphics.drawImage({ width, height, pixels, opaque: true }, x, y);
}
