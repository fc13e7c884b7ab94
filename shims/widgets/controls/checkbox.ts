import type { Font, Graphics, Point, Rectangle, Size } from '../../graphics/types.ts';
import { clippedTo, fill } from '../rectangle.ts';
import { drawEdge } from './bevel.ts';
import { drawFocusRectangle } from './focus-rectangle.ts';
import { type ControlState, labelSize, paintLabel } from './label.ts';
import { SYSTEM_COLORS } from './system-colors.ts';

const MARK_SIZE = 13;
const TEXT_INDENT = MARK_SIZE + 5;
const FOCUS_MARGIN = 2;

/** The tick's columns start this far below its top, and are three pixels tall. */
const TICK_COLUMNS = [2, 3, 4, 3, 2, 1, 0];
const TICK_INSET = 3;
const TICK_THICKNESS = 3;

/** Outer ring: `s`hadow and `h`ighlight. Inner ring: `d`ark and `l`ight. `.` is the well, and `o` the dot in it. */
const RADIO_ROWS = [
  '    ssss',
  '  ssddddss',
  ' sdd....ddh',
  ' sd......lh',
  'sd...oo...lh',
  'sd..oooo..lh',
  'sd..oooo..lh',
  'sd...oo...lh',
  ' sd......lh',
  ' sll....llh',
  '  hhllllhh',
  '    hhhh',
];

type MarkPainter = (graphics: Graphics, corner: Point, well: number, ink: number) => void;

/** The room that a checkbox or a radio button asks for. */
export function checkboxSize(font: Font, label: string): Size {
  const { width, height } = labelSize(font, label);
  return { width: width + MARK_SIZE, height };
}

/** A Windows 95 checkbox, with its label in the context's font. */
export function paintCheckbox(graphics: Graphics, box: Rectangle, label: string, state: ControlState = {}): void {
  paintMarked(graphics, box, label, state, paintSquare);
}

export function paintRadioButton(graphics: Graphics, box: Rectangle, label: string, state: ControlState = {}): void {
  paintMarked(graphics, box, label, state, paintCircle);
}

function paintMarked(graphics: Graphics, box: Rectangle, label: string, state: ControlState, mark: MarkPainter): void {
  const clipped = clippedTo(graphics, box);
  const well = state.pressed || state.disabled ? SYSTEM_COLORS.face : SYSTEM_COLORS.window;
  const ink = state.disabled ? SYSTEM_COLORS.disabledText : SYSTEM_COLORS.text;
  fill(clipped, box, state.background ?? SYSTEM_COLORS.face);
  mark(clipped, { x: box.x, y: box.y + ((box.height - MARK_SIZE) >> 1) }, well, state.checked ? ink : well);
  paintLabel(clipped, { ...box, x: box.x + TEXT_INDENT }, label, 'left', state);
  if (!state.focused) return;
  const { font } = graphics;
  drawFocusRectangle(clipped, {
    x: box.x + TEXT_INDENT - FOCUS_MARGIN,
    y: box.y + ((box.height - font.height) >> 1),
    width: font.stringWidth(label) + 2 * FOCUS_MARGIN,
    height: font.height,
  });
}

function paintSquare(graphics: Graphics, { x, y }: Point, well: number, ink: number): void {
  const square = { x, y, width: MARK_SIZE, height: MARK_SIZE };
  fill(graphics, square, well);
  drawEdge(graphics, square, 'sunken');
  graphics.color = ink;
  for (const [column, drop] of TICK_COLUMNS.entries()) {
    graphics.fillRect(x + TICK_INSET + column, y + TICK_INSET + drop, 1, TICK_THICKNESS);
  }
}

function paintCircle(graphics: Graphics, { x, y }: Point, well: number, ink: number): void {
  const { shadow, highlight, darkShadow, light } = SYSTEM_COLORS;
  const palette: Record<string, number> = { s: shadow, h: highlight, d: darkShadow, l: light, '.': well, o: ink };
  for (const [row, letters] of RADIO_ROWS.entries()) {
    for (const [column, letter] of [...letters].entries()) {
      const color = palette[letter];
      if (color !== undefined) fill(graphics, { x: x + column, y: y + row, width: 1, height: 1 }, color);
    }
  }
}
