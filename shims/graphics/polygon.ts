import { drawLine } from './line.ts';
import type { Pen } from './pen.ts';

export function strokePath(pen: Pen, path: number[]): void {
  for (let at = 0; at + 3 < path.length; at += 2) {
    drawLine(pen, ...(path.slice(at, at + 4).map(Math.round) as [number, number, number, number]));
  }
}

export function fillPath(pen: Pen, path: number[]): void {
  for (let y = pen.top; y < pen.bottom; y++) {
    const crossings: number[] = [];
    for (let at = 0; at < path.length; at += 2) {
      const [x0, y0] = [path[at] as number, path[at + 1] as number];
      const [x1, y1] = [path[(at + 2) % path.length] as number, path[(at + 3) % path.length] as number];
      if (y0 <= y !== y1 <= y) crossings.push(Math.ceil(x0 + ((y + 0.25 - y0) * (x1 - x0)) / (y1 - y0) - 0.25));
    }
    crossings.sort((a, b) => a - b);
    for (let at = 0; at < crossings.length; at += 2) pen.fill(crossings[at] ?? 0, y, crossings[at + 1] ?? 0, y + 1);
  }
}

export function arcPath(x: number, y: number, width: number, height: number, start: number, extent: number): number[] {
  return Array.from({ length: 33 }, (_, step) => {
    const angle = ((start + (extent * step) / 32) * Math.PI) / 180;
    return [x + (width * (1 + Math.cos(angle))) / 2, y + (height * (1 - Math.sin(angle))) / 2];
  }).flat();
}

export function roundPath(x: number, y: number, width: number, height: number, across: number, down: number): number[] {
  const [w, h] = [Math.min(across, width), Math.min(down, height)];
  const [right, bottom] = [x + width - w, y + height - h];
  const corners = [
    arcPath(right, y, w, h, 0, 90),
    arcPath(x, y, w, h, 90, 90),
    arcPath(x, bottom, w, h, 180, 90),
    arcPath(right, bottom, w, h, 270, 90),
  ].flat();
  return [...corners, ...corners.slice(0, 2)];
}
