import type { Pen } from './pen.ts';

export function drawLine(pen: Pen, x1: number, y1: number, x2: number, y2: number): void {
  const steps = Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1));
  for (let step = 0; step <= Math.min(steps, 30000); step++) {
    const x = Math.round(x1 + ((x2 - x1) * step) / (steps || 1));
    const y = Math.round(y1 + ((y2 - y1) * step) / (steps || 1));
    pen.fill(x, y, x + 1, y + 1);
  }
}
