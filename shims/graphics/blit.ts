import { OPAQUE, over } from './blend.ts';
import type { Pen } from './pen.ts';
import type { Pixmap, Rectangle } from './types.ts';

const { abs, floor, max, min, round } = Math;
/** Below this length a loop beats making a view to copy. */
const SHORT_ROW = 48;

function compose(source: number, under: number, background?: number, xorColor?: number): number {
  const pixel = background === undefined ? source : over(source, background | OPAQUE);
  if (xorColor === undefined) return over(pixel, under);
  // XOR mode knows no translucency: a pixel counts if it is at least half opaque.
  return pixel < 0 ? under ^ ((pixel ^ xorColor) & ~OPAQUE) : under;
}

/**
 * Copies an area of an image so that it moves by `dx` and `dy`. The image may be the surface itself, so rows and
 * columns go in the order that reads each pixel before writing over it.
 */
export function drawMoved(
  pen: Pen,
  image: Pixmap,
  x: number,
  y: number,
  width: number,
  height: number,
  dx: number,
  dy: number,
  background?: number,
): void {
  const left = max(max(x, 0) + dx, pen.left);
  const top = max(max(y, 0) + dy, pen.top);
  const right = min(min(x + width, image.width) + dx, pen.right);
  const bottom = min(min(y + height, image.height) + dy, pen.bottom);
  if (!pen.touch(left, top, right, bottom)) return;
  const { xorColor } = pen;
  const { pixels, width: stride } = pen.target;
  const source = image.pixels;
  const run = (right - left) | 0;
  const own = source === pixels;
  const whole = xorColor === undefined && background === undefined && (own || (image.opaque && run > SHORT_ROW));
  for (let done = 0; done < bottom - top; done++) {
    const row = dy > 0 ? bottom - 1 - done : top + done;
    const to = (row * stride + left) | 0;
    const from = ((row - dy) * image.width + left - dx) | 0;
    if (whole && own) pixels.copyWithin(to, from, from + run);
    else if (whole) pixels.set(source.subarray(from, from + run), to);
    else {
      for (let at = run - 1; at >= 0; at--) {
        const column = dx > 0 ? at : run - 1 - at;
        pixels[to + column] = compose(
          source[from + column] as number,
          pixels[to + column] as number,
          background,
          xorColor,
        );
      }
    }
  }
}

/** A stretch of one axis. A negative size runs backwards. */
type Span = readonly [start: number, size: number];

/**
 * For each pixel shown, the source row or column under its centre; -1 where that is outside the image. The JDK
 * counts in `units` to the pixel, which decides the way that a centre exactly between two source pixels falls.
 */
function samples(
  [first, count]: Span,
  [to, toSize]: Span,
  [from, fromSize]: Span,
  limit: number,
  units: number,
): Int32Array {
  const ratio = abs(fromSize / toSize) * units;
  const flipped = fromSize < 0 !== toSize < 0;
  const table = new Int32Array(count);
  for (let at = 0; at < count; at++) {
    const offset = first + at - to - min(0, toSize);
    const step = flipped ? abs(toSize) - 1 - offset : offset;
    const sample = from + min(0, fromSize) + floor((round(ratio / 2) + step * floor(ratio)) / units);
    table[at] = sample >= 0 && sample < limit ? sample : -1;
  }
  return table;
}

export function drawScaled(pen: Pen, image: Pixmap, from: Rectangle, to: Rectangle, background?: number): void {
  const x = to.x + pen.originX;
  const y = to.y + pen.originY;
  if (from.width === to.width && from.height === to.height) {
    const { width, height } = from;
    drawMoved(
      pen,
      image,
      from.x + min(0, width),
      from.y + min(0, height),
      abs(width),
      abs(height),
      x - from.x,
      y - from.y,
      background,
    );
    return;
  }
  const left = max(x + min(0, to.width), pen.left);
  const top = max(y + min(0, to.height), pen.top);
  const right = min(x + max(0, to.width), pen.right);
  const bottom = min(y + max(0, to.height), pen.bottom);
  if (from.width === 0 || from.height === 0 || !pen.touch(left, top, right, bottom)) return;
  const { xorColor } = pen;
  const { pixels, width: stride } = pen.target;
  const source = image.pixels === pixels ? pixels.slice() : image.pixels;
  const units = 2 ** (Math.clz32(image.width | image.height) - 1);
  const columns = samples([left, right - left], [x, to.width], [from.x, from.width], image.width, units);
  const rows = samples([top, bottom - top], [y, to.height], [from.y, from.height], image.height, units);
  for (let row = 0; row < rows.length; row++) {
    const start = (rows[row] as number) * image.width;
    const at = ((top + row) * stride + left) | 0;
    for (let column = 0; start >= 0 && column < columns.length; column++) {
      const sample = columns[column] as number;
      if (sample < 0) continue;
      pixels[at + column] = compose(
        source[start + sample] as number,
        pixels[at + column] as number,
        background,
        xorColor,
      );
    }
  }
}
