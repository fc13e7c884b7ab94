import type { Graphics, Size } from '../../../graphics/types.ts';
import type { KeyInput, PointerInput } from '../../../host/api/view.ts';
import { drawEdge, EDGE_WIDTH } from '../../../widgets/controls/bevel.ts';
import { SYSTEM_COLORS } from '../../../widgets/controls/system-colors.ts';
import { clippedTo, fill, inset } from '../../../widgets/rectangle.ts';
import { paintArrowButton, WINDOWS_SCROLLBAR_SIZE } from '../../../widgets/scrollbar/windows-look.ts';
import type { Choice } from '../../awt/choice.ts';
import type { Face } from '../awt/face.ts';
import { takesInput } from '../awt/tree.ts';
import { DROP_DOWN_ROWS, DropDown, togglesDropDown } from './drop-down.ts';
import { oneLine } from './label-face.ts';
import { paintRow, RowKeys } from './rows.ts';
import { itemEvent } from './widget-events.ts';
import { type Description, WidgetFace, type WidgetState } from './widget-face.ts';

const PADDING = { width: 28, height: 6 };

export class ChoiceFace extends WidgetFace<Choice> implements Face {
  readonly focusable = true;
  private readonly keys = new RowKeys(this.widget._items, this.pane.context.clock);
  private dropDown: DropDown | undefined;

  private get state(): WidgetState {
    return this.stateOn(this.widget._enabled ? SYSTEM_COLORS.window : SYSTEM_COLORS.face);
  }

  private get text(): string {
    return oneLine(this.widget._items.all[this.widget._selected]);
  }

  /** A combo box of Windows keeps its own height, whatever room it is given. */
  paint(graphics: Graphics): void {
    const { state, area, dropDown } = this;
    const box = { ...area, height: Math.min(area.height, this.font.height + PADDING.height) };
    const inside = inset(box, EDGE_WIDTH);
    const field = { ...inside, width: inside.width - WINDOWS_SCROLLBAR_SIZE };
    const focused = state.focused === true && !dropDown;
    fill(graphics, area, (this.widget._parent ?? this.widget)._look.background._rgb);
    fill(graphics, box, state.background);
    paintRow(clippedTo(graphics, field), inset(field, 1), this.text, focused, { ...state, focused });
    const button = { ...inside, x: field.x + field.width, width: WINDOWS_SCROLLBAR_SIZE };
    paintArrowButton(graphics, button, { vertical: true, back: false }, state);
    drawEdge(graphics, box, 'sunken');
    dropDown?.refresh();
  }

  preferredSize(): Size {
    const { font } = this;
    return { width: this.widget._items.widest(font) + PADDING.width, height: font.height + PADDING.height };
  }

  describe(): Description {
    const { dropDown, widget } = this;
    return {
      role: 'combobox',
      name: this.caption || this.text.trim(),
      text: dropDown ? oneLine(widget._items.all[dropDown.row]) : this.text,
      aria: { ...this.aria, haspopup: 'listbox', expanded: dropDown !== undefined },
      activate: () => (this.dropDown ? this.dropDown.close() : this.open()),
    };
  }

  /** A finger may yet be scrolling the page, so it opens the list only when it lifts. */
  pointer({ type, button, touch }: PointerInput): void {
    if (type === (touch ? 'up' : 'down') && button === 0) this.open();
  }

  key(input: KeyInput): boolean {
    const { _selected: selected } = this.widget;
    const row = this.keys.rowAfter(input, selected, DROP_DOWN_ROWS - 1);
    if (togglesDropDown(input)) this.open();
    else if (row === undefined) return false;
    else if (row !== selected) this.choose(row);
    return true;
  }

  focusChanged(focused: boolean): void {
    if (!focused) this.dispose();
  }

  dispose(): void {
    this.dropDown?.close();
  }

  private open(): void {
    const { pane, widget, font, state } = this;
    const { _items: items, _selected: selected } = widget;
    if (!pane.view || pane.stage.grab || items.length === 0 || !takesInput(widget)) return;
    const onClose = (row?: number): void => {
      this.dropDown = undefined;
      pane.refresh();
      if (row !== undefined) pane.queue.call(() => this.choose(row));
    };
    this.dropDown = new DropDown(pane, pane.view, { items, selected, name: this.caption, font, state, onClose });
    pane.refresh();
  }

  /** As on Windows, picking the item that was selected already is an event too. */
  private choose(row: number): void {
    const { widget } = this;
    const item = widget._items.all[row];
    if (!item) return;
    widget.select(row);
    this.pane.post(itemEvent(widget, item, true));
  }
}
