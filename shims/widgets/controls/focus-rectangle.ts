import type { Graphics, Rectangle } from '../../graphics/types.ts';

/** Inverts every other pixel along the box's edge, as Windows does. Drawing it twice removes it. */
export function drawFocusRectangle(graphics: Graphics, { x, y, width, height }: Rectangle): void {
  if (width < 2 || height < 2) return;
  const inverter = graphics.create();
  inverter.color = 0x000000;
  inverter.setXORMode(0xffffff);
  for (let row = 0; row < height; row++) {
    const step = row === 0 || row === height - 1 ? 1 : width - 1;
    for (let column = 0; column < width; column += step) {
      if ((row + column) & 1) inverter.fillRect(x + column, y + row, 1, 1);
    }
  }
}
