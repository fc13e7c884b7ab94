import type { Font, Graphics, Point, Rectangle } from '../../../graphics/types.ts';
import type { Clock } from '../../../host/api/context.ts';
import type { AccessibleNode, KeyInput } from '../../../host/api/view.ts';
import { drawFocusRectangle } from '../../../widgets/controls/focus-rectangle.ts';
import { SYSTEM_COLORS } from '../../../widgets/controls/system-colors.ts';
import { clippedTo, fill } from '../../../widgets/rectangle.ts';
import { TypeAhead } from '../../../widgets/tree/type-ahead.ts';
import { shifted } from '../awt/areas.ts';
import type { ItemList } from './item-list.ts';
import { oneLine } from './label-face.ts';
import { barsNeeded, type Scroller } from './scroller.ts';
import type { WidgetState } from './widget-face.ts';

export const ROW_INDENT = 2;

export function paintRow(
  graphics: Graphics,
  box: Rectangle,
  text: string,
  selected: boolean,
  state: WidgetState,
): void {
  const { font } = graphics;
  const { disabledText, selection, selectedText } = SYSTEM_COLORS;
  if (selected) fill(graphics, box, state.disabled ? disabledText : selection);
  graphics.color = selected ? selectedText : state.disabled ? disabledText : state.foreground;
  graphics.drawString(text, box.x + ROW_INDENT, box.y + ((box.height - font.height) >> 1) + font.ascent);
  if (state.focused) drawFocusRectangle(graphics, box);
}

/** The keys that move through items: arrows, pages, ends, and an item's first letters. */
export class RowKeys {
  private readonly typeAhead: TypeAhead;

  constructor(
    private readonly items: ItemList,
    clock: Clock,
  ) {
    this.typeAhead = new TypeAhead(clock);
  }

  /** Undefined for any other key, and where there are no items. */
  rowAfter({ type, key, control, alt, meta }: KeyInput, row: number, page: number): number | undefined {
    const { all, length } = this.items;
    if (type !== 'down' || control || alt || meta || length === 0) return undefined;
    if (key.length === 1 && key !== ' ') return Math.max(0, this.typeAhead.find(key, all, row, oneLine));
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -length, End: length }[key];
    return step === undefined ? undefined : Math.max(0, Math.min(length - 1, row + step));
  }
}

export interface RowOwner {
  isSelected(row: number): boolean;
  /** A screen reader clicked it. */
  activate(row: number): void;
}

/** Items in rows that scroll: a List, or what a Choice drops down. Only the rows in sight cost anything. */
export class Rows {
  private height = 1;

  constructor(
    private readonly items: ItemList,
    private readonly scroller: Scroller,
    private readonly owner: RowOwner,
  ) {}

  arrange(box: Rectangle, font: Font, scrollsAcross: boolean): void {
    const { scroller, items } = this;
    const { x, y } = scroller;
    const width = scrollsAcross ? items.widest(font) + 2 * ROW_INDENT : 0;
    this.height = Math.max(1, font.height);
    scroller.arrange(box, barsNeeded(width, items.length * this.height, box));
    x.setSizes(width, scroller.viewport.width);
    y.setSizes(items.length, Math.max(1, Math.floor(scroller.viewport.height / this.height)));
    x.lineStep = y.unit = this.height;
  }

  /** It may lie before the first item or after the last. */
  rowAt({ y }: Point): number {
    return this.scroller.y.value + Math.floor((y - this.scroller.viewport.y) / this.height);
  }

  /** `current` is the row that shows the focus. */
  paint(graphics: Graphics, state: WidgetState, current: number): void {
    const { viewport, x } = this.scroller;
    const clipped = clippedTo(graphics, viewport);
    fill(clipped, viewport, state.background);
    for (const row of this.inSight()) {
      const box = { ...this.boxOf(row), x: viewport.x - x.value, width: Math.max(viewport.width, x.content) };
      const focused = state.focused === true && row === current;
      paintRow(clipped, box, oneLine(this.items.all[row]), this.owner.isSelected(row), { ...state, focused });
    }
    this.scroller.paint(graphics);
  }

  /** `corner` is where the rows' coordinates begin in the view. A row's key is `prefix` and its number. */
  describe(prefix: string, corner: Point): AccessibleNode[] {
    return this.inSight().map((row) => ({
      key: prefix + row,
      role: 'option',
      name: oneLine(this.items.all[row]).trim(),
      box: shifted(this.boxOf(row), corner),
      aria: { selected: this.owner.isSelected(row), posinset: row + 1, setsize: this.items.length },
      activate: () => row < this.items.length && this.owner.activate(row),
    }));
  }

  private boxOf(row: number): Rectangle {
    const { viewport, y } = this.scroller;
    return { ...viewport, y: viewport.y + (row - y.value) * this.height, height: this.height };
  }

  private inSight(): number[] {
    const { viewport, y } = this.scroller;
    const length = Math.min(this.items.length - y.value, Math.ceil(viewport.height / this.height));
    return Array.from({ length }, (_, index) => y.value + index);
  }
}
