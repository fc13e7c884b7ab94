import { mix } from './color.ts';
import { OPAQUE, type Pen } from './pen.ts';
import type { Pixmap, Rectangle } from './types.ts';

export function drawScaled(pen: Pen, image: Pixmap, from: Rectangle, to: Rectangle, background?: number): void {
  const [left, top] = [Math.min(to.x, to.x + to.width), Math.min(to.y, to.y + to.height)];
  const [right, bottom] = [left + Math.abs(to.width), top + Math.abs(to.height)];
  if (!pen.touch(left, top, right, bottom)) return;
  const { pixels, width } = pen.target;
  const source = image.pixels === pixels ? pixels.slice() : image.pixels;
  for (let y = Math.max(top, pen.top); y < Math.min(bottom, pen.bottom); y++) {
    const row = Math.floor(from.y + ((y + 0.5 - to.y) * from.height) / to.height);
    for (let x = Math.max(left, pen.left); x < Math.min(right, pen.right); x++) {
      const column = Math.floor(from.x + ((x + 0.5 - to.x) * from.width) / to.width);
      const pixel = source[row * image.width + column];
      if (pixel === undefined || column < 0 || column >= image.width) continue;
      if (pixel >>> 24 === 0 && background === undefined) continue;
      const under = background ?? (pixels[y * width + x] as number);
      pixels[y * width + x] = pixel >>> 24 === 255 ? pixel : mix(under, pixel, (pixel >>> 24) / 255) | OPAQUE;
    }
  }
}
