import type { Font, Point, Rectangle } from '../../graphics/types.ts';
import type { AppletContext } from '../../host/api/context.ts';
import type { AccessibleNode, Popup, PopupOptions, View } from '../../host/api/view.ts';
import { clippedTo, contains, inset } from '../rectangle.ts';
import { hasSubmenu, type MenuEntry } from './menu-entry.ts';
import { MENU_BORDER, type MenuColors, MenuLook, SCROLL_ARROW_HEIGHT } from './menu-look.ts';

export interface PanelOptions<Entry> extends Pick<PopupOptions, 'anchor' | 'side' | 'onDismiss'> {
  readonly owner: View;
  readonly entries: readonly Entry[];
  readonly name: string;
  readonly font: Font;
  readonly colors: MenuColors;
  readonly minWidth: number;
  /** A screen reader clicked a row. */
  readonly onActivate: (index: number) => void;
}

/** One popup of a cascade: its rows, which of them is selected, and how far they are scrolled. It takes no input. */
export class MenuPanel<Entry extends MenuEntry<Entry>> {
  readonly entries: readonly Entry[];
  readonly view: View;
  /** Whether the rows are taller than the screen. */
  readonly scrolls: boolean;
  readonly #options: PanelOptions<Entry>;
  readonly #popup: Popup;
  readonly #look: MenuLook;
  /** Where each row starts, and then where the last one ends. */
  readonly #tops: number[] = [0];
  readonly #inside: Rectangle;
  readonly #rows: Rectangle;
  #offset = 0;
  #selected = -1;
  #expanded = false;

  constructor(host: Pick<AppletContext, 'openPopup'>, options: PanelOptions<Entry>) {
    const { entries, owner, anchor, side, onDismiss } = options;
    this.entries = entries;
    this.#options = options;
    this.#look = new MenuLook(entries, options.font, options.colors);
    for (const [index, entry] of entries.entries()) this.#tops.push(this.#top(index) + this.#look.heightOf(entry));

    const screen = owner.screenSize();
    const fullHeight = this.#top(entries.length) + 2 * MENU_BORDER;
    const width = Math.min(screen.width, Math.max(options.minWidth, this.#look.width + 2 * MENU_BORDER));
    const height = Math.min(screen.height, fullHeight);
    this.scrolls = height < fullHeight;
    const arrow = this.scrolls ? SCROLL_ARROW_HEIGHT : 0;
    this.#inside = inset({ x: 0, y: 0, width, height }, MENU_BORDER);
    this.#rows = { ...this.#inside, y: this.#inside.y + arrow, height: this.#inside.height - 2 * arrow };
    this.#popup = host.openPopup({ owner, anchor, side, onDismiss, width, height });
    this.view = this.#popup.view;
    this.view.captureTouch(true);
    this.#refresh();
  }

  /** -1 for none. */
  get selected(): number {
    return this.#selected;
  }

  get selectedEntry(): Entry | undefined {
    return this.entries[this.#selected];
  }

  /** How many rows Page Up and Page Down move by. */
  get pageLength(): number {
    return Math.max(1, this.#visibleRows().length - 2);
  }

  /** `expanded`: the row's submenu is open. */
  select(index: number, expanded = false): void {
    if (index === this.#selected && expanded === this.#expanded) return;
    this.#selected = index;
    this.#expanded = expanded;
    this.#refresh();
  }

  /** Scrolls the selected row into sight and gives it the keyboard focus. */
  focus(): void {
    if (!this.selectedEntry) return;
    const { y, height } = this.boxOf(this.#selected);
    const rows = this.#rows;
    this.scrollBy(Math.min(y - rows.y, Math.max(0, y + height - rows.y - rows.height)));
    this.view.focus(String(this.#selected));
  }

  /** Gives whether it moved. */
  scrollBy(pixels: number): boolean {
    const offset = Math.max(0, Math.min(this.#scrollLimit(), this.#offset + Math.round(pixels)));
    if (offset === this.#offset) return false;
    this.#offset = offset;
    this.#refresh();
    return true;
  }

  boxOf(index: number): Rectangle {
    const top = this.#top(index);
    return { ...this.#rows, y: this.#rows.y + top - this.#offset, height: this.#top(index + 1) - top };
  }

  /** -1 where there is no row. */
  rowAt(point: Point): number {
    if (!contains(this.#rows, point)) return -1;
    return this.#tops.findLastIndex((top) => top <= point.y - this.#rows.y + this.#offset);
  }

  /** The direction of the scroll arrow at a point, if one is there. */
  arrowAt(point: Point): 1 | -1 | undefined {
    if (!contains(this.#inside, point) || contains(this.#rows, point)) return undefined;
    return point.y < this.#rows.y ? -1 : 1;
  }

  close(): void {
    this.#popup.close();
  }

  #top(index: number): number {
    return this.#tops[index] ?? 0;
  }

  #scrollLimit(): number {
    return this.#top(this.entries.length) - this.#rows.height;
  }

  #visibleRows(): [index: number, entry: Entry][] {
    const first = Math.max(0, this.rowAt(this.#rows));
    const last = this.rowAt({ x: this.#rows.x, y: this.#rows.y + this.#rows.height - 1 });
    return this.entries.slice(first, last + 1).map((entry, row) => [first + row, entry]);
  }

  #refresh(): void {
    const { view } = this;
    const look = this.#look;
    const rows = this.#visibleRows();
    const graphics = view.getGraphics();
    look.paintFrame(graphics, inset(this.#inside, -MENU_BORDER));
    const clipped = clippedTo(graphics, this.#rows);
    for (const [index, entry] of rows) look.paintRow(clipped, entry, this.boxOf(index), index === this.#selected);
    if (this.scrolls) {
      const arrow = { ...this.#inside, height: SCROLL_ARROW_HEIGHT };
      const bottom = this.#rows.y + this.#rows.height;
      look.paintScrollArrow(graphics, arrow, -1, this.#offset > 0);
      look.paintScrollArrow(graphics, { ...arrow, y: bottom }, 1, this.#offset < this.#scrollLimit());
    }
    // The selected row stays described when it is scrolled away, or the focus would be lost with it.
    const selected = this.selectedEntry;
    if (selected && !rows.some(([index]) => index === this.#selected)) rows.push([this.#selected, selected]);
    const children = rows.map(([index, entry]) => this.#describeRow(index, entry));
    view.describe({ key: 'menu', role: 'menu', name: this.#options.name, children });
  }

  #describeRow(index: number, entry: Entry): AccessibleNode {
    const node = { key: String(index), box: this.boxOf(index) };
    if (entry.separator) return { ...node, role: 'separator' };
    const parent = hasSubmenu(entry);
    return {
      ...node,
      role: entry.checked === undefined ? 'menuitem' : 'menuitemcheckbox',
      name: entry.label.trim(),
      tabIndex: -1,
      aria: {
        checked: entry.checked,
        disabled: entry.disabled || undefined,
        haspopup: parent ? 'menu' : undefined,
        expanded: parent ? this.#expanded && index === this.#selected : undefined,
        keyshortcuts: entry.shortcut?.replace('Ctrl', 'Control'),
        ...(this.scrolls && { posinset: index + 1, setsize: this.entries.length }),
      },
      activate: () => this.#options.onActivate(index),
    };
  }
}
