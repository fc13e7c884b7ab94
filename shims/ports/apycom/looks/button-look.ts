import type { Graphics, Rectangle } from '../../../graphics/types.ts';
import { fill, inset } from '../../../widgets/rectangle.ts';
import type { Cell, CellState, Look, Stage } from '../core/look.ts';
import { isSeparator } from '../core/menu-item.ts';
import { readArrows } from './arrows.ts';
import { paintBackdrop, paintBorder, paintSeparator } from './backdrop.ts';
import { Faces, inkOf } from './face.ts';
import { BLACK, dark, drawBottomRight, drawEdges, drawTopLeft, light } from './shades.ts';

type Bevel = (graphics: Graphics, box: Rectangle, color: number, pressed: boolean) => void;

const flat: Bevel = (graphics, box, color, pressed) => {
  if (pressed) drawEdges(graphics, box, dark(color), light(color));
  else drawEdges(graphics, box, light(color), dark(color));
};

const fat: Bevel = (graphics, box, color, pressed) => {
  const inner = inset(box, 1);
  if (!pressed) {
    drawEdges(graphics, inner, light(color), dark(color));
    drawBottomRight(graphics, box, BLACK);
    return;
  }
  drawTopLeft(graphics, inner, dark(color));
  fill(graphics, { ...inner, x: inner.x + inner.width - 1, width: 1 }, light(color));
  drawEdges(graphics, box, BLACK, light(color));
};

/** By `buttonType`: the bevel of a button at rest, and of one under the pointer or pressed. */
const BUTTON_TYPES: readonly [ButtonType, ...ButtonType[]] = [
  {},
  { high: flat },
  { rest: flat, high: flat },
  { high: fat },
  { rest: fat, high: fat },
  { rest: flat, high: fat },
];
const DEFAULT_BUTTON_TYPE = 1;
/** Buttons of type 0 keep this far inside a `3DBorder`. */
const BORDER_ROOM = 2;

interface ButtonType {
  readonly rest?: Bevel;
  readonly high?: Bevel;
}

/** The bevelled buttons of apPopupMenu and apButtonMenu. */
export function buttonLook(stage: Stage): Look {
  const { parameters, palette, backPic } = stage;
  const horizontal = parameters.flag('isHorizontal', false);
  const type = parameters.choice('buttonType', BUTTON_TYPES, DEFAULT_BUTTON_TYPE);
  const paintArrow = readArrows(parameters, horizontal);
  const framed = parameters.flag('3DBorder', false) && Number(parameters.text('buttonType')) === 0;
  const faces = new Faces(stage, { horizontal, arrows: paintArrow !== undefined, inset: framed ? BORDER_ROOM : 0 });

  function paintButton(graphics: Graphics, cell: Cell, state: CellState): void {
    const high = state !== 'normal';
    const pressed = state === 'pressed';
    const ink = inkOf(stage, high, high ? palette.highBack : palette.back, pressed ? 1 : 0);
    if (!backPic) fill(graphics, cell.box, ink.ground);
    faces.paintLabel(graphics, cell, ink);
    (high ? type.high : type.rest)?.(graphics, cell.box, ink.ground, pressed);
    faces.paintIcon(graphics, cell, ink.sink);
    paintArrow?.(graphics, cell, faces, ink);
  }

  return {
    horizontal,
    layOut: (items, size) => faces.layOut(items, size),
    paint(graphics, scene): void {
      paintBackdrop(graphics, scene, stage);
      for (const cell of scene.cells) {
        if (isSeparator(cell.item)) paintSeparator(graphics, cell.box, horizontal, palette.back);
        else paintButton(graphics, cell, scene.stateOf(cell));
      }
      paintBorder(graphics, scene, stage);
    },
  };
}
