import type { Pen } from './pen.ts';

const { abs, max, min, sign } = Math;

/**
 * Steps along the longer axis and takes the nearest pixel on the other; a tie goes the way of the end point.
 * Only the steps inside the clip are taken, so a line costs the same however far away it starts.
 */
export function drawLine(pen: Pen, x1: number, y1: number, x2: number, y2: number, withEnd = true): void {
  if (!pen.touch(min(x1, x2), min(y1, y2), max(x1, x2) + 1, max(y1, y2) + 1)) return;
  const { left, top, right, bottom, covers, ink } = pen;
  const { pixels, width } = pen.target;
  const steep = abs(y2 - y1) > abs(x2 - x1);
  const run = steep ? y2 - y1 : x2 - x1;
  const rise = steep ? x2 - x1 : y2 - y1;
  const start = steep ? y1 : x1;
  const toLow = (steep ? top : left) - start;
  const toHigh = (steep ? bottom : right) - 1 - start;
  const first = max(0, run < 0 ? -toHigh : toLow);
  const last = min(abs(run) - (withEnd ? 0 : 1), run < 0 ? -toLow : toHigh);
  const whole = 2 * abs(run) || 1;
  const gain = 2 * abs(rise);
  const gained = first * gain + abs(run);
  const climbed = Math.floor(gained / whole);
  const sideLow = steep ? left : top;
  const sideHigh = steep ? right : bottom;
  const forward = (sign(run) * (steep ? width : 1)) | 0;
  const sideways = steep ? 1 : width;
  const turn = sign(rise) | 0;
  let side = ((steep ? x1 : y1) + climbed * turn) | 0;
  let along = ((start + first * sign(run)) * (steep ? width : 1)) | 0;
  for (let steps = last - first, error = gained - climbed * whole; steps >= 0; steps--, along += forward) {
    if (side >= sideLow && side < sideHigh) {
      const at = along + side * sideways;
      pixels[at] = covers ? ink : pen.mixed(pixels[at] as number, ink);
    }
    error += gain;
    if (error >= whole) {
      error -= whole;
      side += turn;
    }
  }
}
