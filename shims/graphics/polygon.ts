import { drawLine } from './line.ts';
import type { Pen } from './pen.ts';

/** A polygon is sampled this far right of and below each pixel's corner. */
const SAMPLE = 0.25;
/** The JDK's edges are no finer than this, and its pictures show it where one runs exactly through a sample. */
const SLOPE_UNITS = 2 ** 31;

/** Corners count from the pen's origin, here and in `fillPolygon`, so that Java's arrays need no copying. */
export function drawPolyline(
  pen: Pen,
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  count: number,
  closed: boolean,
): void {
  if (count < 2) return;
  const firstX = (xs[0] as number) + pen.originX;
  const firstY = (ys[0] as number) + pen.originY;
  let x = firstX;
  let y = firstY;
  let moved = false;
  // Each side leaves its end to the next, so that XOR mode does not flip a corner twice.
  for (let at = 1; at < count; at++) {
    const nextX = (xs[at] as number) + pen.originX;
    const nextY = (ys[at] as number) + pen.originY;
    drawLine(pen, x, y, nextX, nextY, false);
    moved ||= nextX !== x || nextY !== y;
    x = nextX;
    y = nextY;
  }
  if (moved && closed) drawLine(pen, x, y, firstX, firstY, false);
  else if (!moved || x !== firstX || y !== firstY) drawLine(pen, x, y, x, y);
}

export function fillPolygon(pen: Pen, xs: ArrayLike<number>, ys: ArrayLike<number>, count: number): void {
  const { coverage } = pen.target;
  for (let at = 0, before = count - 1; at < count; before = at++) {
    const upper = (ys[at] as number) < (ys[before] as number) ? at : before;
    const lower = at + before - upper;
    const top = (ys[upper] as number) + pen.originY;
    const bottom = (ys[lower] as number) + pen.originY;
    const slope = Math.fround(((xs[lower] as number) - (xs[upper] as number)) / (bottom - top));
    const x = Math.fround((xs[upper] as number) + pen.originX + SAMPLE + SAMPLE * slope) - 2 * SAMPLE;
    coverage.addEdge(pen, top, bottom, x, Math.trunc(slope * SLOPE_UNITS) / SLOPE_UNITS);
  }
  coverage.paint(pen);
}
