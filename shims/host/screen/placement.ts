import type { Point, Rectangle, Size } from '../../graphics/types.ts';
import { intersection } from './screen.ts';

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** Just after a span; or just before it, where only that has room; and on the screen in any case. */
function beside(start: number, span: number, length: number, room: number): number {
  const flips = start + span + length > room && start - length >= 0;
  return clamp(flips ? start - length : start + span, 0, room - length);
}

export function placePopup(size: Size, anchor: Rectangle, side: 'below' | 'right', screen: Size): Point {
  const { width, height } = size;
  return side === 'below'
    ? { x: clamp(anchor.x, 0, screen.width - width), y: beside(anchor.y, anchor.height, height, screen.height) }
    : { x: beside(anchor.x, anchor.width, width, screen.width), y: clamp(anchor.y, 0, screen.height - height) };
}

/**
 * A place on the screen that covers no obstacle, if there is one: next to `subject`, else in a corner, else next to
 * an obstacle.
 */
export function placeClear(
  size: Size,
  obstacles: readonly Rectangle[],
  screen: Size,
  subject?: Rectangle,
): Point | undefined {
  const right = screen.width - size.width;
  const bottom = screen.height - size.height;
  const around = ({ x, y, width, height }: Rectangle): Point[] => [
    { x, y: Math.ceil(y + height) },
    { x, y: Math.floor(y - size.height) },
    { x: Math.ceil(x + width), y },
  ];
  return [
    ...(subject ? around(subject) : []),
    { x: 0, y: bottom },
    { x: right, y: bottom },
    { x: right, y: 0 },
    ...obstacles.flatMap(around),
  ]
    .map(({ x, y }) => ({ x: Math.round(clamp(x, 0, right)), y: Math.round(clamp(y, 0, bottom)) }))
    .find((point) =>
      obstacles.every((obstacle) => {
        const shared = intersection(obstacle, { ...point, ...size });
        return shared.width * shared.height === 0;
      }),
    );
}
