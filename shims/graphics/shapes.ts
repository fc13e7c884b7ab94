import { traceArc, traceRoundRect } from './curves.ts';
import type { Pen } from './pen.ts';
import { drawPolyline, fillPolygon } from './polygon.ts';
import { Filler, Stroker } from './tracer.ts';
import type { Rectangle } from './types.ts';

/** Curves and polygons. Most ports draw none, so they are kept out of the host's script. */
export const SHAPES = {
  roundRect(pen: Pen, box: Rectangle, arcWidth: number, arcHeight: number, filled: boolean): void {
    traceRoundRect(filled ? new Filler(pen) : new Stroker(pen), box, arcWidth, arcHeight);
  },
  arc(pen: Pen, box: Rectangle, startAngle: number, arcAngle: number, filled: boolean): void {
    traceArc(filled ? new Filler(pen) : new Stroker(pen), box, startAngle, arcAngle, filled);
  },
  drawPolyline,
  fillPolygon,
} as const;

export type Shapes = typeof SHAPES;
