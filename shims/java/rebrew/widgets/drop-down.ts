import type { Font } from '../../../graphics/types.ts';
import type { KeyInput, PointerInput, Popup, View } from '../../../host/api/view.ts';
import { SYSTEM_COLORS } from '../../../widgets/controls/system-colors.ts';
import { contains, fill, inset } from '../../../widgets/rectangle.ts';
import { WINDOWS_SCROLLBAR_SIZE } from '../../../widgets/scrollbar/windows-look.ts';
import { relativeTo, shifted } from '../awt/areas.ts';
import type { Grab } from '../awt/face.ts';
import type { Pane } from '../awt/pane.ts';
import type { ItemList } from './item-list.ts';
import { ROW_INDENT, RowKeys, Rows } from './rows.ts';
import { Scroller } from './scroller.ts';
import type { WidgetState } from './widget-face.ts';

/** As many as Windows showed. */
export const DROP_DOWN_ROWS = 8;
const BORDER = 1;

export interface DropDownOptions {
  readonly items: ItemList;
  readonly selected: number;
  readonly name: string;
  readonly font: Font;
  readonly state: WidgetState;
  /** Called once, with the row that was chosen, if any. */
  readonly onClose: (row?: number) => void;
}

export function togglesDropDown({ type, key, alt }: KeyInput): boolean {
  return type === 'down' && (key === 'F4' || key === ' ' || (alt && (key === 'ArrowDown' || key === 'ArrowUp')));
}

/** The open list of a Choice, over all frames. Until it closes it has all the input of the Choice's window. */
export class DropDown implements Grab {
  private readonly popup: Popup;
  private readonly scroller: Scroller;
  private readonly rows: Rows;
  private readonly keys: RowKeys;
  private current: number;

  constructor(
    private readonly pane: Pane,
    private readonly owner: View,
    private readonly options: DropDownOptions,
  ) {
    const { items, font, selected } = options;
    const scroller = new Scroller(pane, { onChange: () => this.refresh(), onPointer: (input) => this.point(input) });
    const bar = items.length > DROP_DOWN_ROWS ? WINDOWS_SCROLLBAR_SIZE : 0;
    const needed = items.widest(font) + 2 * (ROW_INDENT + BORDER) + bar;
    this.current = selected;
    this.scroller = scroller;
    this.keys = new RowKeys(items, pane.context.clock);
    this.rows = new Rows(items, scroller, {
      isSelected: (row) => row === this.current,
      activate: (row) => this.close(row),
    });
    this.popup = pane.context.openPopup({
      owner,
      anchor: pane.box,
      side: 'below',
      width: Math.min(Math.max(pane.box.width, needed), owner.screenSize().width),
      height: Math.min(items.length, DROP_DOWN_ROWS) * font.height + 2 * BORDER,
      onDismiss: () => this.close(),
    });
    const { view } = this.popup;
    view.captureTouch(true);
    view.onPointer((input) => scroller.input.pointer(input));
    view.onWheel((input) => {
      scroller.input.wheel(input);
      return true;
    });
    pane.stage.grab = this;
    this.refresh();
    scroller.y.scrollTo(selected);
  }

  /** The press that opened the list can be dragged on to a row. */
  pointer(input: PointerInput): void {
    const onScreen = shifted({ ...input, width: 0, height: 0 }, this.owner.locationOnScreen());
    const { x, y } = relativeTo(onScreen, this.popup.view.locationOnScreen());
    if (input.type === 'down') this.close();
    else this.point({ ...input, x, y });
  }

  key(input: KeyInput): boolean {
    const { type, key } = input;
    const row = this.keys.rowAfter(input, this.current, DROP_DOWN_ROWS - 1);
    if (row !== undefined) {
      this.moveTo(row);
      this.scroller.y.reveal(row, 1);
    } else if (type === 'down' && key === 'Escape') this.close();
    else if (togglesDropDown(input) || (type === 'down' && (key === 'Enter' || key === 'Tab')))
      this.close(this.current);
    else return false;
    return true;
  }

  /** The item that the keys or the pointer are on. */
  get row(): number {
    return this.current;
  }

  close(row?: number): void {
    if (this.pane.stage.grab !== this) return;
    this.pane.stage.grab = undefined;
    this.scroller.release();
    this.popup.close();
    this.options.onClose(row);
  }

  refresh(): void {
    const { view } = this.popup;
    const { font, state, name } = this.options;
    const area = { x: 0, y: 0, width: view.width, height: view.height };
    const graphics = view.getGraphics();
    graphics.font = font;
    fill(graphics, area, SYSTEM_COLORS.darkShadow);
    this.rows.arrange(inset(area, BORDER), font, false);
    this.rows.paint(graphics, { ...state, focused: true }, this.current);
    view.describe({ key: 'list', role: 'listbox', name, children: this.rows.describe('row', area) });
  }

  private point(input: PointerInput): void {
    const row = this.rows.rowAt(input);
    if (!contains(this.scroller.viewport, input) || row >= this.options.items.length) return;
    if (input.type === 'up') this.close(row);
    else this.moveTo(row);
  }

  private moveTo(row: number): void {
    if (row === this.current) return;
    this.current = row;
    this.refresh();
    this.pane.refresh();
  }
}
