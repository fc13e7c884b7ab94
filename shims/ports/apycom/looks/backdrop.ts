import type { Graphics, Rectangle, Size } from '../../../graphics/types.ts';
import { fill } from '../../../widgets/rectangle.ts';
import type { Stage } from '../core/look.ts';
import { dark, drawEdges, light } from './shades.ts';

const SEPARATOR_MARGIN = 3;

/** Tiles `backPic`, if there is one, over what is there. */
export function paintTiles(graphics: Graphics, { width, height }: Size, { backPic }: Stage): void {
  if (!backPic?.width || !backPic.height) return;
  for (let y = 0; y < height; y += backPic.height) {
    for (let x = 0; x < width; x += backPic.width) graphics.drawImage(backPic, x, y);
  }
}

export function paintBackdrop(graphics: Graphics, { width, height }: Size, stage: Stage): void {
  fill(graphics, { x: 0, y: 0, width, height }, stage.palette.back);
  paintTiles(graphics, { width, height }, stage);
}

/** `3DBorder`, which goes over the items. */
export function paintBorder(graphics: Graphics, { width, height }: Size, { parameters, palette }: Stage): void {
  if (!parameters.flag('3DBorder', false)) return;
  drawEdges(graphics, { x: 0, y: 0, width, height }, light(palette.back), dark(palette.back));
}

/** An etched line across the bar, whose far end is light. */
export function paintSeparator(graphics: Graphics, box: Rectangle, horizontal: boolean, back: number): void {
  const x = box.x + SEPARATOR_MARGIN;
  const y = box.y + SEPARATOR_MARGIN;
  const right = horizontal ? x : box.x + box.width - SEPARATOR_MARGIN - 1;
  const bottom = horizontal ? box.y + box.height - SEPARATOR_MARGIN - 1 : y;
  const [dx, dy] = horizontal ? [1, 0] : [0, 1];
  graphics.color = dark(back);
  graphics.drawLine(x, y, right, bottom);
  graphics.color = light(back);
  graphics.drawLine(x + dx, y + dy, right + dx, bottom + dy);
  graphics.drawLine(right, bottom, right + dx, bottom + dy);
}
