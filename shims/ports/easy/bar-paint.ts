import type { Graphics, Rectangle } from '../../graphics/types.ts';
import { fill } from '../../widgets/rectangle.ts';
import type { Bar, Cell, Path } from './bar-layout.ts';
import { colorsOfLevel, type Palette } from './menu-style.ts';

export interface BarLook {
  readonly palette: Palette;
  readonly round: boolean;
}

function fillArea(graphics: Graphics, box: Rectangle, color: number, arc: number): void {
  graphics.color = color;
  if (arc > 0) graphics.fillRoundRect(box.x, box.y, box.width, box.height, arc, arc);
  else fill(graphics, box, color);
}

function paintCell(graphics: Graphics, { item, box, path }: Cell, lit: boolean, { palette, round }: BarLook): void {
  const colors = colorsOfLevel(palette, path.length - 1);
  const state = lit ? 'highlighted' : 'normal';
  const [left, top, right, bottom] = item.bounds[state];
  const area = { x: box.x + left, y: box.y + top, width: box.width - left - right, height: box.height - top - bottom };
  fillArea(graphics, area, lit ? colors.highlightedItem : colors.item, round ? area.height : 0);
  const { font } = graphics;
  const label = item.label[state];
  graphics.color = lit ? colors.highlightedText : colors.text;
  graphics.drawString(
    label,
    box.x + Math.max(0, (box.width - font.stringWidth(label)) >> 1),
    box.y + ((box.height - font.height) >> 1) + font.ascent,
  );
}

/** Paints in the context's font. Highlighted items come last, since their areas may reach over their neighbours. */
export function paintBars(graphics: Graphics, bars: readonly Bar[], highlighted: Path, look: BarLook): void {
  for (const [level, { box, cells }] of bars.entries()) {
    const rowHeight = cells[0]?.box.height ?? 0;
    fillArea(graphics, box, colorsOfLevel(look.palette, level).bar, look.round ? rowHeight : 0);
    for (const [index, cell] of cells.entries()) {
      if (index !== highlighted[level]) paintCell(graphics, cell, false, look);
    }
  }
  for (const [level, index] of highlighted.entries()) {
    const cell = bars[level]?.cells[index];
    if (cell) paintCell(graphics, cell, true, look);
  }
}
