import { mix } from '../../../graphics/color.ts';
import type { Graphics, Rectangle } from '../../../graphics/types.ts';
import { fill, inset } from '../../../widgets/rectangle.ts';
import type { Cell, CellState, Look, Stage } from '../core/look.ts';
import { isSeparator } from '../core/menu-item.ts';
import type { PaletteDefaults } from '../core/palette.ts';
import { readArrows } from './arrows.ts';
import { paintBorder, paintTiles } from './backdrop.ts';
import { Faces, inkOf } from './face.ts';
import { dark, half, light } from './shades.ts';

export const XP_COLORS: PaletteDefaults = { back: 0x245edc, highBack: 0x245edc, text: 0xffffff, highText: 0xffffff };

const GRIP = 10;
const GRIP_MARGIN = 4;
const GRIP_PITCH = 4;
const BUTTON_MARGIN = 1;

/** A colour's ramp, from a third darker at -1 to two thirds of the way to white at 1. */
function shade(color: number, place: number): number {
  return mix(color, place < 0 ? dark(color) : light(color), Math.min(1, Math.abs(place)));
}

/** The places on the ramp of a surface's first rows, of its body from top to bottom, and of its last rows. */
interface Relief {
  readonly top: readonly number[];
  readonly body: readonly [from: number, to: number];
  readonly bottom: readonly number[];
}

const BAR: Relief = { top: [0.1, 0.45, 0.3, 0.15], body: [0, 0], bottom: [-0.25, -0.55, -1] };

interface Theme {
  /** How many pixels each of the first and last rows leaves out at either end. */
  readonly corners: readonly number[];
  readonly outline: number;
  readonly reliefs: Readonly<Record<CellState, Relief>>;
}

const BLUE: Theme = {
  corners: [2, 1],
  outline: -0.55,
  reliefs: {
    normal: { top: [0.6, 0.4], body: [0.25, 0.2], bottom: [0.1, -0.1] },
    hover: { top: [0.85, 0.65], body: [0.5, 0.45], bottom: [0.3, 0.1] },
    pressed: { top: [-1, -0.8], body: [-0.55, -0.5], bottom: [-0.35] },
  },
};

const SILVER: Theme = {
  corners: [1],
  outline: -1,
  reliefs: {
    normal: { top: [], body: [0.75, -0.3], bottom: [] },
    hover: { top: [], body: [1, 0.1], bottom: [] },
    pressed: { top: [], body: [-0.55, 0.45], bottom: [] },
  },
};

interface ButtonType {
  readonly theme: Theme;
  /** Whether a button shows before the pointer reaches it. */
  readonly atRest: boolean;
}

const BUTTON_TYPES: readonly [ButtonType, ...ButtonType[]] = [
  { theme: BLUE, atRest: true },
  { theme: BLUE, atRest: false },
  { theme: SILVER, atRest: true },
  { theme: SILVER, atRest: false },
];

function paintRelief(
  graphics: Graphics,
  box: Rectangle,
  color: number,
  relief: Relief,
  corners: readonly number[],
): void {
  const { top, body, bottom } = relief;
  for (let row = 0; row < box.height; row++) {
    const fromBottom = box.height - 1 - row;
    const place = top[row] ?? bottom.at(-1 - fromBottom) ?? body[0] + ((body[1] - body[0]) * row) / box.height;
    const cut = corners[Math.min(row, fromBottom)] ?? 0;
    fill(graphics, { x: box.x + cut, y: box.y + row, width: box.width - 2 * cut, height: 1 }, shade(color, place));
  }
}

function paintThemedButton(graphics: Graphics, box: Rectangle, color: number, theme: Theme, state: CellState): void {
  const { corners, outline, reliefs } = theme;
  paintRelief(graphics, box, color, { top: [], body: [outline, outline], bottom: [] }, corners);
  paintRelief(graphics, inset(box, 1), color, reliefs[state], corners.slice(1));
}

function paintGrip(graphics: Graphics, box: Rectangle, horizontal: boolean, back: number): void {
  const across = half(GRIP) - 1;
  for (let along = GRIP_MARGIN; along + GRIP_MARGIN < (horizontal ? box.height : box.width); along += GRIP_PITCH) {
    const [x, y] = horizontal ? [box.x + across, along] : [along, box.y + across];
    fill(graphics, { x: x + 1, y: y + 1, width: 2, height: 2 }, light(back));
    fill(graphics, { x, y, width: 2, height: 2 }, dark(back));
  }
}

/** apXPDropDown and apXPButtonMenu, which use no pictures of their own: every shade comes from a colour's ramp. */
export function xpLook(stage: Stage): Look {
  const { parameters, palette } = stage;
  const horizontal = parameters.flag('isHorizontal', true);
  // The manual takes it for a file's name, so pages that follow the manual mean "true" by one.
  const raised = parameters.keyword('3DBackground') !== 'false';
  const { theme, atRest } = parameters.choice('buttonType', BUTTON_TYPES);
  const buttonColor = parameters.color('buttonColor') ?? palette.back;
  const highColor = parameters.color('backHighColor') ?? buttonColor;
  const paintArrow = readArrows(parameters, horizontal);
  const faces = new Faces(stage, {
    horizontal,
    arrows: paintArrow !== undefined,
    separator: GRIP,
    margin: BUTTON_MARGIN + 1,
  });

  function paintButton(graphics: Graphics, cell: Cell, state: CellState): void {
    const high = state !== 'normal';
    const color = high ? highColor : atRest ? buttonColor : palette.back;
    const ink = inkOf(stage, high, color, state === 'pressed' ? 1 : 0);
    if (high || atRest) paintThemedButton(graphics, inset(cell.box, BUTTON_MARGIN), color, theme, state);
    faces.paint(graphics, cell, ink);
    paintArrow?.(graphics, cell, faces, ink);
  }

  return {
    horizontal,
    layOut: (items, size) => faces.layOut(items, size),
    paint(graphics, scene): void {
      const whole = { x: 0, y: 0, width: scene.width, height: scene.height };
      if (raised) paintRelief(graphics, whole, palette.back, BAR, []);
      else fill(graphics, whole, palette.back);
      paintTiles(graphics, scene, stage);
      for (const cell of scene.cells) {
        if (isSeparator(cell.item)) paintGrip(graphics, cell.box, horizontal, palette.back);
        else paintButton(graphics, cell, scene.stateOf(cell));
      }
      paintBorder(graphics, scene, stage);
    },
  };
}
