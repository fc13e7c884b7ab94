import type { Point, Rectangle } from '../../../graphics/types.ts';

/** Undefined where they share no pixel. */
export function overlap(a: Rectangle, b: Rectangle | undefined): Rectangle | undefined {
  if (!b) return undefined;
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

export function union(a: Rectangle, b: Rectangle | undefined): Rectangle {
  if (!b) return a;
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

export function shifted({ x, y, width, height }: Rectangle, by: Point): Rectangle {
  return { x: x + by.x, y: y + by.y, width, height };
}

export function relativeTo<T extends Point>(point: T, corner: Point): T {
  return { ...point, x: point.x - corner.x, y: point.y - corner.y };
}
