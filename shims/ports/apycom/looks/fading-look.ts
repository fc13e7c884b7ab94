import { mix } from '../../../graphics/color.ts';
import type { Graphics, Rectangle } from '../../../graphics/types.ts';
import type { Cell, Look, Scene, Stage } from '../core/look.ts';
import { isSeparator, type MenuItem } from '../core/menu-item.ts';
import { paintBackdrop, paintBorder, paintSeparator } from './backdrop.ts';
import { Faces, inkOf } from './face.ts';
import type { Fade, Glow } from './fades.ts';

const DEFAULT_STEPS = 15;
const MAX_STEPS = 1000;
const DEFAULT_DELAY = 30;
const SHORTEST_DELAY = 10;
const LONGEST_DELAY = 60_000;

/** Something that moves behind the buttons for as long as the applet runs. */
export interface Scenery {
  step(scene: Scene): void;
  paint(graphics: Graphics, scene: Scene): void;
}

export interface FadingOptions {
  readonly fade: Fade;
  /** Under the pointer a highlight is there at once, or grows, or beats again and again. The first two then fade out. */
  readonly underPointer: 'shows' | 'grows' | 'beats';
  readonly scenery?: Scenery;
}

function paintGlow(graphics: Graphics, box: Rectangle, color: number, { patches, opacity }: Glow): void {
  const pixel = { x: 0, y: 0, width: 1, height: 1 };
  const tint = { ...pixel, opaque: false, pixels: Int32Array.of((Math.round(opacity * 255) << 24) | color) };
  for (const [left, top, right, bottom] of patches) {
    const [x, y] = [Math.round(left * box.width), Math.round(top * box.height)];
    const [width, height] = [Math.round(right * box.width) - x, Math.round(bottom * box.height) - y];
    graphics.drawImagePart(tint, pixel, { x: box.x + x, y: box.y + y, width, height });
  }
}

/** The flat buttons of apMenu, apMenu2, apPulseMenu and apMagicMenu, whose highlights move. */
export function fadingLook(stage: Stage, { fade, underPointer, scenery }: FadingOptions): Look {
  const { parameters, palette } = stage;
  const horizontal = parameters.flag('isHorizontal', false);
  const steps = parameters.integer('fadeSteps', DEFAULT_STEPS, 1, MAX_STEPS);
  const faces = new Faces(stage, { horizontal });
  /** How many steps each highlight has come. */
  const progress = new Map<MenuItem, number>();

  function nextProgress(now: number, lit: boolean): number {
    if (underPointer === 'beats') return lit ? (now + 1) % (steps + 1) : 0;
    return lit ? Math.min(steps, now + 1) : Math.max(0, now - 1);
  }

  function paintButton(graphics: Graphics, cell: Cell, scene: Scene): void {
    const state = scene.stateOf(cell);
    const lit = state !== 'normal';
    if (lit && underPointer === 'shows') progress.set(cell.item, steps);
    const level = (progress.get(cell.item) ?? 0) / steps;
    const strength = underPointer === 'beats' ? Number(lit) : level;
    if (strength > 0) paintGlow(graphics, cell.box, palette.highBack, fade(level));
    const ink = inkOf(stage, lit, palette.back, state === 'pressed' ? 1 : 0);
    faces.paint(graphics, cell, { ...ink, text: mix(palette.text, palette.highText, strength) });
  }

  function step(scene: Scene): boolean {
    let moved = scenery !== undefined;
    scenery?.step(scene);
    for (const cell of scene.cells) {
      const now = progress.get(cell.item) ?? 0;
      const next = nextProgress(now, scene.stateOf(cell) !== 'normal');
      progress.set(cell.item, next);
      moved ||= next !== now;
    }
    return moved;
  }

  return {
    horizontal,
    animation: { delay: parameters.integer('fadeDelay', DEFAULT_DELAY, SHORTEST_DELAY, LONGEST_DELAY), step },
    layOut: (items, size) => faces.layOut(items, size),
    paint(graphics, scene): void {
      paintBackdrop(graphics, scene, stage);
      scenery?.paint(graphics, scene);
      for (const cell of scene.cells) {
        if (isSeparator(cell.item)) paintSeparator(graphics, cell.box, horizontal, palette.back);
        else paintButton(graphics, cell, scene);
      }
      paintBorder(graphics, scene, stage);
    },
  };
}
