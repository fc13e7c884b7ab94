import { Cubic, traceCubic } from './cubic.ts';
import type { Tracer } from './tracer.ts';
import type { Rectangle } from './types.ts';

const { abs, ceil, cos, fround, max, min, sin, tan, PI } = Math;
const QUARTER = PI / 2;
const FULL_TURN = 360;

/** Up to a quarter of an ellipse, as one cubic. Angles are in radians, clockwise on the screen. */
function sweep(tracer: Tracer, x: number, y: number, rx: number, ry: number, from: number, by: number): void {
  const reach = (4 / 3) * tan(by / 4);
  const c0 = cos(from);
  const s0 = sin(from);
  const c1 = cos(from + by);
  const s1 = sin(from + by);
  traceCubic(
    tracer,
    new Cubic(x + c0 * rx, x + (c0 - reach * s0) * rx, x + (c1 + reach * s1) * rx, x + c1 * rx),
    new Cubic(y + s0 * ry, y + (s0 + reach * c0) * ry, y + (s1 - reach * c1) * ry, y + s1 * ry),
  );
}

/** Angles are in degrees, anticlockwise. A `pie` is closed through the centre. */
export function traceArc(tracer: Tracer, box: Rectangle, start: number, extent: number, pie: boolean): void {
  if (box.width < 0 || box.height < 0) return;
  const rx = box.width / 2;
  const ry = box.height / 2;
  const x = box.x + rx;
  const y = box.y + ry;
  const degrees = max(-FULL_TURN, min(FULL_TURN, extent));
  const parts = ceil((4 * abs(degrees)) / FULL_TURN);
  const from = (-start * 2 * PI) / FULL_TURN;
  const by = (-degrees * 2 * PI) / FULL_TURN / parts;
  tracer.start(fround(x + cos(from) * rx), fround(y + sin(from) * ry));
  for (let part = 0; part < parts; part++) sweep(tracer, x, y, rx, ry, from + part * by, by);
  if (pie) tracer.lineTo(x, y);
  tracer.finish();
}

export function traceRoundRect(tracer: Tracer, box: Rectangle, arcWidth: number, arcHeight: number): void {
  const { x, y, width, height } = box;
  if (width < 0 || height < 0) return;
  const rx = min(width, abs(arcWidth)) / 2;
  const ry = min(height, abs(arcHeight)) / 2;
  const right = x + width - rx;
  const bottom = y + height - ry;
  tracer.start(x, y + ry);
  tracer.lineTo(x, bottom);
  sweep(tracer, x + rx, bottom, rx, ry, PI, -QUARTER);
  tracer.lineTo(right, y + height);
  sweep(tracer, right, bottom, rx, ry, QUARTER, -QUARTER);
  tracer.lineTo(x + width, y + ry);
  sweep(tracer, right, y + ry, rx, ry, 0, -QUARTER);
  tracer.lineTo(x + rx, y);
  sweep(tracer, x + rx, y + ry, rx, ry, -QUARTER, -QUARTER);
  tracer.finish();
}
