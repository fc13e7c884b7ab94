import type { Graphics, Point, Rectangle } from '../graphics/types.ts';

export function contains({ x, y, width, height }: Rectangle, point: Point): boolean {
  return point.x >= x && point.y >= y && point.x < x + width && point.y < y + height;
}

/** Smaller by `amount` on every side. */
export function inset({ x, y, width, height }: Rectangle, amount: number): Rectangle {
  return { x: x + amount, y: y + amount, width: width - 2 * amount, height: height - 2 * amount };
}

export function fill(graphics: Graphics, { x, y, width, height }: Rectangle, color: number): void {
  graphics.color = color;
  graphics.fillRect(x, y, width, height);
}

/** A copy of the context that draws only inside the box. */
export function clippedTo(graphics: Graphics, { x, y, width, height }: Rectangle): Graphics {
  const clipped = graphics.create();
  clipped.clipRect(x, y, width, height);
  return clipped;
}

/** Draws the box's outermost pixels: top and left in one colour, then bottom and right in another. */
export function drawBevel(graphics: Graphics, box: Rectangle, topLeft: number, bottomRight: number): void {
  const { x, y, width, height } = box;
  if (width <= 0 || height <= 0) return;
  fill(graphics, { x, y, width, height: 1 }, topLeft);
  graphics.fillRect(x, y, 1, height);
  fill(graphics, { x, y: y + height - 1, width, height: 1 }, bottomRight);
  graphics.fillRect(x + width - 1, y, 1, height);
}

/** The keyboard focus: black and white dots in turn along the box's edge, which show on any background. */
export function drawFocusRing(graphics: Graphics, box: Rectangle): void {
  const { x, y, width, height } = box;
  drawBevel(graphics, box, 0xffffff, 0xffffff);
  graphics.color = 0x000000;
  for (let dx = 0; dx < width; dx += 2) for (const edge of [y, y + height - 1]) graphics.fillRect(x + dx, edge, 1, 1);
  for (let dy = 0; dy < height; dy += 2) for (const edge of [x, x + width - 1]) graphics.fillRect(edge, y + dy, 1, 1);
}
