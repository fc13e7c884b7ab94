// The sizes and pixels of a Windows 95 popup menu.
import type { Font, Graphics, Rectangle } from '../../graphics/types.ts';
import { drawEdge } from '../controls/bevel.ts';
import { SYSTEM_COLORS } from '../controls/system-colors.ts';
import { clippedTo, fill } from '../rectangle.ts';
import { hasSubmenu, type MenuEntry } from './menu-entry.ts';

export interface MenuColors {
  readonly face: number;
  readonly text: number;
  readonly selectedFace: number;
  readonly selectedText: number;
}

export const SYSTEM_MENU_COLORS: MenuColors = {
  face: SYSTEM_COLORS.face,
  text: SYSTEM_COLORS.text,
  selectedFace: SYSTEM_COLORS.selection,
  selectedText: SYSTEM_COLORS.selectedText,
};

export const MENU_BORDER = 3;
export const SCROLL_ARROW_HEIGHT = 12;
const { highlight: HIGHLIGHT, shadow: SHADOW } = SYSTEM_COLORS;
const SEPARATOR_HEIGHT = 8;
const ROW_PADDING = 1;
/** The room for a tick on the left, and for an arrow on the right. */
const GUTTER = 17;
const ICON_MARGIN = 2;
const SHORTCUT_GAP = 12;
const ARROW_DEPTH = 4;
/** The top of each three-pixel column of the tick. */
const TICK = [2, 3, 4, 3, 2, 1, 0];

type Entry = MenuEntry<unknown>;

/** Measures and paints the rows of one menu, whose labels and shortcuts line up in columns. */
export class MenuLook {
  /** What the rows need, without the border. */
  readonly width: number;
  readonly #font: Font;
  readonly #colors: MenuColors;
  readonly #labelLeft: number;
  readonly #shortcutLeft: number;

  constructor(entries: readonly Entry[], font: Font, colors: MenuColors) {
    const widest = (widthOf: (entry: Entry) => number): number =>
      entries.reduce((most, entry) => Math.max(most, widthOf(entry)), 0);
    const shortcuts = widest(({ shortcut }) => (shortcut ? font.stringWidth(shortcut) + SHORTCUT_GAP : 0));
    this.#font = font;
    this.#colors = colors;
    this.#labelLeft = widest(({ icon }) => Math.max(GUTTER, (icon?.width ?? 0) + 2 * ICON_MARGIN));
    const labelsRight = this.#labelLeft + widest(({ label }) => font.stringWidth(label));
    this.#shortcutLeft = labelsRight + SHORTCUT_GAP;
    this.width = labelsRight + shortcuts + GUTTER;
  }

  heightOf({ separator, icon }: Entry): number {
    return separator ? SEPARATOR_HEIGHT : Math.max(this.#font.height, icon?.height ?? 0) + 2 * ROW_PADDING;
  }

  paintFrame(graphics: Graphics, box: Rectangle): void {
    fill(graphics, box, this.#colors.face);
    drawEdge(graphics, box, 'panel');
  }

  paintRow(target: Graphics, entry: Entry, box: Rectangle, selected: boolean): void {
    const graphics = clippedTo(target, box);
    const colors = this.#colors;
    if (entry.separator) {
      const line = { x: box.x + 1, y: box.y + (box.height >> 1) - 1, width: box.width - 2, height: 1 };
      fill(graphics, line, SHADOW);
      fill(graphics, { ...line, y: line.y + 1 }, HIGHLIGHT);
      return;
    }
    if (selected) fill(graphics, box, colors.selectedFace);
    if (entry.icon)
      graphics.drawImage(entry.icon, box.x + ICON_MARGIN, box.y + ((box.height - entry.icon.height) >> 1));
    if (entry.disabled) this.#paintContent(graphics, entry, { ...box, x: box.x + 1, y: box.y + 1 }, HIGHLIGHT);
    this.#paintContent(graphics, entry, box, entry.disabled ? SHADOW : selected ? colors.selectedText : colors.text);
  }

  paintScrollArrow(graphics: Graphics, box: Rectangle, direction: 1 | -1, enabled: boolean): void {
    graphics.color = enabled ? this.#colors.text : SHADOW;
    const tip = box.y + (box.height >> 1) + direction * (ARROW_DEPTH >> 1);
    for (let reach = 0; reach < ARROW_DEPTH; reach++) {
      graphics.fillRect(box.x + (box.width >> 1) - reach, tip - direction * reach, 2 * reach + 1, 1);
    }
  }

  #paintContent(graphics: Graphics, entry: Entry, { x, y, width, height }: Rectangle, color: number): void {
    const font = this.#font;
    const baseline = y + ((height - font.height) >> 1) + font.ascent;
    const middle = y + (height >> 1);
    graphics.color = color;
    graphics.font = font;
    graphics.drawString(entry.label, x + this.#labelLeft, baseline);
    if (entry.shortcut) graphics.drawString(entry.shortcut, x + this.#shortcutLeft, baseline);
    if (entry.checked) {
      const left = x + ((GUTTER - TICK.length) >> 1);
      for (const [column, top] of TICK.entries()) graphics.fillRect(left + column, middle - 3 + top, 1, 3);
    }
    if (!hasSubmenu(entry)) return;
    const tip = x + width - (GUTTER >> 1) + 1;
    for (let reach = 0; reach < ARROW_DEPTH; reach++) graphics.fillRect(tip - reach, middle - reach, 1, 2 * reach + 1);
  }
}
