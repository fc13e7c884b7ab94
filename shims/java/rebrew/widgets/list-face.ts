import type { Graphics, Size } from '../../../graphics/types.ts';
import type { KeyInput, PointerInput, WheelInput } from '../../../host/api/view.ts';
import { drawEdge, EDGE_WIDTH } from '../../../widgets/controls/bevel.ts';
import { SYSTEM_COLORS } from '../../../widgets/controls/system-colors.ts';
import { contains, inset } from '../../../widgets/rectangle.ts';
import type { List } from '../../awt/list.ts';
import { Integer } from '../../lang/integer.ts';
import type { Face } from '../awt/face.ts';
import { nodeKeyOf } from '../awt/overlay.ts';
import { takesInput } from '../awt/tree.ts';
import { RowKeys, Rows } from './rows.ts';
import { Scroller } from './scroller.ts';
import { actionEvent, itemEvent } from './widget-events.ts';
import { type Description, WidgetFace } from './widget-face.ts';

/** A list asks for the same width whatever its items: that of so many digits, and a scrollbar. */
const PREFERRED_COLUMNS = 15;
const PADDING = { width: 20, height: 2 * EDGE_WIDTH };

export class ListFace extends WidgetFace<List> implements Face {
  readonly focusable = true;
  private readonly keys = new RowKeys(this.widget._items, this.pane.context.clock);
  private readonly scroller = new Scroller(this.pane, {
    onChange: () => this.pane.refresh(),
    onPointer: (input) => this.point(input),
  });
  private readonly rows = new Rows(this.widget._items, this.scroller, {
    isSelected: (row) => this.widget._selection.has(row),
    activate: (row) => this.pane.queue.call(() => takesInput(this.widget) && this.pick(row)),
  });

  private isPressed = false;

  get drags(): boolean {
    return this.scroller.input.canScroll;
  }

  private get rowPrefix(): string {
    return `${nodeKeyOf(this.widget)}-`;
  }

  paint(graphics: Graphics): void {
    this.arrange();
    this.rows.paint(graphics, this.stateOn(SYSTEM_COLORS.window), this.widget._current);
    drawEdge(graphics, this.area, 'sunken');
  }

  sizeFor(rows: number): Size {
    const { font } = this;
    return {
      width: PREFERRED_COLUMNS * font.stringWidth('0') + PADDING.width,
      height: rows * font.height + PADDING.height,
    };
  }

  preferredSize(): Size {
    return this.sizeFor(this.widget._rows);
  }

  describe(): Description {
    this.arrange();
    const children = this.rows.describe(this.rowPrefix, this.pane.box);
    return {
      role: 'listbox',
      name: this.caption,
      aria: { ...this.aria, multiselectable: this.widget._isMultiple },
      children,
    };
  }

  pointer(input: PointerInput): void {
    this.arrange();
    this.scroller.input.pointer(input);
  }

  wheel(input: WheelInput): boolean {
    return this.scroller.input.wheel(input);
  }

  key(input: KeyInput): boolean {
    const { widget } = this;
    const { _current: current, _isMultiple: isMultiple } = widget;
    const isFirstMove = !isMultiple && widget._selection.size === 0;
    const row = this.keys.rowAfter(input, isFirstMove ? -1 : current, Math.max(1, this.scroller.y.viewport - 1));
    if (row !== undefined) this.moveTo(row);
    else if (input.type === 'down' && input.key === ' ') this.pick(current);
    else if (input.type === 'down' && input.key === 'Enter' && widget._selection.has(current)) this.act(current);
    else return false;
    return true;
  }

  dispose(): void {
    this.scroller.release();
  }

  private arrange(): void {
    const { widget, scroller } = this;
    const { _toReveal: row } = widget;
    this.rows.arrange(inset(this.area, EDGE_WIDTH), this.font, true);
    if (row === undefined || scroller.viewport.height === 0) return;
    scroller.quietly(() => scroller.y.reveal(row, 1));
    widget._toReveal = undefined;
  }

  private point(input: PointerInput): void {
    const { widget } = this;
    const { length } = widget._items;
    const row = this.rows.rowAt(input);
    if (input.type === 'down' && input.button === 0) {
      if (!contains(this.scroller.viewport, input) || row >= length) return;
      if (input.clicks % 2 === 0 && row === widget._current) this.act(row);
      else this.press(row);
    } else if (!this.isPressed) return;
    else if (input.type === 'move') this.highlight(Math.max(0, Math.min(length - 1, row)));
    else if (input.type === 'up' || input.type === 'cancel') {
      this.isPressed = false;
      this.tell(widget._current);
    }
  }

  /** A single selection follows the pointer, and the applet hears of it on release. */
  private press(row: number): void {
    if (this.widget._isMultiple) this.pick(row);
    else {
      this.isPressed = true;
      this.highlight(row);
    }
  }

  private highlight(row: number): void {
    this.widget._setSelected(row, true);
  }

  private moveTo(row: number): void {
    const { widget, pane } = this;
    if (widget._isMultiple) widget._setCurrent(row);
    else if (!widget._selection.has(row)) this.pick(row);
    // A screen reader says what has the page's focus.
    if (pane.view) pane.stage.overlay.update(pane.view);
    pane.view?.focus(this.rowPrefix + row);
  }

  private pick(row: number): void {
    const { widget } = this;
    widget._setSelected(row, !widget._isMultiple || !widget._selection.has(row));
    this.tell(row);
  }

  private tell(row: number): void {
    const { widget } = this;
    if (row < widget._items.length) this.pane.post(itemEvent(widget, new Integer(row), widget._selection.has(row)));
  }

  private act(row: number): void {
    this.pane.post(actionEvent(this.widget, this.widget._items.at(row), this.pane.stage));
  }
}
